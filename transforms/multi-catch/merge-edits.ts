import {
  contentsOf,
  insertBefore,
  java,
  joined,
  lines,
  remove,
  replace,
  type Comment,
  type Edit,
  type JavaFile,
  type Span,
  type TypeNode,
} from "javalift";
import { commentsEndingLine } from "../shared/line-comments.js";
import { isOneLine } from "../shared/spans.js";
import type { Clause } from "./caught-types.js";

/** Clauses that become one, in the place of `kept`. */
export interface Merge {
  readonly clauses: readonly Clause[];
  readonly kept: Clause;
  readonly types: readonly TypeNode[];
}

export function mergeEdits({ clauses, kept, types }: Merge, file: JavaFile): Edit[] {
  const dropped = clauses.filter((clause) => clause !== kept);
  // Every comment of a dropped clause has its like in the merged one.
  const whole = { start: withItsComments(clauses[0]!).start, end: withItsComments(clauses.at(-1)!).end };
  const own = kept.parameter.type;
  const keepsItsTypes = types.length === own.children.length && types.every((type) => own.contains(type));
  return [
    ...(needsFinal(kept, types, file) ? [insertBefore(own, "final ")] : []),
    ...(keepsItsTypes ? [] : [replace(own, joined(types, " | "))]),
    ...withCommentsOf(dropped, kept, file),
    ...dropped.map((clause) => remove(withItsComments(clause), { duplicateOf: whole })),
  ];
}

/** Only the parameter of a union is final by itself, and before Java 8 an inner class can use no other (JLS 8.1.3). */
function needsFinal({ parameter, body }: Clause, types: readonly TypeNode[], file: JavaFile): boolean {
  if (file.target >= 8 || types.length > 1 || parameter.hasModifier("final")) return false;
  const variable = file.types.variable(parameter.name);
  const uses = variable?.unknown === false ? file.flow.uses(variable, body) : [];
  return uses.some(({ node }) => body.contains(node.closest("ClassBody")!));
}

/** Brings the comments that only the dropped clauses have into the kept one, each before the statement it is about. */
function withCommentsOf(dropped: readonly Clause[], kept: Clause, { source }: JavaFile): Edit[] {
  const wordsOf = ({ text }: Comment): string =>
    text
      .replace(/^\/[/*]|\*\/$/g, "")
      .trim()
      .replace(/\s+/g, " ");
  const known = new Set(source.commentsIn(withItsComments(kept)).map(wordsOf));
  const { statements } = kept.body;
  const byStatement = [...statements, undefined].map((): Comment[] => []);
  for (const clause of dropped)
    for (const comment of source.commentsIn(withItsComments(clause))) {
      if (known.has(wordsOf(comment))) continue;
      known.add(wordsOf(comment));
      const line = source.positionOf(comment.start).line;
      const index = clause.body.statements.findIndex(({ end }) => source.positionOf(end).line >= line);
      byStatement.at(index)!.push(comment);
    }
  if (byStatement.flat().length === 0) return [];
  // A comment beside a clause of one line joins the others.
  const { end } = isOneLine(kept, source) ? withItsComments(kept) : kept;
  byStatement[0]!.unshift(...source.commentsIn({ start: kept.end, end }));
  const insertions = statements.map((statement, index) => insertBefore(statement, lines(byStatement[index]!)));
  const contents = isOneLine(kept.body, source)
    ? lines([...byStatement.slice(0, -1).flat(), contentsOf(kept.body)])
    : contentsOf(kept.body, insertions);
  const body = java`{
    ${contents}
    ${lines(byStatement.at(-1)!)}
  }`;
  return [replace({ start: kept.body.start, end }, body)];
}

/** A comment on a line between two clauses is about the second; one after a clause that begins its line is about that. */
function withItsComments(clause: Clause): Span {
  const { source, parent } = clause;
  const lineOf = (offset: number): number => source.positionOf(offset).line;
  const siblings: readonly Span[] = parent!.children;
  const { end } = siblings[siblings.indexOf(clause) - 1]!;
  const above = source.commentsIn({ start: end, end: clause.start }).find(({ start }) => lineOf(start) > lineOf(end));
  // After the last brace of a longer clause, a comment is about the whole statement, unless the one before has one too.
  const isClosing =
    clause.end === parent!.end &&
    lineOf(clause.start) < lineOf(clause.end) &&
    commentsEndingLine(end, source).length === 0;
  const beside =
    lineOf(end) < lineOf(clause.start) && !isClosing ? commentsEndingLine(clause.end, source).at(-1) : undefined;
  return { start: (above ?? clause).start, end: (beside ?? clause).end };
}
