import type { Answer, Unknown } from "../answer.js";
import { NONE } from "../declarations/type-reference.js";
import type { Bounds } from "../inference/bounds.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import type { World } from "../symbols/world.js";
import type { JavaType } from "../type-questions.js";
import { upwardProjection } from "./capture.js";
import { isAssignable } from "./conversions.js";
import { isNamed, isSubtypeOfNamed, supertypeNamed } from "./named-types.js";
import { erasure } from "./substitution.js";
import { isSameType, isSubtype } from "./subtyping.js";
import { typeText } from "./type-text.js";
import { decide, undecided } from "./undecided.js";

export type Type =
  | ClassType
  | ArrayType
  | PrimitiveType
  | VoidType
  | NullType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | UnknownType;

/** The public face of a type. Its operations answer with unknown where the functions behind them throw. */
abstract class TypeOperations {
  constructor(readonly world: World) {}

  private get self(): Type {
    return this as unknown as Type;
  }

  isSubtypeOf(other: JavaType | string): Answer {
    return decide(() =>
      typeof other === "string" ? isSubtypeOfNamed(this.self, other) : isSubtype(this.self, other as Type),
    );
  }

  isSameAs(other: JavaType | string): Answer {
    return decide(() => (typeof other === "string" ? isNamed(this.self, other) : isSameType(this.self, other as Type)));
  }

  isAssignableTo(other: JavaType): Answer {
    return decide(() => isAssignable(this.self, other as Type));
  }

  erasure(): Type {
    return erasure(this.self);
  }

  upwardProjection(): Type {
    const { self } = this;
    return upwardProjection(self.kind === "wildcard" ? self.upperBound : self);
  }

  asSupertype(className: string): Type | undefined {
    return supertypeNamed(this.self, className);
  }

  toString(): string {
    return typeText(this.self);
  }
}

abstract class KnownType extends TypeOperations {
  readonly unknown = false;

  // The implied constructor would spread its arguments, which is slow.
  constructor(world: World) {
    super(world);
  }

  get name(): string {
    return this.toString();
  }

  get typeArguments(): readonly Type[] {
    return NONE;
  }

  get outerType(): Type | undefined {
    return undefined;
  }

  get elementType(): Type | undefined {
    return undefined;
  }

  get isRaw(): boolean {
    return false;
  }

  get declaration(): ClassInfo | undefined {
    return undefined;
  }
}

export class ClassType extends KnownType {
  readonly kind = "class";

  constructor(
    readonly symbol: ClassInfo,
    readonly args: readonly Type[],
    /** The enclosing type of an inner class, if that has type arguments. */
    readonly outer?: ClassType,
  ) {
    super(symbol.world);
  }

  override get name(): string {
    return this.symbol.name;
  }

  override get typeArguments(): readonly Type[] {
    return this.args;
  }

  override get outerType(): Type | undefined {
    return this.outer;
  }

  get isParameterized(): boolean {
    return this.args.length > 0 || this.outer !== undefined;
  }

  override get isRaw(): boolean {
    return !this.isParameterized && this.symbol.isGeneric;
  }

  override get declaration(): ClassInfo {
    return this.symbol;
  }
}

export class ArrayType extends KnownType {
  readonly kind = "array";

  constructor(readonly element: Type) {
    super(element.world);
  }

  override get name(): string {
    return `${this.element.unknown ? this.element.toString() : this.element.name}[]`;
  }

  override get elementType(): Type {
    return this.element;
  }
}

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

export class PrimitiveType extends KnownType {
  readonly kind = "primitive";

  constructor(
    world: World,
    private readonly keyword: PrimitiveName,
  ) {
    super(world);
  }

  override get name(): PrimitiveName {
    return this.keyword;
  }
}

export class VoidType extends KnownType {
  readonly kind = "void";
}

export class NullType extends KnownType {
  readonly kind = "null";
}

/** A type parameter, a captured wildcard or an inference variable. Each is unique. */
export class TypeVariable extends KnownType {
  readonly kind = "variable";
  /** The wildcard that it captures. */
  wildcard: WildcardType | undefined = undefined;
  /** Set on an inference variable only. */
  bounds: Bounds | undefined = undefined;
  private upper: Type | (() => Type);

  constructor(
    world: World,
    private readonly identifier: string,
    /** Asked for once, and not before it is needed: a bound may mention its own variable. */
    upperBound: () => Type,
  ) {
    super(world);
    this.upper = upperBound;
  }

  override get name(): string {
    return this.identifier;
  }

  get upperBound(): Type {
    if (typeof this.upper === "function") {
      const compute = this.upper;
      // A capture's bound may mention the capture, which is then taken to be unbounded.
      this.upper = this.world.object;
      let bound: Type | undefined;
      try {
        return (bound = compute());
      } finally {
        this.upper = bound ?? compute;
      }
    }
    return this.upper;
  }

  get lowerBound(): Type | undefined {
    return this.wildcard?.isSuper ? this.wildcard.bound : undefined;
  }
}

export class WildcardType extends KnownType {
  readonly kind = "wildcard";

  constructor(
    world: World,
    readonly bound: Type | undefined,
    readonly isSuper: boolean,
  ) {
    super(world);
  }

  get upperBound(): Type {
    return (!this.isSuper && this.bound) || this.world.object;
  }
}

export class IntersectionType extends KnownType {
  readonly kind = "intersection";

  /** A class or a type variable comes before the interfaces. */
  constructor(readonly parts: readonly Type[]) {
    super(parts[0]!.world);
  }
}

/** What is known of a class that is named but cannot be resolved. */
export interface UnresolvedName {
  readonly spelling: string;
  /** Equal for two names that certainly mean the same type. */
  readonly identity?: unknown;
  /** It is certainly none of the classes that are available. */
  readonly isAbsent?: boolean;
}

export class UnknownType extends TypeOperations implements Unknown {
  readonly kind = "unknown";
  readonly unknown = true;
  readonly reason: string;
  readonly missingType: string | undefined;
  readonly isError: boolean;
  /** Set if it is certainly a reference type. */
  readonly spelling: string | undefined;
  readonly identity: unknown;
  readonly isAbsent: boolean;

  constructor(world: World, cause: Unknown, name?: UnresolvedName) {
    super(world);
    ({ reason: this.reason, missingType: this.missingType, isError: this.isError } = undecided(cause));
    this.spelling = name?.spelling;
    this.identity = name?.identity;
    this.isAbsent = name?.isAbsent ?? false;
  }
}
