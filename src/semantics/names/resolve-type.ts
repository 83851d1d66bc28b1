import type { CompiledReference, NamedReference, TypeReference } from "../declarations/declaration.js";
import { asNamed, NONE } from "../declarations/type-reference.js";
import { asSuper } from "../model/supertypes.js";
import { ArrayType, ClassType, UnknownType, WildcardType, type Type } from "../model/types.js";
import { attempt, compileError, missingClass, Undecided } from "../model/undecided.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import { findMemberClass } from "../symbols/members.js";
import { absentClass, findQualified, typeOfClass } from "./qualified-names.js";
import type { Scope } from "./scope.js";

/** The type that a reference names (JLS 6.5.5). What cannot be resolved becomes an unknown type in its place. */
export function resolveType(reference: TypeReference, scope: Scope): Type {
  const { world } = scope;
  if (typeof reference === "string")
    return world.keywordType(reference) ?? withArguments(simpleType(reference, scope), NONE);
  switch (reference.kind) {
    case "array":
      return new ArrayType(resolveType(reference.element, scope));
    case "wildcard":
      return reference.bound
        ? new WildcardType(world, resolveType(reference.bound, scope), reference.isSuper)
        : world.wildcard;
    default: {
      const base =
        reference.kind === "named" ? namedClass(reference, scope, resolveType) : compiledClass(reference, scope);
      return withArguments(
        base,
        reference.args.map((arg) => resolveType(arg, scope)),
      );
    }
  }
}

/** The class that a reference names, without a look at its type arguments. */
export function resolveErased(reference: TypeReference, scope: Scope): Type {
  if (typeof reference !== "string" && reference.kind === "compiled")
    return typeOfClass(scope.world.binaryNamed(reference.binaryName));
  if (typeof reference !== "string" && reference.kind !== "named") return resolveType(reference, scope);
  const type = namedClass(asNamed(reference), scope, resolveErased);
  return type.kind === "class" ? type.symbol.rawType : type;
}

/** A class before its own type arguments are applied: an inner one has its enclosing type already. */
export function namedClass(reference: NamedReference, scope: Scope, resolveQualifier = resolveType): Type {
  const { qualifier, name } = reference;
  if (qualifier === undefined) return simpleType(name, scope);
  const path = pathOf(qualifier);
  const first = path && scope.findType(path[0]!);
  if (path && (!first || first.unknown)) {
    const found = findQualified(scope.world, [...path, name], scope.packageName);
    if (found) return found;
    if (!first && !/^\p{Lu}/u.test(path[0]!)) return absentClass(scope.world, [...path, name]);
  }
  return memberType(resolveQualifier(qualifier, scope), name);
}

function pathOf(reference: TypeReference): string[] | undefined {
  if (typeof reference === "string") return [reference];
  if (reference.kind !== "named" || reference.args.length > 0 || !reference.qualifier) return undefined;
  const path = pathOf(reference.qualifier);
  return path && [...path, reference.name];
}

function simpleType(name: string, scope: Scope): Type {
  return scope.findType(name) ?? scope.file?.absentType(name) ?? scope.world.unknownType(missingClass(name));
}

function compiledClass(reference: CompiledReference, scope: Scope): Type {
  const found = scope.world.binaryNamed(reference.binaryName);
  if (found.unknown) return found;
  return reference.outer ? memberTypeIn(resolveType(reference.outer, scope), found) : found.rawType;
}

export function memberType(owner: Type, name: string): Type {
  const spelling = `${owner.unknown ? owner.toString() : owner.name}.${name}`;
  if (owner.kind !== "class")
    return new UnknownType(owner.world, owner.unknown ? owner : missingClass(spelling), { spelling });
  const member = findMemberClass(owner.symbol, name) ?? missingClass(spelling);
  return member instanceof Undecided ? new UnknownType(owner.world, member, { spelling }) : memberTypeIn(owner, member);
}

/** A member class with the enclosing type that it has as a member of `owner`. */
export function memberTypeIn(owner: Type, member: ClassInfo): Type {
  const enclosing = member.enclosingInstance;
  if (!enclosing?.isGeneric) return member.rawType;
  const outer = attempt(() => asSuper(owner, enclosing));
  if (outer instanceof Undecided) return new UnknownType(owner.world, outer, { spelling: member.name });
  return outer?.isParameterized ? new ClassType(member, NONE, outer) : member.rawType;
}

export function withArguments(base: Type, args: readonly Type[]): Type {
  const { world } = base;
  if (base.unknown)
    return args.length === 0
      ? base
      : new UnknownType(world, base, { spelling: base.toString(), isAbsent: base.isAbsent });
  if (base.kind !== "class") return base;
  const expected = base.symbol.typeParameters.length;
  if (args.length === 0) return expected > 0 ? base.symbol.rawType : base;
  if (args.length === expected) return new ClassType(base.symbol, args, base.outer);
  return new UnknownType(world, compileError(`\`${base.name}\` takes ${expected} type arguments`), {
    spelling: base.name,
  });
}
