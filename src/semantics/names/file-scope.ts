import type { Unknown } from "../answer.js";
import type { Import } from "../declarations/declaration.js";
import { PRIVATE, PUBLIC, STATIC } from "../declarations/flags.js";
import { UnknownType, type Type } from "../model/types.js";
import { compileError, missingClass, undecided, Undecided } from "../model/undecided.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import type { FieldInfo, MethodInfo } from "../symbols/member-symbols.js";
import { findField, findMemberClass } from "../symbols/members.js";
import { methodsOf, type Methods } from "../symbols/methods.js";
import type { Unit } from "../symbols/unit.js";
import type { FoundClass } from "../symbols/world.js";
import { canonicalType, findQualified, pathOfName, typeOfClass } from "./qualified-names.js";
import { Scope } from "./scope.js";

/** What a file sees outside its classes: its imports and its package (JLS 6.4.1, 7.5). */
export class FileScope extends Scope {
  private readonly types = new Map<string, Type | undefined>();
  private readonly namesOnDemand: string[] = [];
  private readonly owners = new Map<Import, Type | undefined>();
  private readonly imports: readonly Import[];

  constructor(readonly unit: Unit) {
    super(unit.world, undefined);
    this.file = this;
    this.imports = unit.declarations.imports;
  }

  /** Why an import on demand may bring in classes that are not known. */
  get unseenImport(): Unknown | undefined {
    for (const each of this.imports) {
      const { name } = each;
      if (each.kind === "module" && !this.world.classes.packagesOfModule(name))
        return undecided(`module \`${name}\` is not known`);
      if (!each.isWildcard) continue;
      const owner = this.ownerOf(each);
      if (owner?.unknown) return owner;
      if (!owner && !this.world.classes.hasPackage(name))
        return new Undecided(`nothing of \`${name}.*\` is on the class path`, `${name}.*`);
    }
    return undefined;
  }

  /** Whether a name means this type because of an import on demand. */
  isOnDemand(name: string, type: Type): boolean {
    return this.namesOnDemand.includes(name) && this.types.get(name) === type;
  }

  /** What a simple name stands for that nothing in scope declares. */
  absentType(name: string): UnknownType {
    const { packageName, imports, world } = this;
    const onDemand = imports.filter(({ isWildcard, kind }) => isWildcard || kind === "module");
    const missingOwner = onDemand.map((each) => this.ownerOf(each)).find((owner) => owner?.unknown);
    const own = packageName ? `${packageName}.${name}` : name;
    const unseen = onDemand.filter((each) => !this.ownerOf(each) && !world.classes.hasPackage(each.name));
    const likely = unseen.length === 1 ? `${unseen[0]!.name}.${name}` : unseen.length > 0 || missingOwner ? name : own;
    const identity = onDemand.length === 0 ? own : `${onDemand.map((each) => each.name).join()} ${own}`;
    return new UnknownType(world, missingClass(likely), { spelling: name, identity, isAbsent: !missingOwner });
  }

  /** The imported static methods of this name. Those imported by name come before those on demand. */
  importedMethods(name: string): Methods {
    let found: Methods = { methods: [], gap: undefined };
    for (const owners of this.staticOwners(name)) {
      const all = owners.map((owner): Methods =>
        owner.unknown ? { methods: [], gap: owner } : methodsOf(owner, name),
      );
      const methods = all.flatMap((each) => each.methods).filter((method) => this.isImportable(method));
      found = { methods: [...new Set(methods)], gap: all.find(({ gap }) => gap)?.gap };
      if (found.methods.length > 0 || found.gap) break;
    }
    return found;
  }

  protected override ownType(name: string): Type | undefined {
    let type = this.types.get(name);
    if (type || this.types.has(name)) return type;
    type =
      this.unit.classNamed(name)?.rawType ??
      this.importedByName(name) ??
      this.inOwnPackage(name) ??
      this.importedOnDemand(name);
    this.types.set(name, type);
    return type;
  }

  protected override ownVariable(name: string): FieldInfo | Undecided | undefined {
    for (const owners of this.staticOwners(name)) {
      const found = owners.map((owner) =>
        owner.kind === "class" ? findField(owner.symbol, name) : undecided(owner as UnknownType),
      );
      const field =
        found.find((each) => each && !each.unknown && this.isImportable(each)) ?? found.find((each) => each?.unknown);
      if (field) return field;
    }
    return undefined;
  }

  private importedByName(name: string): Type | undefined {
    let doubt: Type | undefined;
    for (const each of this.imports) {
      if (each.simpleName !== name || each.isWildcard || each.kind === "module") continue;
      if (each.kind === "type") return canonicalType(this.world, pathOfName(each.name), this.packageName);
      const member = this.memberClassOf(each, name);
      if (member && !member.unknown) return member.rawType;
      doubt ??= member && new UnknownType(this.world, member, { spelling: name, identity: each });
    }
    return doubt;
  }

  private inOwnPackage(name: string): Type | undefined {
    const found = this.world.topLevel(this.packageName, name, this.packageName);
    return found && typeOfClass(found);
  }

  /** A class found on demand stands even beside a missing package: were the name in both, it would be ambiguous. */
  private importedOnDemand(name: string): Type | undefined {
    const fromModules = (): (FoundClass | undefined)[] =>
      this.imports
        .flatMap((each) => (each.kind === "module" && this.world.classes.packagesOfModule(each.name)) || [])
        .map((packageName) => this.inPackage(packageName, name));
    const all = [this.inPackage("java.lang", name)];
    for (const each of this.imports) {
      if (!each.isWildcard) continue;
      const member = this.ownerOf(each) ? this.memberClassOf(each, name) : this.inPackage(each.name, name);
      if (!(member instanceof Undecided)) all.push(member);
    }
    const found = all.some(Boolean) ? all : fromModules();
    const first = found.find(Boolean);
    const second = found.find((each) => each && each !== first);
    if (first) this.namesOnDemand.push(name);
    if (!second) return first && typeOfClass(first);
    const reason = `\`${name}\` may mean \`${typeOfClass(first!)}\` or \`${typeOfClass(second)}\``;
    return new UnknownType(this.world, compileError(reason), { spelling: name });
  }

  private inPackage(packageName: string, name: string): FoundClass | undefined {
    const found = this.world.topLevel(packageName, name, this.packageName);
    return found && (found.unknown || this.isVisible(found.flags, packageName)) ? found : undefined;
  }

  private memberClassOf(from: Import, name: string): ClassInfo | Undecided | undefined {
    const owner = this.ownerOf(from)!;
    if (owner.kind !== "class") return undecided(owner as UnknownType);
    // A file may import from its own classes, whose supertypes cannot be known before those of the outermost one.
    const { symbol } = owner;
    if (symbol.outermost.isResolvingParents && !symbol.declaredClass(name)) return undefined;
    const member = findMemberClass(symbol, name);
    if (!member || member.unknown) return member;
    // javac imports an inherited class only with `import static`.
    if (from.kind === "type" && member.place.outer !== symbol) return undefined;
    return this.isVisible(member.flags, member.packageName) && (from.kind === "type" || member.flags & STATIC)
      ? member
      : undefined;
  }

  /** The class whose members an import brings in; undefined for a package. */
  private ownerOf(from: Import): Type | undefined {
    if (from.kind === "module") return undefined;
    if (!this.owners.has(from)) {
      const path = from.isWildcard ? pathOfName(from.name) : pathOfName(from.name).slice(0, -1);
      const { world, packageName } = this;
      const isClass =
        from.kind === "static" || (/^\p{Lu}/u.test(from.simpleName) && !world.classes.hasPackage(from.name));
      this.owners.set(from, (isClass ? canonicalType : findQualified)(world, path, packageName));
    }
    return this.owners.get(from);
  }

  private staticOwners(name: string): Type[][] {
    const statics = this.imports.filter(({ kind }) => kind === "static");
    if (statics.length === 0) return [];
    const byName = statics.filter(({ isWildcard, simpleName }) => !isWildcard && simpleName === name);
    return [byName, statics.filter(({ isWildcard }) => isWildcard)].map((group) =>
      group.map((each) => this.ownerOf(each)!),
    );
  }

  private isImportable({ flags, owner }: FieldInfo | MethodInfo): boolean {
    return (flags & STATIC) !== 0 && this.isVisible(flags, owner.packageName);
  }

  private isVisible(flags: number, packageName: string): boolean {
    return (flags & PUBLIC) !== 0 || (!(flags & PRIVATE) && packageName === this.packageName);
  }
}
