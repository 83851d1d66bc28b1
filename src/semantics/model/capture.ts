import { greatestLowerBound } from "./greatest-lower-bound.js";
import { hasPart, substituteFrom } from "./substitution.js";
import { isIdentical } from "./subtyping.js";
import { ArrayType, ClassType, IntersectionType, TypeVariable, WildcardType, type Type } from "./types.js";

export function hasWildcards(type: Type): type is ClassType {
  if (type.kind !== "class") return false;
  return type.args.some((arg) => arg.kind === "wildcard") || (type.outer !== undefined && hasWildcards(type.outer));
}

/** JLS 5.1.10. */
export function capture(type: Type): Type {
  if (type.kind === "intersection" && type.parts.some(hasWildcards))
    return new IntersectionType(type.parts.map(capture));
  if (type.kind !== "class" || !type.isParameterized) return type;
  const outer = type.outer && (capture(type.outer) as ClassType);
  if (outer === type.outer && !type.args.some((arg) => arg.kind === "wildcard")) return type;
  const args = type.args.map((arg, i) => {
    if (arg.kind !== "wildcard") return arg;
    // Only one type lies between equal bounds, and javac takes that.
    if (arg.isSuper && isIdentical(arg.bound!, type.symbol.typeParameters[i]!.upperBound)) return arg.bound!;
    const declaredBound = (): Type => substituteFrom(type.symbol.typeParameters[i]!.upperBound, captured);
    return capturedVariable(arg, () => greatestLowerBound([arg.upperBound, declaredBound()]));
  });
  const captured: ClassType = new ClassType(type.symbol, args, outer);
  return captured;
}

export function capturedVariable(wildcard: WildcardType, upperBound: () => Type): TypeVariable {
  const variable = new TypeVariable(wildcard.world, "capture", upperBound);
  variable.wildcard = wildcard;
  return variable;
}

function isCapturedVariable(type: Type): boolean {
  return type.kind === "variable" && type.wildcard !== undefined;
}

/** Whether source can write the type: it has no captured variable, intersection or anonymous class in it. */
export function isDenotable(type: Type): boolean {
  return !hasPart(type, (part) => {
    if (part.kind === "class") return part.symbol.simpleName === "";
    return isCapturedVariable(part) || part.kind === "intersection" || part.kind === "null" || part.kind === "unknown";
  });
}

/** The nearest supertype without captured variables (JLS 4.10.5), which is the type that `var` gets. */
export function upwardProjection(type: Type, inside: readonly Type[] = []): Type {
  if (!hasPart(type, isCapturedVariable)) return type;
  switch (type.kind) {
    case "variable":
      return inside.includes(type) ? type.world.object : upwardProjection(type.upperBound, [...inside, type]);
    case "array":
      return new ArrayType(upwardProjection(type.element, inside));
    case "intersection":
      return new IntersectionType(type.parts.map((part) => upwardProjection(part, inside)));
    case "class": {
      const args = type.args.map((arg, i) => projectedArgument(arg, type.symbol.typeParameters[i]!, type, inside));
      return new ClassType(type.symbol, args, type.outer && (upwardProjection(type.outer, inside) as ClassType));
    }
    default:
      return type;
  }
}

function projectedArgument(arg: Type, parameter: TypeVariable, owner: ClassType, inside: readonly Type[]): Type {
  if (!hasPart(arg, isCapturedVariable)) return arg;
  const { world } = arg;
  if (arg.kind === "wildcard" && !arg.isSuper)
    return new WildcardType(world, upwardProjection(arg.bound!, inside), false);
  if (arg.kind !== "wildcard") {
    const upper = upwardProjection(arg, inside);
    const declared = parameter.upperBound;
    const isRecursive = hasPart(declared, (part) => owner.symbol.typeParameters.includes(part as TypeVariable));
    if (upper !== world.object && (isRecursive || !declared.isSubtypeOf(upper).yes))
      return new WildcardType(world, upper, false);
  }
  const lower = downwardProjection(arg.kind === "wildcard" ? arg.bound! : arg);
  return lower ? new WildcardType(world, lower, true) : world.wildcard;
}

function downwardProjection(type: Type): Type | undefined {
  if (!hasPart(type, isCapturedVariable)) return type;
  if (type.kind === "variable") return type.lowerBound && downwardProjection(type.lowerBound);
  if (type.kind === "array") {
    const element = downwardProjection(type.element);
    return element && new ArrayType(element);
  }
  if (type.kind !== "class") return undefined;
  const args = type.args.map((arg) => {
    if (!hasPart(arg, isCapturedVariable)) return arg;
    if (arg.kind !== "wildcard") return undefined;
    const bound = arg.isSuper ? upwardProjection(arg.bound!) : downwardProjection(arg.bound!);
    return bound && new WildcardType(arg.world, bound, arg.isSuper);
  });
  return args.every((arg) => arg !== undefined) ? new ClassType(type.symbol, args, type.outer) : undefined;
}
