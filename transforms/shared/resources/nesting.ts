import { contentsOf, edited, insertAfter, java, joined, lines, remove, replace } from "javalift";
import type { CodePart, Edit, Node, Source, Span, Statement } from "javalift";
import { braced } from "../braces.js";
import { encloses } from "../spans.js";
import { openersOf, type Binding } from "./binding.js";
import { siblingsOf } from "../statement-order.js";
import type { Try } from "./exceptions.js";

/** One `try` that is to be put around a stretch of statements. */
export interface Layer {
  readonly resources: readonly CodePart[];
  /** What the new statement takes the place of. */
  readonly span: Span;
  /** Where in the span its body begins. What stands before has gone into the header. */
  readonly bodyStart: number;
  /** Where its body ends, if the end of the span is dropped. */
  readonly bodyEnd?: number;
  /** The statements of its body. */
  readonly statements: readonly Statement[];
  /** Statements that go before it. */
  readonly before?: readonly CodePart[];
  /** Comments that go at the end of its body. */
  readonly comments?: readonly Span[];
  /** Its `catch` and `finally` clauses, with a leading space. */
  readonly clauses?: CodePart;
  /** It takes the place of the unbraced body of another statement. */
  readonly needsBraces?: boolean;
}

/** Bindings, in source order, grouped so that those with no other statement between them share a header. */
export function runsOf(bindings: readonly Binding[]): Binding[][] {
  const runs: Binding[][] = [];
  for (const binding of bindings) {
    const siblings = siblingsOf(binding.statement);
    const before = runs.at(-1)?.at(-1);
    const previous = before && openersOf(before).at(-1);
    const follows = previous === binding.statement || previous === siblings[siblings.indexOf(binding.statement) - 1];
    if (previous && follows) runs.at(-1)!.push(binding);
    else runs.push([binding]);
  }
  return runs;
}

/** The layer that puts a run of bindings in a header, around the statements that follow them up to `end`. */
export function layerOf(run: readonly Binding[], end: number, bodyEnd = end): Layer {
  const last = openersOf(run.at(-1)!).at(-1)!;
  return {
    resources: run.map((it) => it.resource),
    span: { start: run[0]!.statement.start, end },
    bodyStart: last.end,
    bodyEnd: Math.max(bodyEnd, last.end),
    statements: siblingsOf(last).filter((statement) => statement.start >= last.end && statement.end <= bodyEnd),
  };
}

/** From Java 25 `this(…)` or `super(…)` can follow statements, but only in the constructor's own block (JLS 8.8.7). */
export function constructorCallBetween(first: Statement, last: Statement): Node | undefined {
  const call = first.parent!.kind === "ConstructorBody" ? first.parent!.invocation : undefined;
  return call && first.start < call.start && call.start < last.start ? call : undefined;
}

/** The end of a statement together with a comment on the rest of its line. */
export function endOfLine(statement: Node): number {
  const { source, end } = statement;
  const [comment] = source.commentsIn({ start: end, end: statement.parent!.end });
  return comment && /^[ \t]*$/.test(source.text.slice(end, comment.start)) ? comment.end : end;
}

/** The end of the last statement or comment in a block. */
export function endOfContents(block: Node): number {
  return block.start + block.text.slice(0, -1).trimEnd().length;
}

/** The edits with the layers, given outermost first, put around them. */
export function withLayers(layers: readonly Layer[], edits: readonly Edit[], source: Source): Edit[] {
  return layers.reduceRight(
    (all: Edit[], layer) => {
      const body = { start: layer.bodyStart, end: layer.bodyEnd ?? layer.span.end };
      const inside = all.filter(({ target }) => encloses(body, target));
      const outside = all.filter(({ target }) => !encloses(layer.span, target));
      const code = lines([...(layer.before ?? []), codeOf(layer, body, inside, source)]);
      return [...outside, replace(layer.span, layer.needsBraces ? braced(code) : code)];
    },
    [...edits],
  );
}

function codeOf(layer: Layer, body: Span, edits: readonly Edit[], source: Source): CodePart {
  const { resources, statements, comments = [], clauses } = layer;
  const blanks = /^\s*/.exec(source.text.slice(body.start, body.end))![0].length;
  const rest = { start: body.start + blanks, end: body.end };
  const inner = edits.length === 0 ? soleResourceStatement(statements, rest) : undefined;
  return java`
    try (${joined([...resources, ...(inner?.resources.children ?? [])], "; ")}) {
        ${inner ? contentsOf(inner.body) : rest.start < rest.end && edited(rest, edits)}
        ${lines(comments)}
    }${clauses}`;
}

/** A try-with-resources statement without clauses that is all there is in the span, so that headers can be joined. */
export function soleResourceStatement(
  statements: readonly Statement[],
  span: Span,
): Node<"TryWithResourcesStatement"> | undefined {
  const [only, ...others] = statements;
  if (only?.kind !== "TryWithResourcesStatement" || others.length > 0) return undefined;
  const isBare = only.catches.length === 0 && !only.finally;
  return isBare && only.start === span.start && only.end === span.end ? only : undefined;
}

/**
 * The `try` statement whose whole block the statements from `first` to `last` are. Its clauses cover its header as they
 * do its block (JLS 14.20.3.2), so resources can join it without any change.
 */
export function headerAround(first: Statement, last: Statement): Try | undefined {
  const outer = first.parent!.parent;
  if (!outer?.is("TryStatement", "TryWithResourcesStatement") || outer.body !== first.parent) return undefined;
  return outer.body.statements[0] === first && outer.body.statements.at(-1) === last ? outer : undefined;
}

export function appendResources(statement: Try, resources: readonly CodePart[]): Edit {
  const list = joined(resources, "; ");
  if (statement.kind === "TryWithResourcesStatement")
    return insertAfter(statement.resources.children.at(-1)!, ["; ", list]);
  const keyword = statement.token("try")!;
  return replace(keyword, java`try (${list})${statement.body.start === keyword.end && " "}`);
}

/** Removes the assignments that open and wrap the bindings. */
export function unassign(bindings: readonly Binding[]): Edit[] {
  return bindings.flatMap((binding) =>
    openersOf(binding).flatMap((it) => (it === binding.declaration ? [] : [remove(it)])),
  );
}
