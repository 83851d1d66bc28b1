import {
  contentsOf,
  insertAfter,
  java,
  remove,
  replace,
  type Expression,
  type JavaFile,
  type JavaType,
  type Node,
} from "javalift";
import type { Edit, OpenedResource, Statement } from "javalift";
import { braced } from "../shared/braces.js";
import { isPlainReturn, openersOf, openingsOf, undeclare } from "../shared/resources/binding.js";
import { canCloseTwice } from "../shared/resources/closing-twice.js";
import { isInList, LOOPS, siblingsOf } from "../shared/statement-order.js";
import { canThrowAt, orphanedCatch, simpleNameOf, triesAround } from "../shared/resources/exceptions.js";
import type { Refusal } from "../shared/resources/finally-block.js";
import { initializedBy } from "../shared/resources/helper-class.js";
import { hoist, type Hoisting } from "../shared/resources/hoisting.js";
import { appendResources, endOfLine, headerAround, layerOf, runsOf, unassign } from "../shared/resources/nesting.js";
import { withLayers, type Layer } from "../shared/resources/nesting.js";
import { headerFor, resetsOf, withWrappers, type Header } from "./header.js";
import { typeToDeclare } from "./inline-resource.js";
import type { Repair } from "./repair.js";

/** The JDK's other openers throw where they have nothing to give. */
const MAY_FIND_NOTHING = /ResourceAsStream$|^(?:accept|connect|getInputStream|doPrivileged\w*)$/;

const CLOSED_UNDERNEATH = "what it wraps is closed while the wrapper is in use";
const THROWN_AWAY = "the wrapper is never used, and closing it would close what it wraps too early";

/** Puts a `try` around the statements from the opening of a resource, or of its unclosed wrapper, to its last use. */
export function repairRegion(resource: OpenedResource, file: JavaFile): Repair {
  const isWrapper = resource.verdict === "broken-release";
  const value = withWrappers(isWrapper ? (resource.path[0]!.at as Expression) : resource.opening, resource);
  if (value.parent!.kind === "ExpressionStatement")
    return isWrapper ? { refusal: THROWN_AWAY } : closeAtOnce(value, value.parent!, file);
  if (isWrapper && value.parent!.kind === "Resource") return { refusal: CLOSED_UNDERNEATH };
  if (isWrapper && value.closest(...LOOPS) !== resource.opening.closest(...LOOPS))
    return { refusal: "closing the wrapper would close what the loop's next round still needs" };
  return repairFrom(value, resource, true, file);
}

/** A value that is thrown away. A header, unlike a call of `close()`, takes null. */
function closeAtOnce(value: Expression, statement: Statement, file: JavaFile): Repair {
  const refusal = refusalToThrow([file.types.of(value)], value, [], file);
  if (refusal) return { refusal };
  const difference = isListening(file.types.of(value))
    ? "its port would be free again, though holding it may be the point"
    : undefined;
  if (!mayBeNull(value, file)) return { edits: [insertAfter(value, ".close()")], difference, ground: statement };
  const type = typeToDeclare(value, file);
  if (!type) return { refusal: `its type \`${file.types.of(value).toString()}\` may have no name here` };
  const code = java`try (${type} ${file.freshName("ignored", statement, { scope: statement })} = ${value}) {}`;
  return { edits: [replace(statement, isInList(statement) ? code : braced(code))], ground: statement };
}

function isListening(type: JavaType): boolean {
  return type.isSubtypeOf("java.net.ServerSocket").yes || type.isSubtypeOf("java.net.DatagramSocket").yes;
}

function mayBeNull(value: Expression, { types, flow }: JavaFile): boolean {
  const call = value.kind === "MethodInvocation" ? types.call(value) : undefined;
  if (!call || call.unknown || call.method.owner.origin !== "jdk") return !flow.isNonNull(value).yes;
  return MAY_FIND_NOTHING.test(call.method.name);
}

function repairFrom(value: Expression, resource: OpenedResource, takesWrappers: boolean, file: JavaFile): Repair {
  const header = headerFor(value, resource, takesWrappers, file);
  if (typeof header === "string") return { refusal: header };
  const { region } = header;

  const inRegion = resource.closes.filter((close) => region.some((it) => it.contains(close)));
  const removed = inRegion.flatMap((close) => removableClose(close, header, file) ?? []);
  const staying = inRegion.filter((close) => !removed.some((it) => it.contains(close)));
  if (resource.verdict === "broken-release" && staying.some((close) => bindingClosedBy(close, header, file) < 0))
    return { refusal: CLOSED_UNDERNEATH };
  if (staying.some((close) => undercutsWrapper(close, header, file))) return repairFrom(value, resource, false, file);
  if (staying.length > 0 && !header.types.every(canCloseTwice))
    return { refusal: "it is closed on some paths, and its `close()` may not be meant to run twice" };
  if (!header.types.every(canCloseTwice) && isClosedTwice(inRegion, removed, header, file))
    return { refusal: "it is closed twice in a row, and its second `close()` may do something" };
  const refusal = refusalToThrow(header.types, header.statement, removed, file);
  if (refusal) return { refusal };

  const opening = new Set<Node>(header.bindings.flatMap((it) => [...openersOf(it), it.declaration]));
  const scope = { start: header.statement.start, end: region.at(-1)!.end };
  const given = [...(header.inline ? [header.inline.edit] : []), ...unnamed(header)];
  const hoisting = hoist(
    region.filter((it) => !opening.has(it)),
    scope,
    file,
    given,
  );
  if (typeof hoisting === "string") return { refusal: hoisting };
  // A helper may throw what the header does not. Two repairs could each drop one of the last two calls that a `catch`
  // is there for (JLS 11.2.3).
  const hasHelper = inRegion.some((close) => close.arguments.children.length > 0);
  const ground = (hasHelper && triesAround(header.statement).at(-1)) || scope;
  return { edits: editsFor(header, hoisting, removed, file), difference: header.difference, ground };
}

/** The index of the last binding that the call is about, or -1. */
function bindingClosedBy(close: Node, { bindings }: Header, file: JavaFile): number {
  return bindings.findLastIndex(({ variable }) => file.flow.uses(variable, close).length > 0);
}

/** Whether one implicit `close()` would stand in for two statements of one block. */
function isClosedTwice(
  closes: readonly Node[],
  removed: readonly Statement[],
  header: Header,
  file: JavaFile,
): boolean {
  const blockOf = (close: Node): Node | undefined => removed.find((it) => it.contains(close))?.parent;
  const isRepeat = (a: Node, b: Node): boolean =>
    a.start < b.start &&
    blockOf(a) === blockOf(b) &&
    bindingClosedBy(a, header, file) === bindingClosedBy(b, header, file);
  return closes.some((a) => closes.some((b) => isRepeat(a, b)));
}

/** After this `close()`, the implicit one of a later wrapper would flush into a closed stream and throw. */
function undercutsWrapper(close: Node, header: Header, file: JavaFile): boolean {
  return header.bindings
    .slice(bindingClosedBy(close, header, file) + 1)
    .some(
      (binding) =>
        binding.statement !== header.statement &&
        binding.value.end <= close.start &&
        openingsOf(binding).some((it) => file.resources.closeCanFail(it)),
    );
}

/** The statement around a `close()` that the implicit one replaces, since nothing else runs between the two. */
function removableClose(close: Node, { region, bindings }: Header, file: JavaFile): Statement | undefined {
  const isPlainClose = (statement: Statement): boolean =>
    file.resources.closedBy(statement)?.every(({ resource, handlers, overridableHelper }) => {
      const isOwn = bindings.some(({ variable }) => file.types.variable(resource) === variable);
      const isNeeded = overridableHelper !== undefined || initializedBy(resource, file) !== undefined;
      return isOwn && !isNeeded && (handlers.length === 0 || !file.resources.closeCanFail(resource));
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

/** Takes the resource out of a `try (r)` that ends the region, since the new header closes it at the same moment. */
function unnamed({ region, bindings }: Header): Edit[] {
  const last = region.at(-1)!;
  if (last.kind !== "TryWithResourcesStatement" || last.catches.length > 0 || last.finally) return [];
  const [first, second] = last.resources.children;
  if (first!.text !== bindings.at(-1)?.variable.name) return [];
  return [second ? remove({ start: first!.start, end: second.start }) : replace(last, contentsOf(last.body))];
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
  const resets = bindings
    .flatMap(({ variable, value }) => resetsOf(variable, value, file))
    .filter((reset) => !removed.some((it) => it.contains(reset)));
  const gone = [...new Set([...removed, ...resets])];
  const edits = [...undeclare(bindings), ...hoisting.edits, ...gone.map((it) => remove(it))];
  const outer = headerAround(statement, last);
  const end = isInList(statement) ? endOfLine(last) : last.end;
  const kept = region.findLast((it) => !gone.includes(it))!;
  const isTailBare = kept !== last && file.source.commentsIn({ start: kept.end, end }).length === 0;
  const layers: Layer[] = runs.map((run, index) =>
    withoutHoisted(layerOf(run, end, isTailBare && index === runs.length - 1 ? kept.end : end), hoisting),
  );

  if (outer && !inline) {
    const joining = [
      appendResources(
        outer,
        runs[0]!.map((it) => it.resource),
      ),
      ...unassign(runs[0]!),
    ];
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
