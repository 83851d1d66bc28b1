import path from "node:path";
import type { ClassSource } from "../semantics/class-source.js";
import { BuildFinder } from "./builds/build-finder.js";
import { LombokConfig } from "./builds/lombok-config.js";
import { rootBuildIn, type RootBuild } from "./builds/root-build.js";
import { cached } from "./cached.js";
import { ClassPath, Containers, type ClassPathGroups } from "./compiled/class-path.js";
import { jdkApi } from "./compiled/jdk-table.js";
import { foldersUpFrom } from "./files/folders.js";
import { Listings } from "./listings.js";
import type { ModuleSettings, Project } from "./project-model.js";
import type { ProjectScan } from "./project-scan.js";
import { RootClasses } from "./root-classes.js";
import { RootSights } from "./root-sights.js";
import { DiskSource } from "./sources/source-package.js";
import { SourceRoot } from "./sources/source-root.js";
import { Warnings } from "./warnings.js";

export { scanProject, type ProjectScan } from "./project-scan.js";

/** One thread's view of a scanned project. It reads sources and jars only as classes are asked for. */
export function projectFrom(scan: ProjectScan): Project {
  return new ScannedProject(scan);
}

class ScannedProject implements Project {
  private readonly listings = new Listings();
  private readonly lombokConfig = new LombokConfig();
  private readonly warnings: Warnings;
  private readonly containers: Containers;
  private readonly buildFinder: BuildFinder;
  private readonly sights: RootSights;
  private readonly builds: Map<string, RootBuild>;
  private readonly scanWarnings: string[];
  private readonly roots = new Map<string, SourceRoot>();
  private readonly sources = new Map<string, DiskSource>();
  private readonly topLevelNames = new Map<string, readonly string[]>();
  private readonly settings = new Map<string, ModuleSettings>();
  private readonly classes = new Map<string, ClassSource>();

  constructor(private readonly scan: ProjectScan) {
    this.warnings = new Warnings(scan.cwd);
    this.containers = new Containers(this.listings, this.warnings);
    this.buildFinder = new BuildFinder(this.listings, this.warnings);
    this.sights = new RootSights(scan);
    this.builds = new Map(scan.builds);
    this.scanWarnings = [...scan.warnings];
  }

  settingsFor(file: string): ModuleSettings {
    const root = this.rootOf(file);
    return cached(this.settings, root, () => {
      const { buildFile, level, levelSettings } = this.buildOf(root);
      const { stated, neighbours, strangers } = this.sights.from(root, this.buildOf(root));
      return {
        buildFile,
        level,
        levelSettings,
        encoding: this.encodingOf(root),
        classpath: [...new Set(this.classPathOf(root).flat())],
        sourceRoots: [...stated.flat(), ...neighbours, ...strangers],
      };
    });
  }

  classesFor(file: string, release: number): ClassSource {
    const root = this.rootOf(file);
    return cached(this.classes, `${release} ${root}`, () => {
      const { stated, neighbours, strangers } = this.sights.from(root, this.buildOf(root));
      const open = (tier: readonly string[]): SourceRoot[] => tier.map((folder) => this.sourceRoot(folder));
      const sight = { stated: stated.map(open), neighbours: open(neighbours), strangers: open(strangers) };
      const classPath = new ClassPath(this.classPathOf(root), this.containers, release);
      return new RootClasses(sight, classPath, jdkApi(release), (source) =>
        this.lombokConfig.mayMakeFieldsFinal(path.resolve(this.scan.cwd, source, "..")),
      );
    });
  }

  noteTopLevelNames(file: string, names: readonly string[]): void {
    this.topLevelNames.set(file, names);
  }

  takeWarnings(): string[] {
    const later = this.warnings.take().filter((warning) => !this.scan.warnings.includes(warning));
    return [...this.scanWarnings.splice(0), ...later];
  }

  private rootOf(file: string): string {
    const { rootOfFile, roots } = this.scan;
    return rootOfFile.get(file) ?? foldersUpFrom(file).find((above) => roots.has(above)) ?? path.dirname(file);
  }

  private buildOf(root: string): RootBuild {
    return cached(this.builds, root, () => rootBuildIn(this.buildFinder.moduleAround(root), root));
  }

  private encodingOf(root: string): string | undefined {
    return this.scan.encoding ?? this.buildOf(root).encoding;
  }

  private classPathOf(root: string): ClassPathGroups {
    return [...this.scan.classpath, ...this.buildOf(root).classpath];
  }

  private sourceRoot(folder: string): SourceRoot {
    return cached(this.roots, folder, () => {
      const sourceAt = (file: string, expectedPackage: string): DiskSource =>
        cached(this.sources, file, () => {
          // The scan gave a file this root because of its package, so that need not be read again.
          const isKnown = this.scan.rootOfFile.get(file) === folder && !this.scan.roots.get(folder)?.size;
          return new DiskSource(
            file,
            this.encodingOf(folder),
            this.topLevelNames,
            isKnown ? { packageName: expectedPackage } : undefined,
          );
        });
      return new SourceRoot(folder, this.scan.roots.get(folder) ?? new Map(), this.listings, sourceAt);
    });
  }
}
