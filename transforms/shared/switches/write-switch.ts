import { edited, java, joined, lines, type Code, type CodePart, type Comment, type Source, type Span } from "javalift";
import { between, isOneLine, spanOf } from "../spans.js";
import { DEFAULT, openingComments, type Arm, type Body, type Label, type Switch } from "./arm.js";
import { indentsLabels } from "./label-habit.js";

/** `switch (selector) { … }` around arms that `arrowArm` or `colonArm` wrote. It may stand for an older switch. */
export function switchOver(selector: CodePart, arms: readonly CodePart[], source: Source, rewritten?: Switch): Code {
  const opening = rewritten && openingComments(rewritten);
  return indentsLabels(source, rewritten)
    ? java`
        switch (${selector}) {${trailing(opening)}
            ${lines(arms)}
        }`
    : java`
        switch (${selector}) {${trailing(opening)}
        ${lines(arms)}
        }`;
}

/** `case "a":` with its statements, in braces if they declare a name that the other arms would see. */
export function colonArm({ heading, labels, body }: Arm, endsInBreak: boolean, source: Source): Code {
  const heads = labels.map((label) => (label.code === DEFAULT.code ? "default:" : ["case ", label.code, ":"]));
  const [last, beside] = [heads.at(-1), trailing(labels.at(-1)!.comments)];
  const statements = lines([contents(body, source), endsInBreak && "break;"]);
  const ownScope = body.statements.some((statement) => statement.kind.endsWith("Declaration"));
  return lines([
    ...heading,
    ...heads.slice(0, -1).map((head, index) => [head, trailing(labels[index]!.comments)]),
    ownScope
      ? java`
          ${last} {${beside}
              ${statements}
          }`
      : java`
          ${last}${beside}
              ${statements}`,
  ]);
}

/** `case "a" ->` with a lone expression or `throw`, or else with a block. */
export function arrowArm({ heading, labels, body, followsBlankLine }: Arm, source: Source): Code {
  const beside = labels.at(-1)!.comments ?? [];
  const above = [followsBlankLine && "", ...heading];
  const [only, ...others] = body.statements;
  if (!only && body.comments.length === 0) return lines([...above, withArrow(labels, ["{}", trailing(beside)])]);

  const { before, ending, after } = placedComments(body, source);
  const isLone = others.length === 0 && only?.is("ExpressionStatement", "ThrowStatement") && after.length === 0;
  if (!only || !(body.value ?? (isLone && !body.locals?.length && !isWrapped(only, source)))) {
    const opening = withArrow(labels, ["{", trailing(beside)]);
    const block = java`
      ${opening}
          ${contents(body, source)}
      }`;
    return lines([...above, block]);
  }
  const code = body.value ? [body.value, ";"] : edited(only, body.edits ?? []);
  const takesBeside = beside.length === 0 || (ending.length === 0 && isOneLine(body.value ?? only, source));
  if (takesBeside && after.length === 0 && !isWrapped(body.value ?? only, source))
    return lines([...above, ...before, withArrow(labels, [code, trailing([...beside, ...ending])])]);
  const below = java`
    ${withArrow(labels, undefined)}${trailing(beside)}
        ${lines([...before, [code, trailing(ending)], ...after])}`;
  return lines([...above, below]);
}

/** Code that its author broke into lines, other than at a brace or a text block, stays on lines of its own. */
function isWrapped(code: Span, source: Source): boolean {
  return !isOneLine(code, source) && !/^.*(\{|""")[ \t]*[\r\n]/.test(source.text.slice(code.start, code.end));
}

/** Labels share a line unless one of them has a comment of its own. */
function withArrow(labels: readonly Label[], rest: CodePart): CodePart {
  const keyword = labels[0]!.code !== DEFAULT.code && "case ";
  const arrow = rest ? [" -> ", rest] : " ->";
  const codes = labels.map((label) => label.code);
  if (labels.slice(0, -1).every((label) => !label.comments?.length)) return [keyword, joined(codes, ", "), arrow];
  const [first, ...others] = labels.map(({ code, comments }, index) =>
    index < labels.length - 1 ? [code, ",", trailing(comments)] : [code, arrow],
  );
  return lines([[keyword, first], ...others.map((line) => [" ".repeat("case ".length), line])]);
}

function contents(body: Body, source: Source): Code {
  const { before, ending, after } = placedComments(body, source);
  const [first, last] = [body.statements[0], body.statements.at(-1)];
  const statements = first && last && [edited(spanOf(first, last), body.edits ?? []), trailing(ending)];
  return lines([...before, ...(body.locals ?? []), statements, ...after]);
}

/** A body's comments: above its statements, on the last one's line, and below. */
function placedComments(
  { statements, comments }: Body,
  source: Source,
): Record<"before" | "ending" | "after", Comment[]> {
  const last = statements.at(-1);
  const before = comments.filter((comment) => !last || comment.start < last.end);
  const ending = comments.slice(before.length).filter((comment) => isOneLine(between(last!, comment), source));
  return { before, ending, after: comments.slice(before.length + ending.length) };
}

/** Comments at the end of a line. What follows a line comment needs a line of its own. */
function trailing(comments: readonly Comment[] = []): CodePart {
  if (comments.length === 0) return undefined;
  const breaksLine = comments.slice(0, -1).some((comment) => comment.kind === "LineComment");
  return [" ", breaksLine ? lines(comments) : joined(comments, " ")];
}
