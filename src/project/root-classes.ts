import path from "node:path";
import type { ClassSource, CompiledClass, TopLevelClass, UnreadableClass } from "../semantics/class-source.js";
import { qualifiedName } from "./class-names.js";
import type { ClassPath } from "./compiled/class-path.js";
import type { JdkApi } from "./compiled/jdk-table.js";
import { declaredTwice } from "./sources/duplicates.js";
import type { DiskSource, SourcePackage } from "./sources/source-package.js";
import type { SourceRoot } from "./sources/source-root.js";

/** What a source root sees, nearest first. Two roots of one tier rank the same. */
export interface Sight<Root> {
  /** The root itself, then the tiers that a build file or `--sourcepath` names. */
  readonly stated: readonly (readonly Root[])[];
  /** Other roots of its module, or of no module. They are presumed to be compiled with it. */
  readonly neighbours: readonly Root[];
  /** Roots of other modules: the last resort, after the JDK and the class path. */
  readonly strangers: readonly Root[];
}

/** One package, in each place where its classes may lie. */
interface PackageParts extends Sight<SourcePackage> {
  readonly name: string;
  /** By name; null if there is no such class. */
  readonly seenFromOutside: Map<string, TopLevelClass | null>;
  readonly seenFromInside: Map<string, TopLevelClass | null>;
}

/** The classes that the files of one source root can name. */
export class RootClasses implements ClassSource {
  private readonly packages = new Map<string, PackageParts>();

  constructor(
    private readonly sight: Sight<SourceRoot>,
    private readonly classPath: ClassPath,
    private readonly jdk: JdkApi,
    readonly mayHaveFinalFields: (path: string) => boolean,
  ) {}

  findTopLevel(packageName: string, simpleName: string, fromSamePackage: boolean): TopLevelClass | undefined {
    const parts = this.partsOf(packageName);
    const known = fromSamePackage ? parts.seenFromInside : parts.seenFromOutside;
    let found = known.get(simpleName);
    if (found === undefined) known.set(simpleName, (found = this.search(parts, simpleName, fromSamePackage) ?? null));
    return found ?? undefined;
  }

  private search(parts: PackageParts, simpleName: string, fromSamePackage: boolean): TopLevelClass | undefined {
    const name = qualifiedName(parts.name, simpleName);
    const findIn = (tier: readonly SourcePackage[]): TopLevelClass | undefined => {
      const files: DiskSource[] = [];
      for (const part of tier) files.push(...part.declarersOf(simpleName, fromSamePackage));
      return files.length > 1 ? declaredTwice(name, files) : files[0];
    };
    const presumeIn = (tier: readonly SourcePackage[]): TopLevelClass | undefined => {
      const found = findIn(tier);
      if (found?.origin !== "source" || !fromSamePackage) return found;
      return this.doubtAbout(found.path, parts, simpleName) ?? found;
    };
    for (const tier of parts.stated) {
      const found = findIn(tier);
      if (found) return found;
    }
    return presumeIn(parts.neighbours) ?? this.compiledTopLevel(name) ?? presumeIn(parts.strangers);
  }

  findCompiled(binaryName: string): CompiledClass | undefined {
    const found = this.compiled(binaryName);
    return found?.origin === "unreadable" ? undefined : found;
  }

  hasPackage(name: string): boolean {
    if (this.jdk.hasPackage(name)) return true;
    const { stated, neighbours, strangers } = this.partsOf(name);
    return [...stated, neighbours, strangers].flat().some(({ exists }) => exists) || this.classPath.hasPackage(name);
  }

  packagesOfModule(moduleName: string): readonly string[] | undefined {
    return this.jdk.packagesOfModule(moduleName);
  }

  /** The JDK hides the class path, but for what it has dropped: JAXB then comes from a jar. */
  private compiled(binaryName: string): CompiledClass | UnreadableClass | undefined {
    const inJdk = this.jdk.find(binaryName);
    return inJdk && !inJdk.isRemoved ? inJdk.compiled : (this.classPath.find(binaryName) ?? inJdk?.compiled);
  }

  private compiledTopLevel(name: string): TopLevelClass | undefined {
    const found = this.compiled(name);
    return found?.origin !== "unreadable" && found?.outer ? undefined : found;
  }

  /** A class of the same package hides imports on demand (JLS 6.4.1), but only if it really is compiled with them. */
  private doubtAbout(file: string, { name, stated }: PackageParts, simpleName: string): UnreadableClass | undefined {
    const imported = stated[0]![0]?.importedOnDemand();
    const hidden = ["java.lang", ...(imported ?? [])].find(
      (other) => other !== name && this.findTopLevel(other, simpleName, false),
    );
    if (!imported || hidden === undefined) return undefined;
    const choice = `\`${simpleName}\` may mean \`${hidden}.${simpleName}\` or the class in ${path.relative(".", file)}`;
    return { origin: "unreadable", reason: `${choice}; if it is the latter, name its source root with --sourcepath` };
  }

  private partsOf(name: string): PackageParts {
    let parts = this.packages.get(name);
    if (!parts) this.packages.set(name, (parts = this.findParts(name)));
    return parts;
  }

  private findParts(name: string): PackageParts {
    const { stated, neighbours, strangers } = this.sight;
    const partsIn = (tier: readonly SourceRoot[]): SourcePackage[] =>
      tier.flatMap((root) => root.packageNamed(name) ?? []);
    return {
      name,
      stated: stated.map(partsIn),
      neighbours: partsIn(neighbours),
      strangers: partsIn(strangers),
      seenFromOutside: new Map(),
      seenFromInside: new Map(),
    };
  }
}
