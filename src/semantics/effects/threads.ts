import type { Expression, Node } from "../../syntax/index.js";
import { isField } from "../flow/variable-uses.js";
import type { VariableSymbol } from "../type-questions.js";
import { onlyWriters } from "./confinement.js";
import type { Change } from "./effect-questions.js";
import type { Knowledge } from "./knowledge.js";
import { holdsLockOf, locksHeldAt } from "./locks.js";
import { isCaptured, isInInitialization, isOfThis, mentionsOf, variableOf } from "./mentions.js";
import { sightingsOf } from "./value-flow.js";

const SELF_LOCKING = ["java.util.Vector", "java.util.Hashtable"];
const CONCURRENT = [
  "java.util.concurrent.CopyOnWriteArrayList",
  "java.util.concurrent.CopyOnWriteArraySet",
  "java.util.concurrent.ConcurrentMap",
];
const VIEW = /^(unmodifiable|checked|subList$|reversed$)/;

/**
 * A thread-safe collection that other threads are seen to have a way to may lawfully change at any time, unless `code`
 * holds a lock that each change needs. The first of the `origins` is the collection as `code` names it.
 */
export function changeByThreads(origins: readonly Node[], code: Node, known: Knowledge): Change | undefined {
  const types = new Set(origins.map((origin) => known.types.of(origin)).filter(({ kind }) => kind !== "null"));
  const isA = (classes: readonly string[]): boolean =>
    [...types].some((type) => classes.some((name) => type.isSubtypeOf(name).yes));
  const isMadeBy = (method: RegExp): boolean =>
    origins.some((origin) => origin.kind === "MethodInvocation" && method.test(origin.name.text));
  const collection = origins[0] as Expression;
  if (!isA(CONCURRENT)) {
    if (!isA(SELF_LOCKING) && !isMadeBy(/^synchronized/)) return undefined;
    // A view is another object than the one that is locked for a change.
    if (!isMadeBy(VIEW) && holdsLockOf(collection, code, known)) return undefined;
  }
  const open = origins
    .flatMap((origin) => variableOf(origin as Expression, known) ?? [])
    .find((it) => (isField(it) ? !isGuarded(it, collection, code, known) : isChangedByClosure(it, known)));
  return open && { certain: false, reason: `another thread may change \`${open.name}\`` };
}

function isChangedByClosure(local: VariableSymbol, known: Knowledge): boolean {
  const mentions = local.declaration && mentionsOf(local, local.declaration.source, known);
  if (!mentions) return false;
  return mentions.reads.some(
    (read) =>
      (isCaptured(read, mentions.declaration) || read.parent!.kind === "MethodReference") &&
      sightingsOf(read, known).some(({ role, readOnly }) => role !== "read" && !readOnly),
  );
}

/** Whether all changes after a field's set-up are in sight, and made under one lock that `code` holds too. */
function isGuarded(field: VariableSymbol, collection: Expression, code: Node, known: Knowledge): boolean {
  const { declaration } = field;
  const writers = declaration?.source === code.source ? onlyWriters(field, code, known) : undefined;
  if (!writers) return false;
  const later = writers.filter((writer) => !isInInitialization(writer, field, declaration!));
  if (later.length === 0) return true;
  // An object's locks say nothing about the same field of another object.
  if (variableOf(collection, known) !== field) return false;
  if (!field.hasModifier("static") && ![collection, ...later].every(isOfThis)) return false;
  return locksHeldAt(code, field, known).some((lock) =>
    later.every((writer) => locksHeldAt(writer, field, known).includes(lock)),
  );
}
