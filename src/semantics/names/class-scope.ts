import { OWN_CLASS } from "../declarations/implied-members.js";
import { UnknownType, type Type } from "../model/types.js";
import { Undecided } from "../model/undecided.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import type { FieldInfo } from "../symbols/member-symbols.js";
import { findField, findMemberClass } from "../symbols/members.js";
import { memberTypeIn } from "./resolve-type.js";
import { Scope } from "./scope.js";

/** The body of a class: what it declares and what it inherits. */
export class ClassScope extends Scope {
  /** Null for a name that it does not have. */
  private types: Map<string, Type | null> | undefined = undefined;
  private fields: Map<string, FieldInfo | Undecided | null> | undefined = undefined;

  constructor(private readonly symbol: ClassInfo) {
    super(symbol.world, symbol.headerScope);
    this.enclosingClass = symbol;
  }

  protected override ownType(name: string): Type | undefined {
    if (name === OWN_CLASS) return this.symbol.rawType;
    // The only simple names in a class file are those of type variables.
    if (!this.file) return undefined;
    this.types ??= new Map();
    let type = this.types.get(name);
    if (type === undefined) this.types.set(name, (type = this.memberType(name) ?? null));
    return type ?? undefined;
  }

  protected override ownVariable(name: string): FieldInfo | Undecided | undefined {
    this.fields ??= new Map();
    let field = this.fields.get(name);
    if (field === undefined) this.fields.set(name, (field = findField(this.symbol, name) ?? null));
    return field ?? undefined;
  }

  private memberType(name: string): Type | undefined {
    const { symbol } = this;
    // A type parameter shadows an inherited class, but not a declared one.
    const isShadowed = symbol.typeParameters.some((parameter) => parameter.name === name);
    const member = isShadowed && !symbol.declaredClass(name) ? undefined : findMemberClass(symbol, name);
    if (member instanceof Undecided) return new UnknownType(this.world, member, { spelling: name, identity: {} });
    return member && memberTypeIn(symbol.thisType, member);
  }
}
