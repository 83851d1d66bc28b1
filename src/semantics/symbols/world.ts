import type { Node, ParsedSource, Source } from "../../syntax/index.js";
import { unknown, type Unknown } from "../answer.js";
import type { ClassSource, CompiledClass, SourceFile } from "../class-source.js";
import { compiledDeclaration, simpleNameOf } from "../declarations/compiled-declaration.js";
import { fileName, readSource } from "../declarations/source-cache.js";
import { declarationsOf } from "../declarations/source-file.js";
import { Typer } from "../expressions/typer.js";
import type { FlowQuestions } from "../flow/flow-questions.js";
import { ArrayType, NullType, PrimitiveType, UnknownType, VoidType, WildcardType } from "../model/types.js";
import type { ClassType, PrimitiveName, Type } from "../model/types.js";
import { undecided } from "../model/undecided.js";
import { NodeScopes } from "../names/node-scopes.js";
import { absentClass, canonicalType, pathOfName } from "../names/qualified-names.js";
import { ClassInfo } from "./class-symbol.js";
import { Unit } from "./unit.js";

/** A class by its name, or why it cannot be used. */
export type FoundClass = ClassInfo | UnknownType;

const FIRST_SMALL_LETTER = "a".charCodeAt(0);

interface TopLevel {
  readonly packageName: string;
  readonly found: FoundClass;
  readonly namesake: TopLevel | undefined;
}

/**
 * The classes as one version of one file sees them. Symbols and types are made on demand from declarations that are
 * shared, and go when the file is done: none can be stale, and the file's own tree stands in for its copy on disk.
 */
export class World {
  readonly primitives: Readonly<Record<PrimitiveName, PrimitiveType>> = {
    boolean: new PrimitiveType(this, "boolean"),
    byte: new PrimitiveType(this, "byte"),
    short: new PrimitiveType(this, "short"),
    char: new PrimitiveType(this, "char"),
    int: new PrimitiveType(this, "int"),
    long: new PrimitiveType(this, "long"),
    float: new PrimitiveType(this, "float"),
    double: new PrimitiveType(this, "double"),
  };
  readonly void = new VoidType(this);
  readonly null = new NullType(this);
  readonly wildcard = new WildcardType(this, undefined, false);
  readonly scopes = new NodeScopes(this);
  readonly typer = new Typer(this);
  readonly unit: Unit;
  /** The files whose nodes have been handed out. */
  readonly unitsByTree = new Map<Source, Unit>();
  /** By node, each type that it has been given and the capture of that. */
  readonly captures = new Map<Node, readonly (readonly [Type, Type])[]>();

  private readonly unitsByFile = new Map<SourceFile, Unit>();
  /** By simple name, since few packages share one. */
  private readonly topLevels = new Map<string, TopLevel>();
  private readonly byBinaryName = new Map<string, FoundClass>();
  private readonly byCanonicalName = new Map<string, Type>();
  private objectType: ClassType | undefined = undefined;

  constructor(
    source: ParsedSource,
    readonly classes: ClassSource,
    readonly target: number,
    /** The text is a rewrite on trial, which cannot be taken to compile. */
    readonly isDraft: boolean,
    /** The scope of a pattern variable and the shape of a lambda depend on flow. */
    readonly flow: (typer: Typer) => FlowQuestions,
  ) {
    this.unit = new Unit(this, declarationsOf(source.root), source);
    this.unitsByTree.set(source, this.unit);
  }

  get object(): ClassType {
    return (this.objectType ??= this.classNamed("java.lang.Object").rawType);
  }

  get string(): Type {
    return this.typeNamed("java.lang.String");
  }

  unknownType(cause: Unknown): UnknownType {
    return new UnknownType(this, cause);
  }

  keywordType(name: string): Type | undefined {
    // A look-up by a varying key is slow, and most names are those of classes.
    if (name.charCodeAt(0) < FIRST_SMALL_LETTER) return undefined;
    if (name === "void") return this.void;
    return Object.hasOwn(this.primitives, name) ? this.primitives[name as PrimitiveName] : undefined;
  }

  /** A primitive type, a class by its canonical name, or an array of either. */
  typeNamed(name: string): Type {
    let type = this.byCanonicalName.get(name);
    if (!type) {
      type = name.endsWith("[]") ? new ArrayType(this.typeNamed(name.slice(0, -2))) : this.keywordType(name);
      this.byCanonicalName.set(name, (type ??= canonicalType(this, pathOfName(name), this.unit.packageName)));
    }
    return type;
  }

  classNamed(name: string): ClassInfo {
    const type = this.typeNamed(name);
    if (type.kind !== "class") throw undecided(type.unknown ? type : `\`${name}\` is not a class`);
    return type.symbol;
  }

  topLevel(packageName: string, name: string, fromPackage: string): FoundClass | undefined {
    const own = packageName === this.unit.packageName ? this.unit.classNamed(name) : undefined;
    if (own) return own;
    const namesake = this.topLevels.get(name);
    for (let known = namesake; known; known = known.namesake) if (known.packageName === packageName) return known.found;
    const found = this.classes.findTopLevel(packageName, name, packageName === fromPackage);
    if (!found) return undefined;
    const loaded =
      found.origin === "source"
        ? this.sourceClass(found, name)
        : found.origin === "unreadable"
          ? unknown(found.reason)
          : this.compiledClass(found, undefined);
    const identity = `${packageName}.${name}`;
    const spelling = packageName ? identity : name;
    const result = loaded.unknown ? new UnknownType(this, loaded, { spelling, identity, isAbsent: true }) : loaded;
    this.topLevels.set(name, { packageName, found: result, namesake });
    return result;
  }

  /** The class that a class file refers to. A source of the same name comes first. */
  binaryNamed(binaryName: string): FoundClass {
    let found = this.byBinaryName.get(binaryName);
    if (!found) {
      // A damaged class file may claim to be its own outer class.
      this.byBinaryName.set(binaryName, absentClass(this, binaryName.split(/[.$]/)));
      this.byBinaryName.set(binaryName, (found = this.findBinary(binaryName) ?? this.byBinaryName.get(binaryName)!));
    }
    return found;
  }

  compiledMember(binaryName: string, outer: ClassInfo): FoundClass {
    const compiled = this.classes.findCompiled(binaryName);
    const member = compiled && this.compiledClass(compiled, outer);
    if (member?.unknown) return new UnknownType(this, member, { spelling: binaryName });
    return member ?? absentClass(this, binaryName.split(/[.$]/));
  }

  private findBinary(binaryName: string): FoundClass | undefined {
    const dot = binaryName.lastIndexOf(".");
    const dollar = binaryName.lastIndexOf("$");
    const packageName = binaryName.slice(0, Math.max(dot, 0));
    const compiled = dollar > dot ? this.classes.findCompiled(binaryName) : undefined;
    if (dollar <= dot + 1 || (compiled && !compiled.outer))
      return this.topLevel(packageName, binaryName.slice(dot + 1), this.unit.packageName);
    const outer = this.binaryNamed(compiled?.outer ?? binaryName.slice(0, dollar));
    if (outer.unknown) return undefined;
    return outer.declaredClass(compiled ? simpleNameOf(compiled) : binaryName.slice(dollar + 1));
  }

  private sourceClass(file: SourceFile, name: string): ClassInfo | Unknown {
    let unit = this.unitsByFile.get(file);
    if (!unit) {
      const source = readSource(file);
      if (source.unknown) return source;
      this.unitsByFile.set(file, (unit = new Unit(this, source.declarations, source.tree)));
    }
    return unit.classNamed(name) ?? unknown(`${fileName(file)} does not declare \`${name}\``);
  }

  private compiledClass(compiled: CompiledClass, outer: ClassInfo | undefined): ClassInfo | Unknown {
    const { binaryName, origin } = compiled;
    const declaration = compiledDeclaration(compiled);
    if (!declaration) return unknown(`the class file of \`${binaryName}\` is damaged`);
    const packageName = binaryName.slice(0, Math.max(binaryName.lastIndexOf("."), 0));
    return new ClassInfo(this, declaration, { origin, packageName, outer, scope: outer?.scope });
  }
}
