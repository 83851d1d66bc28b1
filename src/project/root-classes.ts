import path from "node:path";
import type { ClassSource, CompiledClass, TopLevelClass, UnreadableClass } from "../semantics/class-source.js";
import { cached } from "./cached.js";
import { qualifiedName } from "./class-names.js";
import type { ClassPath } from "./compiled/class-path.js";
import type { JdkApi } from "./compiled/jdk-table.js";
import { declaredTwice } from "./sources/duplicates.js";
import type { SourcePackage } from "./sources/source-package.js";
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

/** The classes that the files of one source root can name. */
export class RootClasses implements ClassSource {
  private readonly packagesByTier = new Map<readonly SourceRoot[], Map<string, SourcePackage[]>>();
  /** By package and name; null if there is none. */
  private readonly seenFromOutside = new Map<string, Map<string, TopLevelClass | null>>();
  private readonly seenFromInside = new Map<string, Map<string, TopLevelClass | null>>();

  constructor(
    private readonly sight: Sight<SourceRoot>,
    private readonly classPath: ClassPath,
    private readonly jdk: JdkApi,
  ) {}

  findTopLevel(packageName: string, simpleName: string, fromSamePackage: boolean): TopLevelClass | undefined {
    const packages = fromSamePackage ? this.seenFromInside : this.seenFromOutside;
    let known = packages.get(packageName);
    if (!known) packages.set(packageName, (known = new Map()));
    let found = known.get(simpleName);
    if (found === undefined)
      known.set(simpleName, (found = this.search(packageName, simpleName, fromSamePackage) ?? null));
    return found ?? undefined;
  }

  private search(packageName: string, simpleName: string, fromSamePackage: boolean): TopLevelClass | undefined {
    const name = qualifiedName(packageName, simpleName);
    const findIn = (tier: readonly SourceRoot[]): TopLevelClass | undefined => {
      const packages = this.packagesIn(tier, packageName);
      const files = packages.flatMap((found) => found.declarersOf(simpleName, fromSamePackage));
      return files.length > 1 ? declaredTwice(name, files) : files[0];
    };
    const presumeIn = (tier: readonly SourceRoot[]): TopLevelClass | undefined => {
      const found = findIn(tier);
      if (found?.origin !== "source" || !fromSamePackage) return found;
      return this.doubtAbout(found.path, packageName, simpleName) ?? found;
    };
    for (const tier of this.sight.stated) {
      const found = findIn(tier);
      if (found) return found;
    }
    return presumeIn(this.sight.neighbours) ?? this.compiledTopLevel(name) ?? presumeIn(this.sight.strangers);
  }

  findCompiled(binaryName: string): CompiledClass | undefined {
    const found = this.compiled(binaryName);
    return found?.origin === "unreadable" ? undefined : found;
  }

  hasPackage(name: string): boolean {
    const { stated, neighbours, strangers } = this.sight;
    const isIn = (tier: readonly SourceRoot[]): boolean => this.packagesIn(tier, name).some((found) => found.exists);
    return (
      this.jdk.hasPackage(name) || [...stated, neighbours, strangers].some(isIn) || this.classPath.hasPackage(name)
    );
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
  private doubtAbout(file: string, packageName: string, simpleName: string): UnreadableClass | undefined {
    const imported = this.packagesIn(this.sight.stated[0]!, packageName)[0]?.importedOnDemand();
    const hidden = ["java.lang", ...(imported ?? [])].find(
      (other) => other !== packageName && this.findTopLevel(other, simpleName, false),
    );
    if (!imported || hidden === undefined) return undefined;
    const choice = `\`${simpleName}\` may mean \`${hidden}.${simpleName}\` or the class in ${path.relative(".", file)}`;
    return { origin: "unreadable", reason: `${choice}; if it is the latter, name its source root with --sourcepath` };
  }

  private packagesIn(tier: readonly SourceRoot[], name: string): SourcePackage[] {
    const byName = cached(this.packagesByTier, tier, () => new Map<string, SourcePackage[]>());
    return cached(byName, name, () => tier.flatMap((root) => root.packageNamed(name) ?? []));
  }
}
