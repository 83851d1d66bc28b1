import path from "node:path";
import { cached } from "../cached.js";
import { foldersUpFrom, isInside } from "../files/folders.js";
import type { Listings } from "../listings.js";
import type { Warnings } from "../warnings.js";
import { antModule } from "./ant/ant-module.js";
import type { BuildModule } from "./build-module.js";
import { BUILD_SCRIPTS, GradleBuild, SETTINGS_SCRIPTS } from "./gradle/gradle-build.js";
import { gradleModule } from "./gradle/gradle-module.js";
import { MetadataReader } from "./gradle/module-metadata.js";
import { mavenModule } from "./maven/maven-module.js";
import { PomLoader } from "./maven/pom-loader.js";
import { LocalRepository } from "./maven/repository.js";

/** Of several in one folder, the first is read. */
const BUILD_FILES = ["pom.xml", ...BUILD_SCRIPTS, ...SETTINGS_SCRIPTS, "build.xml"];

/** Finds and reads the build file that governs a source root. */
export class BuildFinder {
  private readonly modules = new Map<string, BuildModule | undefined>();
  private readonly gradleBuilds = new Map<string, GradleBuild>();
  private pomLoader: PomLoader | undefined;
  private metadata: MetadataReader | undefined;

  constructor(
    private readonly listings: Listings,
    private readonly warnings: Warnings,
  ) {}

  /** By the nearest build file at or above the root, within its repository. Undefined if that file is damaged. */
  moduleAround(root: string): BuildModule | undefined {
    const { listings, warnings } = this;
    const file = this.nearest(root, BUILD_FILES);
    if (file === undefined) return undefined;
    if (!file.endsWith(".xml")) return warnings.attempt(file, () => this.gradleModuleAround(root, path.dirname(file)));
    return cached(this.modules, file, () =>
      warnings.attempt(file, () => {
        if (file.endsWith("build.xml")) return antModule(file, listings, warnings);
        const pom = this.loader.load(file);
        return pom && mavenModule(pom, this.loader, warnings);
      }),
    );
  }

  /** The folder of the root's module, found without reading any XML. */
  moduleFolderAround(root: string): string | undefined {
    const file = this.nearest(root, BUILD_FILES);
    return file?.endsWith(".xml") ? path.dirname(file) : this.moduleAround(root)?.folder;
  }

  private get loader(): PomLoader {
    const { listings, warnings } = this;
    return (this.pomLoader ??= new PomLoader(new LocalRepository(listings, warnings), listings, warnings));
  }

  private gradleModuleAround(root: string, scriptFolder: string): BuildModule | undefined {
    const { listings, warnings, loader } = this;
    const settings = this.nearest(scriptFolder, SETTINGS_SCRIPTS);
    const above = settings === undefined ? scriptFolder : path.dirname(settings);
    // buildSrc is a build of its own, even without settings.
    const top = isInside(path.join(above, "buildSrc"), scriptFolder) ? path.join(above, "buildSrc") : above;
    const metadata = (this.metadata ??= new MetadataReader(loader, warnings));
    const build = cached(this.gradleBuilds, top, () => new GradleBuild(top, listings, warnings));
    const project = build.projectAround(root, scriptFolder);
    return cached(this.modules, project.folder, () => gradleModule(project, build, { metadata, listings, warnings }));
  }

  private nearest(start: string, names: readonly string[]): string | undefined {
    for (const folder of foldersUpFrom(start)) {
      const { files, folders } = this.listings.of(folder);
      const name = names.find((candidate) => files.has(candidate));
      if (name !== undefined) return path.join(folder, name);
      if (folders.has(".git") || files.has(".git")) break;
    }
    return undefined;
  }
}
