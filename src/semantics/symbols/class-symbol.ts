import type { Unknown } from "../answer.js";
import type { ClassDeclaration, ClassKind, TypeReference } from "../declarations/declaration.js";
import { flagOf, INTERFACE, STATIC } from "../declarations/flags.js";
import { NONE } from "../declarations/type-reference.js";
import { ClassType, type Type, type TypeVariable } from "../model/types.js";
import { compileError } from "../model/undecided.js";
import { ClassScope } from "../names/class-scope.js";
import { resolveErased, resolveType } from "../names/resolve-type.js";
import type { Scope } from "../names/scope.js";
import { TypeParameterScope } from "../names/type-parameter-scope.js";
import type { ClassSymbol } from "../type-questions.js";
import { ancestryOf, type Ancestry } from "./ancestry.js";
import { FieldInfo, MethodInfo } from "./member-symbols.js";
import type { Unit } from "./unit.js";
import type { FoundClass, World } from "./world.js";

/** Where a class is declared. */
export interface Place {
  readonly origin: ClassSymbol["origin"];
  readonly packageName: string;
  readonly unit?: Unit | undefined;
  /** The class that it is a member of. */
  readonly outer?: ClassInfo | undefined;
  /** What surrounds its declaration. */
  readonly scope: Scope | undefined;
  readonly isLocal?: boolean;
  /** The class or interface that an anonymous class is made from. */
  readonly base?: (erased: boolean) => Type;
}

export class ClassInfo implements ClassSymbol {
  readonly unknown = false;
  readonly kind: ClassKind;
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly origin: ClassSymbol["origin"];
  readonly flags: number;
  readonly isInterface: boolean;
  readonly isObject: boolean;
  /** Local or anonymous, or a member of such a class. */
  readonly isLocal: boolean;
  /** It has type parameters, or is an inner class of one that is generic. */
  readonly isGeneric: boolean;
  readonly rawType: ClassType;
  /** Where its type parameters and supertypes are resolved, and where its members are. */
  readonly headerScope: TypeParameterScope;
  readonly scope: ClassScope;
  /** By name, the methods that it declares or inherits: see methods.ts. */
  memberMethods: Map<string, readonly MethodInfo[]> | undefined = undefined;
  /** Those that a lambda would implement: see function-type.ts. */
  functionalMethods: readonly MethodInfo[] | undefined = undefined;

  isResolvingParents = false;

  private ownMethods: Map<string, readonly MethodInfo[]> | undefined = undefined;
  private ownFields: Map<string, FieldInfo> | undefined = undefined;
  private ownClasses: Map<string, FoundClass> | undefined = undefined;
  private cachedThisType: ClassType | undefined = undefined;
  private cachedParents: readonly Type[] | undefined = undefined;
  private cachedSupertypes: readonly Type[] | undefined = undefined;
  private cachedAncestry: Ancestry | undefined = undefined;

  constructor(
    readonly world: World,
    readonly declared: ClassDeclaration,
    readonly place: Place,
  ) {
    const { outer, packageName } = place;
    const qualifier = outer ? outer.name : place.isLocal ? "" : packageName;
    this.kind = declared.kind;
    this.simpleName = declared.name;
    this.name = qualifier ? `${qualifier}.${declared.name}` : declared.name;
    this.packageName = packageName;
    this.origin = place.origin;
    this.flags = declared.flags;
    this.isInterface = (declared.flags & INTERFACE) !== 0;
    this.isObject = declared.name === "Object" && qualifier === "java.lang";
    this.isLocal = place.isLocal ?? outer?.isLocal ?? false;
    this.isGeneric = declared.typeParameters.length > 0 || (this.enclosingInstance?.isGeneric ?? false);
    this.rawType = new ClassType(this, NONE);
    this.headerScope = new TypeParameterScope(world, place.scope, declared.typeParameters);
    this.scope = new ClassScope(this);
  }

  /** The class of which an inner member class needs an instance. */
  get enclosingInstance(): ClassInfo | undefined {
    return this.flags & (STATIC | INTERFACE) ? undefined : this.place.outer;
  }

  /** The class in whose body it is declared. */
  get enclosingClass(): ClassInfo | undefined {
    return this.place.scope?.enclosingClass;
  }

  get outermost(): ClassInfo {
    return this.enclosingClass?.outermost ?? this;
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.headerScope.variables;
  }

  get thisType(): ClassType {
    if (!this.isGeneric) return this.rawType;
    const outer = this.enclosingInstance;
    return (this.cachedThisType ??= new ClassType(
      this,
      this.typeParameters,
      outer?.isGeneric ? outer.thisType : undefined,
    ));
  }

  /** The direct supertypes, erased, with the superclass first. Their type arguments may name inherited classes. */
  get parents(): readonly Type[] {
    if (this.cachedParents) return this.cachedParents;
    if (this.isResolvingParents) return [this.world.unknownType(this.dependsOnItself())];
    this.isResolvingParents = true;
    try {
      return (this.cachedParents = this.directSupertypes(true));
    } finally {
      this.isResolvingParents = false;
    }
  }

  get ancestry(): Ancestry {
    return (this.cachedAncestry ??= ancestryOf(this));
  }

  get supertypes(): readonly Type[] {
    if (!this.cachedSupertypes) {
      const { cycle } = this.ancestry;
      this.cachedSupertypes = [this.world.unknownType(cycle ?? this.dependsOnItself())];
      if (!cycle) this.cachedSupertypes = this.directSupertypes(false);
    }
    return this.cachedSupertypes;
  }

  get methods(): readonly MethodInfo[] {
    return [...this.declared.methods.keys()].flatMap((name) => this.declaredMethods(name));
  }

  get fields(): readonly FieldInfo[] {
    return [...this.declared.fields.keys()].map((name) => this.declaredField(name)!);
  }

  hasModifier(modifier: string): boolean {
    return (this.flags & flagOf(modifier)) !== 0;
  }

  declaredMethods(name: string): readonly MethodInfo[] {
    const declarations = this.declared.methods.get(name);
    if (!declarations) return NONE;
    let methods = (this.ownMethods ??= new Map()).get(name);
    if (!methods) this.ownMethods.set(name, (methods = declarations.map((each) => new MethodInfo(this, each))));
    return methods;
  }

  declaredField(name: string): FieldInfo | undefined {
    const declaration = this.declared.fields.get(name);
    if (!declaration) return undefined;
    let field = (this.ownFields ??= new Map()).get(name);
    if (!field) this.ownFields.set(name, (field = new FieldInfo(this, declaration)));
    return field;
  }

  declaredClass(name: string): FoundClass | undefined {
    const declaration = this.declared.memberClasses.get(name);
    if (!declaration) return undefined;
    let member = (this.ownClasses ??= new Map()).get(name);
    if (!member) {
      const { origin, packageName, unit } = this.place;
      member =
        typeof declaration === "string"
          ? this.world.compiledMember(declaration, this)
          : new ClassInfo(this.world, declaration, { origin, packageName, unit, outer: this, scope: this.scope });
      this.ownClasses.set(name, member);
    }
    return member;
  }

  private dependsOnItself(): Unknown {
    return compileError(`the supertypes of \`${this.name}\` depend on themselves`);
  }

  private directSupertypes(erased: boolean): readonly Type[] {
    if (this.isObject) return NONE;
    const { world, declared, headerScope } = this;
    const base = this.place.base?.(erased);
    if (base) return base.kind === "class" && base.symbol.isInterface ? [world.object, base] : [base];
    const resolve = (type: TypeReference): Type => (erased ? resolveErased : resolveType)(type, headerScope);
    const written = declared.interfaces.map(resolve);
    if (this.kind === "annotation" && written.length === 0)
      written.push(world.typeNamed("java.lang.annotation.Annotation"));
    return [declared.superclass ? resolve(declared.superclass) : this.impliedSuperclass(erased), ...written];
  }

  private impliedSuperclass(erased: boolean): Type {
    if (this.kind === "record") return this.world.typeNamed("java.lang.Record");
    if (this.kind !== "enum") return this.world.typeNamed("java.lang.Object");
    const base = this.world.typeNamed("java.lang.Enum");
    return erased || base.kind !== "class" ? base : new ClassType(base.symbol, [this.rawType]);
  }
}
