import type { Node } from "../../syntax/index.js";
import type { Answer } from "../answer.js";
import { CONSTRUCTOR, type FieldDeclaration, type MethodDeclaration } from "../declarations/declaration.js";
import { ENUM, flagOf, STATIC, VARARGS } from "../declarations/flags.js";
import type { Type, TypeVariable } from "../model/types.js";
import { decide } from "../model/undecided.js";
import { resolveType } from "../names/resolve-type.js";
import { TypeParameterScope } from "../names/type-parameter-scope.js";
import type { MethodSymbol, VariableSymbol } from "../type-questions.js";
import type { ClassInfo } from "./class-symbol.js";
import { overrides } from "./overriding.js";

/** The types of a method, as declared or as a member of some type. */
export interface Signature {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly Type[];
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
}

export class MethodInfo implements MethodSymbol, Signature {
  readonly unknown = false;
  readonly kind: MethodSymbol["kind"];
  readonly name: string;
  readonly flags: number;
  readonly arity: number;
  readonly isVarargs: boolean;
  readonly isStatic: boolean;
  private cachedScope: TypeParameterScope | undefined = undefined;
  private cachedParameterTypes: readonly Type[] | undefined = undefined;
  private cachedReturnType: Type | undefined = undefined;
  private cachedThrownTypes: readonly Type[] | undefined = undefined;

  constructor(
    readonly owner: ClassInfo,
    readonly declared: MethodDeclaration,
  ) {
    this.kind = declared.name === CONSTRUCTOR ? "constructor" : "method";
    this.name = declared.name;
    this.flags = declared.flags;
    this.arity = declared.signature.parameters.length;
    this.isVarargs = (declared.flags & VARARGS) !== 0;
    this.isStatic = (declared.flags & STATIC) !== 0;
  }

  get scope(): TypeParameterScope {
    const { owner, declared } = this;
    return (this.cachedScope ??= new TypeParameterScope(owner.world, owner.scope, declared.signature.typeParameters));
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.scope.variables;
  }

  get parameterTypes(): readonly Type[] {
    return (this.cachedParameterTypes ??= this.declared.signature.parameters.map((type) =>
      resolveType(type, this.scope),
    ));
  }

  get returnType(): Type {
    return (this.cachedReturnType ??= resolveType(this.declared.signature.returnType, this.scope));
  }

  get thrownTypes(): readonly Type[] {
    return (this.cachedThrownTypes ??= this.declared.signature.thrown.map((type) => resolveType(type, this.scope)));
  }

  hasModifier(modifier: string): boolean {
    return modifier !== "transient" && (this.flags & flagOf(modifier)) !== 0;
  }

  overrides(other: MethodSymbol): Answer {
    return decide(() => this === other || (!this.isStatic && overrides(this, other as MethodInfo)));
  }
}

/** The field that a generated getter returns; undefined for any other method. */
export function fieldBehind(method: MethodSymbol): FieldInfo | undefined {
  const { owner, declared } = method as MethodInfo;
  return declared.returnedField === undefined ? undefined : owner.declaredField(declared.returnedField);
}

export class FieldInfo implements VariableSymbol {
  readonly unknown = false;
  readonly kind: "field" | "enum-constant";
  readonly name: string;
  readonly flags: number;
  private cachedType: Type | undefined = undefined;

  constructor(
    readonly owner: ClassInfo,
    readonly declared: FieldDeclaration,
  ) {
    this.kind = declared.flags & ENUM ? "enum-constant" : "field";
    this.name = declared.name;
    this.flags = declared.flags;
  }

  get type(): Type {
    return (this.cachedType ??= resolveType(this.declared.type, this.owner.scope));
  }

  get declaration(): Node<"Identifier"> | undefined {
    const { unit } = this.owner.world;
    return this.owner.place.unit === unit ? unit.nameAt(this.declared.at) : undefined;
  }

  hasModifier(modifier: string): boolean {
    return (this.flags & flagOf(modifier)) !== 0;
  }
}
