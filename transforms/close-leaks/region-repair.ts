import { insertAfter, remove, type Expression, type JavaFile, type JavaType, type Node } from "javalift";
import type { Edit, OpenedResource, Statement } from "javalift";
import { asResource, isPlainReturn, undeclare } from "../shared/resources/binding.js";
import { isInList, siblingsOf } from "../shared/statement-order.js";
import { canThrowAt, orphanedCatch, simpleNameOf, triesAround } from "../shared/resources/exceptions.js";
import type { Refusal } from "../shared/resources/finally-block.js";
import { hoist, type Hoisting } from "../shared/resources/hoisting.js";
import { appendResources, endOfLine, headerAround, layerOf, runsOf, unassign } from "../shared/resources/nesting.js";
import { withLayers, type Layer } from "../shared/resources/nesting.js";
import { headerFor, withWrappers, type Header } from "./header.js";
import type { Repair } from "./repair.js";

const LOOPS = ["ForStatement", "EnhancedForStatement", "WhileStatement", "DoStatement"] as const;

/** Puts a `try` around the statements from the opening of a resource, or of its unclosed wrapper, to its last use. */
export function repairRegion(resource: OpenedResource, file: JavaFile): Repair {
  const isWrapper = resource.verdict === "broken-release";
  const value = withWrappers(isWrapper ? (resource.path[0]!.at as Expression) : resource.opening, resource);
  if (value.parent!.kind === "ExpressionStatement" && !isWrapper) {
    const refusal = refusalToThrow([file.types.of(value)], value, [], file);
    return refusal ? { refusal } : { edits: [insertAfter(value, ".close()")] };
  }
  if (isWrapper && value.closest(...LOOPS) !== resource.opening.closest(...LOOPS))
    return { refusal: "closing the wrapper would close what the loop's next round still needs" };
  const header = headerFor(value, resource, file);
  if (typeof header === "string") return { refusal: header };
  const { region } = header;

  const inRegion = resource.closes.filter((close) => region.some((it) => it.contains(close)));
  const removed = inRegion.flatMap((close) => removableClose(close, header, file) ?? []);
  const staying = inRegion.filter((close) => !removed.some((it) => it.contains(close)));
  if (isWrapper && staying.length > 0) return { refusal: "what it wraps is closed while the wrapper is in use" };
  if (staying.length > 0 && !header.types.every(canCloseTwice))
    return { refusal: "it is closed on some paths, and its `close()` may not be meant to run twice" };
  const refusal = refusalToThrow(header.types, header.statement, removed, file);
  if (refusal) return { refusal };

  const opening = new Set<Node>(header.bindings.flatMap(({ statement, declaration }) => [statement, declaration]));
  const scope = { start: header.statement.start, end: region.at(-1)!.end };
  const inlineEdits = header.inline ? [header.inline.edit] : [];
  const hoisting = hoist(
    region.filter((it) => !opening.has(it)),
    scope,
    file,
    inlineEdits,
  );
  if (typeof hoisting === "string") return { refusal: hoisting };
  return { edits: editsFor(header, hoisting, removed, file), difference: header.difference };
}

/** The statement around a `close()` that the implicit one replaces, since nothing else runs between the two. */
function removableClose(close: Node, { region, bindings }: Header, file: JavaFile): Statement | undefined {
  const isPlainClose = (statement: Statement): boolean =>
    file.resources.closedBy(statement)?.every(({ resource, handlers, overridableHelper }) => {
      const isOwn = bindings.some(({ variable }) => file.types.variable(resource) === variable);
      return isOwn && !overridableHelper && (handlers.length === 0 || !file.resources.closeCanFail(resource));
    }) ?? false;
  const top = region.findIndex((statement) => statement.contains(close));
  if (region.slice(top).every(isPlainClose)) return region[top];

  const statement = close.parent!;
  if (statement.kind !== "ExpressionStatement" || !isPlainClose(statement)) return undefined;
  const next = siblingsOf(statement).find((it) => it.start >= statement.end && !isPlainClose(it));

  const isGuarded = region[top]!.contains(
    statement.closest("TryStatement", "TryWithResourcesStatement", "SynchronizedStatement") ?? statement.source.root,
  );
  return isPlainReturn(next, file) && !isGuarded ? statement : undefined;
}

/** These promise that closing them again has no effect. */
function canCloseTwice(type: JavaType): boolean {
  return ["java.io.Closeable", "java.sql.Wrapper", "java.util.stream.BaseStream"].some(
    (it) => type.isSubtypeOf(it).yes,
  );
}

/** Why the implicit `close()` of these types, in place of the removed statements, would not compile here. */
function refusalToThrow(
  types: readonly JavaType[],
  place: Node,
  removed: readonly Node[],
  file: JavaFile,
): Refusal | undefined {
  const added: JavaType[] = [];
  for (const type of types) {
    const thrown = file.resources.thrownByClose(type);
    if (thrown.unknown) return thrown;
    added.push(...thrown.types);
  }
  for (const exception of added) {
    const isAllowed = canThrowAt(exception, place, file);
    if (isAllowed === false)
      return `closing it can throw \`${simpleNameOf(exception)}\`, which nothing here catches or declares`;
    if (isAllowed !== true) return isAllowed;
  }
  const orphan = triesAround(place).length > 0 && orphanedCatch(place, removed, added, file);
  return orphan ? `the \`catch\` of \`${simpleNameOf(orphan)}\` around it would become unreachable` : undefined;
}

function editsFor(
  { statement, region, inline, bindings }: Header,
  hoisting: Hoisting,
  removed: readonly Statement[],
  file: JavaFile,
): Edit[] {
  const last = region.at(-1)!;
  const runs = runsOf(bindings);
  const edits = [...undeclare(bindings), ...hoisting.edits, ...[...new Set(removed)].map((it) => remove(it))];
  const outer = headerAround(statement, last);
  const end = isInList(statement) ? endOfLine(last) : last.end;
  const kept = region.findLast((it) => !removed.includes(it))!;
  const isTailBare = kept !== last && file.source.commentsIn({ start: kept.end, end }).length === 0;
  const layers: Layer[] = runs.map((run, index) =>
    withoutHoisted(layerOf(run, end, isTailBare && index === runs.length - 1 ? kept.end : end), hoisting),
  );

  if (outer && !inline) {
    const joining = [appendResources(outer, runs[0]!.map(asResource)), ...unassign(runs[0]!)];
    return withLayers(layers.slice(1), [...edits, ...joining], file.source);
  }
  if (outer && inline) return withLayers(layers, [...edits, appendResources(outer, [inline.resource])], file.source);
  if (inline) {
    const { start } = statement;
    const needsBraces = !isInList(statement);
    layers.unshift({
      resources: [inline.resource],
      span: { start, end },
      bodyStart: start,
      statements: [],
      needsBraces,
    });
  }
  return withLayers([{ ...layers[0]!, before: hoisting.before }, ...layers.slice(1)], edits, file.source);
}

/** Begins the body behind the declarations that move out of it, so that a `try` which follows them can join the header. */
function withoutHoisted(layer: Layer, { before }: Hoisting): Layer {
  const count = layer.statements.findIndex((statement) => !before.includes(statement));
  const [last, next] = [layer.statements[count - 1], layer.statements[count]];
  if (!last || !next || next.source.commentsIn({ start: layer.bodyStart, end: next.start }).length > 0) return layer;
  return { ...layer, bodyStart: last.end, statements: layer.statements.slice(count) };
}
