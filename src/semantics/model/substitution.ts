import { ArrayType, ClassType, IntersectionType, WildcardType, type Type, type TypeVariable } from "./types.js";

/** Replaces type variables. A part in which nothing is replaced stays the same object. */
export function mapVariables(type: Type, replace: (variable: TypeVariable) => Type): Type {
  switch (type.kind) {
    case "variable":
      return replace(type);
    case "class": {
      if (!type.isParameterized) return type;
      const args = mapAll(type.args, replace);
      const outer = type.outer && (mapVariables(type.outer, replace) as ClassType);
      return args === type.args && outer === type.outer ? type : new ClassType(type.symbol, args, outer);
    }
    case "array": {
      const element = mapVariables(type.element, replace);
      if (element.kind === "wildcard")
        return new WildcardType(type.world, element.bound && new ArrayType(element.bound), element.isSuper);
      return element === type.element ? type : new ArrayType(element);
    }
    case "wildcard": {
      const bound = type.bound && mapVariables(type.bound, replace);
      if (bound === type.bound) return type;
      if (bound?.kind !== "wildcard") return new WildcardType(type.world, bound, type.isSuper);
      return bound.isSuper === type.isSuper ? bound : type.world.wildcard;
    }
    case "intersection": {
      const parts = mapAll(type.parts, replace);
      return parts === type.parts ? type : new IntersectionType(parts);
    }
    default:
      return type;
  }
}

function mapAll(types: readonly Type[], replace: (variable: TypeVariable) => Type): readonly Type[] {
  const mapped = types.map((type) => mapVariables(type, replace));
  return mapped.every((type, i) => type === types[i]) ? types : mapped;
}

export function substitute(type: Type, variables: readonly Type[], values: readonly Type[]): Type {
  return variables.length === 0
    ? type
    : mapVariables(type, (variable) => values[variables.indexOf(variable)] ?? variable);
}

/** A type from the declaration of a class, with the type arguments of one use of that class. */
export function substituteFrom(type: Type, owner: ClassType): Type {
  if (!owner.isParameterized || owner === owner.symbol.thisType) return type;
  return mapVariables(type, (variable) => {
    for (let level: ClassType | undefined = owner; level; level = level.outer) {
      const value = level.args[level.symbol.typeParameters.indexOf(variable)];
      if (value) return value;
    }
    return variable;
  });
}

/** Whether the test holds for the type or a part of it. The bounds of variables are no parts. */
export function hasPart(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      return type.args.some((arg) => hasPart(arg, test)) || (type.outer !== undefined && hasPart(type.outer, test));
    case "array":
      return hasPart(type.element, test);
    case "wildcard":
      return type.bound !== undefined && hasPart(type.bound, test);
    case "intersection":
      return type.parts.some((part) => hasPart(part, test));
    default:
      return false;
  }
}

export function mentions(type: Type, variables: readonly Type[]): boolean {
  return variables.length > 0 && hasPart(type, (part) => variables.includes(part));
}

/** As for `T extends Comparable<T>`. */
export function occursInOwnBound(parameter: TypeVariable): boolean {
  return mentions(parameter.upperBound, [parameter]);
}

/** JLS 4.6. */
export function erasure(type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.symbol.rawType;
    case "array": {
      const element = erasure(type.element);
      return element === type.element ? type : new ArrayType(element);
    }
    case "variable":
    case "wildcard":
      return erasure(type.upperBound);
    case "intersection":
      return erasure(type.parts[0]!);
    default:
      return type;
  }
}
