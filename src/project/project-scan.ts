import { realpathSync } from "node:fs";
import path from "node:path";
import { BuildFinder } from "./builds/build-finder.js";
import { NO_DEPENDENCIES } from "./builds/build-module.js";
import { rootBuildIn, sourceSetOf, type RootBuild } from "./builds/root-build.js";
import type { ClassPathGroups } from "./compiled/class-path.js";
import { expandClassPath, libraryJarsOf } from "./compiled/jar-search.js";
import { foldersUpFrom, isInside, repositoryAround } from "./files/folders.js";
import { Listings } from "./listings.js";
import type { ScanOptions } from "./project-model.js";
import { isClassSource, RootFinder, type Strays } from "./sources/root-finder.js";
import { packageOfBytes } from "./sources/source-text.js";
import { Warnings } from "./warnings.js";

/** Where the sources and jars are. Plain data: it is found once, and each thread gets a copy. */
export interface ProjectScan {
  readonly cwd: string;
  readonly encoding: string | undefined;
  readonly classpath: ClassPathGroups;
  readonly sourcepath: readonly string[];
  readonly roots: ReadonlyMap<string, Strays>;
  /** Of the roots with files to edit. Another root's build file is read only if its sources are. */
  readonly builds: ReadonlyMap<string, RootBuild>;
  readonly moduleFolders: ReadonlyMap<string, string | undefined>;
  readonly rootOfFile: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** A root such as `src/main/java`, `src/share/classes` or `src/test`, whose siblings belong to the same project. */
const UNDER_SRC = /^(.*[\\/]src)[\\/](?:[^\\/]+[\\/](?:java|classes)|main|java|tests?)$/;
const SOURCE_FOLDER_NAME = /^(src|sources?|java|tests?)$/;

export function scanProject(options: ScanOptions): ProjectScan {
  return new Scanner(options).scan();
}

class Scanner {
  private readonly listings = new Listings();
  private readonly warnings: Warnings;
  private readonly finder: RootFinder;
  private readonly buildFinder: BuildFinder;

  constructor(private readonly options: ScanOptions) {
    this.warnings = new Warnings(options.cwd);
    this.finder = new RootFinder(this.listings, options.encoding);
    this.buildFinder = new BuildFinder(this.listings, this.warnings);
  }

  scan(): ProjectScan {
    const { finder, listings, warnings } = this;
    const { cwd, encoding } = this.options;
    this.addFilesToEdit();
    const sourcepath = this.options.sourcepath.flatMap((folder) => this.addSourcePath(folder) ?? []);
    const builds = new Map<string, RootBuild>();
    for (const root of new Set(this.options.files.map((file) => finder.rootOfFile.get(file)!))) {
      builds.set(root, this.buildOf(root));
      this.lookAround(root, builds.get(root)!);
    }
    const classpath = expandClassPath(this.options.classpath, listings, warnings);
    const { roots, rootOfFile } = finder;
    const moduleFolders = new Map([...roots.keys()].map((root) => [root, this.buildFinder.moduleFolderAround(root)]));
    return {
      cwd,
      encoding,
      classpath,
      sourcepath,
      roots,
      builds,
      moduleFolders,
      rootOfFile,
      warnings: warnings.take(),
    };
  }

  private addFilesToEdit(): void {
    const { finder } = this;
    const { files, content, encoding } = this.options;
    for (const file of files.filter(isClassSource)) finder.addFile(file, content && packageOfBytes(content, encoding));
    for (const file of files.filter((it) => !finder.rootOfFile.has(it))) {
      const folder = path.dirname(file);
      const root = foldersUpFrom(folder).find((above) => finder.roots.has(above)) ?? folder;
      finder.addRoot(root);
      finder.rootOfFile.set(file, root);
    }
  }

  private addSourcePath(given: string): string | undefined {
    return this.warnings.attempt(given, () => {
      const folder = realpathSync(given);
      if (this.listings.hasFile(folder)) throw new Error("--sourcepath takes folders");
      this.finder.addRoot(folder);
      this.finder.search(folder, true);
      return folder;
    });
  }

  /** Finds the other roots that the files of this one may use. */
  private lookAround(root: string, build: RootBuild): void {
    for (const folder of [...build.folders, ...build.upstream.flat()])
      if (!this.finder.search(folder)) this.finder.addRoot(folder);
    if (build.isComplete) return;
    const hasStrays = this.finder.roots.get(root)!.size > 0;
    const { cwd } = this.options;
    const widestFirst = [
      build.moduleFolder ?? repositoryAround(root),
      hasStrays && isInside(cwd, root) ? cwd : undefined,
      projectFolderOf(root),
      root,
    ];
    widestFirst.some((area) => area !== undefined && this.finder.search(area));
  }

  private buildOf(root: string): RootBuild {
    const module = this.buildFinder.moduleAround(root);
    const sources = module && sourceSetOf(root, module);
    const stated = (sources && this.warnings.attempt(module.buildFile, sources.dependencies)) ?? NO_DEPENDENCIES;
    const libraries = (module ? [module.folder] : homesOf(root)).map((home) => libraryJarsOf(home, this.listings));
    return { ...rootBuildIn(module, root), ...stated, classpath: [...stated.classpath, ...libraries] };
  }
}

/** The folder that a root's name suggests as its project's. */
function projectFolderOf(root: string): string {
  return UNDER_SRC.exec(root)?.[1] ?? (SOURCE_FOLDER_NAME.test(path.basename(root)) ? path.dirname(root) : root);
}

/** Where a project without a build file may keep its `lib`, nearest first. */
function homesOf(root: string): string[] {
  const folder = projectFolderOf(root);
  const above = path.basename(folder) === "src" ? path.dirname(folder) : folder;
  return [...new Set([root, folder, above, repositoryAround(root) ?? root])];
}
