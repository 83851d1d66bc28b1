import type { Expression, Node } from "../../syntax/index.js";
import { isField, storedInto } from "../flow/variable-uses.js";
import { isBoxName } from "../model/conversions.js";
import type { ClassSymbol, JavaType } from "../type-questions.js";
import { receiverOf } from "./callees.js";
import type { Change, Stretch } from "./effect-questions.js";
import { searchExecution, type Watch } from "./execution.js";
import { ancestorsOf } from "./initializers.js";
import { isJdkClass, isQuiet, treatmentOfReceiver } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { isOfThis } from "./mentions.js";
import { writesBy } from "./writes.js";

const IMMUTABLE =
  /^java\.(lang\.(String|Class|Enum|reflect\..*)|math\..*|time\..*|io\.File|nio\.(file\.Path|charset\.Charset)|net\.UR[IL]|util\.(Locale|UUID|Currency))$/;
const STATELESS = /^java\.lang\.(Object|Record)$/;
/** What is written to them is no part of a key's value. */
const OUTPUT = /^java\.(io\.|util\.logging\.)/;
const BUILDERS = /^java\.lang\.String(Builder|Buffer)$/;
const READERS = /^(is|has|to|compareTo$|length$|charAt$|before$|after$|get(?!And)|\w+Value$)/;
const MAX_PARTS = 30;

/** A key whose state changes finds another entry, though its variable and the map stay as they are. */
export function changeOfKey(key: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const parts = mutablePartsOf(known.types.of(key), known);
  if (parts.length === 0) return undefined;
  const subject = `the key \`${key.text}\``;
  const mayBePart = (type: JavaType): boolean =>
    // A builder has no `equals` of its own, so it only matters to a key that is declared to hold one.
    BUILDERS.test(String(type))
      ? parts.some((part) => part.isSameAs(type).yes)
      : parts.some((part) => !part.isSubtypeOf(type.erasure()).no || !type.erasure().isSubtypeOf(part).no);
  const inspect: Watch["inspect"] = (node, { via, depth }, isInDoubt) =>
    !isInDoubt && typesChangedBy(node, depth, known).some(mayBePart)
      ? { certain: false, reason: `${via ?? `\`${node.text}\``} may change ${subject}` }
      : undefined;
  return searchExecution(during, { subject, verb: "change", staticOwner: undefined, inspect }, known);
}

/** The erased types of the objects that a value of this type is made of, and that can change. */
function mutablePartsOf(whole: JavaType, { types }: Knowledge): JavaType[] {
  const parts: JavaType[] = [];
  const reached = new Set([whole]);
  for (const type of reached) {
    if (type.unknown || reached.size > MAX_PARTS) return [types.named("java.lang.Object")];
    if (type.kind === "primitive" || type.kind === "null") continue;
    const erased = type.erasure();
    const owner = erased.unknown ? undefined : erased.declaration;
    if (owner && (owner.kind === "enum" || isBoxName(owner.name) || IMMUTABLE.test(owner.name))) continue;
    const fields = owner && !isJdkClass(owner.name) ? stateOf(owner) : undefined;
    if (!fields?.every((it) => it.hasModifier("final"))) parts.push(erased);
    for (const inner of [type.elementType ?? [], type.typeArguments, fields?.map((it) => it.type) ?? []].flat())
      reached.add(inner);
  }
  return parts;
}

/** A class's instance fields, its own and inherited. Undefined if they are not all of its state. */
function stateOf(owner: ClassSymbol): ClassSymbol["fields"] | undefined {
  if (owner.kind === "interface" || owner.hasModifier("abstract") || owner.origin !== "source") return undefined;
  const classes = [owner];
  for (const type of ancestorsOf(owner)) {
    if (type.unknown || type.declaration!.origin !== "source") return undefined;
    classes.push(type.declaration!);
  }
  const bringsState = (type: JavaType): boolean =>
    !type.unknown &&
    type.declaration?.kind === "class" &&
    !classes.includes(type.declaration) &&
    !STATELESS.test(type.name);
  if (classes.some(({ supertypes }) => supertypes.some(bringsState))) return undefined;
  return classes.flatMap(({ fields }) => fields.filter((field) => !field.hasModifier("static")));
}

/** The types of the objects that a store, or a call of the JDK, changes. */
function typesChangedBy(node: Node, depth: number, known: Knowledge): JavaType[] {
  const { types } = known;
  const anyObject = (): JavaType => types.named("java.lang.Object");
  const target = storedInto(node);
  if (target && target.kind !== "ArrayAccess") {
    const field = types.variable(target);
    if (!field || field.unknown) return [anyObject()];
    if (!isField(field) || field.hasModifier("static")) return [];
    // An object that the code in question constructs is not yet part of the key.
    const isSetUp =
      depth > 0 && node.closest("ConstructorDeclaration", "MethodDeclaration")?.kind === "ConstructorDeclaration";
    return isSetUp && isOfThis(target) ? [] : [types.named(field.owner!.name)];
  }
  const written = writesBy(node, known).map(
    ({ container, type }) => type ?? (container ? types.of(container) : anyObject()),
  );
  const call = node.kind === "MethodInvocation" ? types.call(node) : undefined;
  if (node.kind !== "MethodInvocation" || !call || call.unknown || !isQuiet(node, call.method)) return written;
  const { name, owner } = call.method;
  if (call.method.hasModifier("static") || READERS.test(name) || treatmentOfReceiver(call.method) !== "writes")
    return written;
  if (isBoxName(owner.name) || IMMUTABLE.test(owner.name) || OUTPUT.test(owner.name)) return written;
  const receiver = receiverOf(node);
  return [...written, receiver ? types.of(receiver) : types.named(owner.name)];
}
