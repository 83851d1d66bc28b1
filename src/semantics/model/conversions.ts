import { current, isReference, isSubtype } from "./subtyping.js";
import { asSuper, withoutVariables } from "./supertypes.js";
import type { PrimitiveName, PrimitiveType, Type } from "./types.js";
import { undecided } from "./undecided.js";

const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  short: "java.lang.Short",
  char: "java.lang.Character",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
};
const PRIMITIVE_NAMES = Object.keys(BOXES) as PrimitiveName[];
const UNBOXED = new Map(PRIMITIVE_NAMES.map((name) => [BOXES[name], name]));

export function isBoxName(className: string): boolean {
  return UNBOXED.has(className);
}

export function boxed(type: Type): Type {
  return type.kind === "primitive" ? type.world.classNamed(BOXES[type.name]).rawType : type;
}

/** The primitive type that a type is or unboxes to. */
export function unboxed(type: Type): PrimitiveType | undefined {
  const bound = withoutVariables(current(type));
  if (bound.kind === "primitive") return bound;
  if (bound.kind === "intersection") return unboxed(bound.parts[0]!);
  if (bound.kind === "unknown" && !bound.isAbsent) throw undecided(bound);
  const name = bound.kind === "class" ? UNBOXED.get(bound.name) : undefined;
  return name && type.world.primitives[name];
}

/** JLS 5.6. */
export function promoted(first: PrimitiveType, second = first): PrimitiveType {
  const widest = (["double", "float", "long"] as const).find((name) => first.name === name || second.name === name);
  return first.world.primitives[widest ?? "int"];
}

/** Whether `from` is a raw use of the class that `to` parameterizes, or an array of that (JLS 5.1.9). */
export function needsUncheckedConversion(from: Type, to: Type): boolean {
  [from, to] = [current(from), current(to)];
  if (from.kind === "variable" && from.bounds) return false;
  if (to.kind === "array") {
    const array = withoutVariables(from);
    return array.kind === "array" && needsUncheckedConversion(array.element, to.element);
  }
  return to.kind === "class" && to.isParameterized && (asSuper(from, to.symbol)?.isRaw ?? false);
}

/** An unchecked conversion to `List<?>` loses nothing, so javac does not count it as one. */
function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return false;
  return type.args.every((arg) => arg.kind === "wildcard" && !arg.bound) && (!type.outer || isReifiable(type.outer));
}

export interface Conversion {
  /** Off in a strict invocation context. */
  readonly allowsBoxing: boolean;
  onUnchecked?(): void;
}

/** JLS 5.2 and 5.3, less the narrowing of constants. */
export function isAssignable(from: Type, to: Type, conversion: Conversion = { allowsBoxing: true }): boolean {
  [from, to] = [current(from), current(to)];
  if (from.kind === "void" || to.kind === "void") return false;
  const fromReference = isReference(from);
  if (fromReference !== isReference(to)) {
    if (!conversion.allowsBoxing) return false;
    if (!fromReference) return isSubtype(boxed(from), to);
    if (from.kind === "variable" && from.bounds) return isSubtype(from, boxed(to));
    const primitive = unboxed(from);
    return primitive !== undefined && isSubtype(primitive, to);
  }
  if (!fromReference || !needsUncheckedConversion(from, to)) return isSubtype(from, to);
  if (!isReifiable(to)) conversion.onUnchecked?.();
  return true;
}
