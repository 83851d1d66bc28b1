import { isProper } from "../inference/bounds.js";
import { erasure } from "./substitution.js";
import { isIdentical, isSubtype } from "./subtyping.js";
import { IntersectionType, type Type } from "./types.js";
import { attempt } from "./undecided.js";

/** JLS 5.1.10. It does not check that the types can have a common subtype. */
export function greatestLowerBound(types: readonly Type[]): Type {
  const { object } = types[0]!.world;
  let parts: Type[] = [];
  for (const type of types.flatMap((each) => (each.kind === "intersection" ? each.parts : [each]))) {
    if (type === object || parts.some((part) => implies(part, type))) continue;
    parts = [...parts.filter((part) => !implies(type, part)), type];
  }
  const missing = parts.find((part) => part.unknown);
  if (missing || parts.length <= 1) return parts.length > 1 ? object.world.unknownType(missing!) : (parts[0] ?? object);
  const classes = parts.filter((part) => !isInterface(part));
  // A captured `? super L` beside another class can only be met by L.
  const lowered = classes.length > 1 ? classes.find((part) => part.kind === "variable" && part.lowerBound) : undefined;
  if (lowered?.kind === "variable")
    return greatestLowerBound(parts.map((part) => (part === lowered ? lowered.lowerBound! : part)));
  return new IntersectionType([...classes, ...parts.filter(isInterface)]);
}

/** No type extends two unrelated classes or type variables, and an array implements no interface of its own. */
export function mayHaveCommonSubtype(types: readonly Type[]): boolean {
  if (types.length < 2) return true;
  const known = types
    .filter((type) => type.kind !== "intersection" && (type.kind !== "variable" || (isProper(type) && !type.wildcard)))
    .map((type) => (type.kind === "variable" ? type : erasure(type)));
  const areExclusive = (a: Type, b: Type): boolean =>
    (a.kind === "array" || b.kind === "array" || !(isInterface(a) || isInterface(b))) &&
    !isSubtype(a, b) &&
    !isSubtype(b, a);
  return !known.some((a, i) => known.slice(0, i).some((b) => areExclusive(a, b)));
}

function isInterface(type: Type): boolean {
  return type.kind === "class" && type.symbol.isInterface;
}

function implies(sub: Type, sup: Type): boolean {
  if (isIdentical(sub, sup)) return true;
  // Of two parameterizations of one class the first is kept, as javac does.
  if (sub.kind === "class" && sup.kind === "class" && sub.symbol.ancestry.classes.has(sup.symbol))
    return sub.symbol !== sup.symbol || (!sub.isRaw && !isProperSubtype(sup, sub));
  return isProperSubtype(sub, sup);
}

function isProperSubtype(sub: Type, sup: Type): boolean {
  return isProper(sub) && isProper(sup) && attempt(() => isSubtype(sub, sup, false)) === true;
}
