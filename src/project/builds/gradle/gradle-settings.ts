import path from "node:path";
import { stringsIn } from "./code.js";
import { absolute, lineageOf } from "./project-blocks.js";
import { flattened, type Statement } from "./statements.js";

const NAME = /\$\{(?:\w+\.)?name\}|\$(?:\w+\.)?name\b/;

/** Where a settings script puts the projects and their scripts. */
export class GradleSettings {
  /** By project path, such as `:app:core`. The root's is empty. */
  readonly folders = new Map<string, string>();
  /** The builds that may hold its plugins. */
  readonly pluginBuilds: string[];
  /** Some script is not called build.gradle. */
  renamesScripts = false;
  /** Some project is not called what it is included as. */
  renamesProjects = false;
  private readonly scriptNames = new Map<string, string>();
  /** For all projects, with `NAME` in it. */
  private scriptPattern: string | undefined;

  constructor(
    private readonly root: string,
    readonly statements: readonly Statement[],
  ) {
    this.folders.set("", root);
    this.pluginBuilds = ["buildSrc", "build-logic"].map((name) => path.join(root, name));
    for (const statement of statements) this.read(statement);
  }

  /** The name that the settings give a project's script. */
  scriptNameOf(project: string): string | undefined {
    const name = project.split(":").at(-1)!;
    return this.scriptNames.get(project) ?? (name ? this.scriptPattern?.replace(NAME, () => name) : undefined);
  }

  private read(statement: Statement): void {
    // `project(":a").projectDir` arrives with its receiver as a block.
    const receiver = statement.blocks.findLast((head) => /^project\(/.test(head));
    const text = receiver ? `${receiver}.${statement.text}` : statement.text;
    const strings = stringsIn(text);
    const [, named, property] =
      /^(?:(?:findP|p)roject\(["'](.*?)["']\)\W*)?[\w.]*?(projectDir|buildFileName)\s*=/.exec(text) ?? [];
    const assigned = text.slice(text.indexOf("=") + 1).trim();
    const value = stringsIn(assigned).join("/");
    this.renamesProjects ||= /(?<!rootProject)\.name\s*=(?!=)/.test(text);
    this.renamesScripts ||= /buildFileName/i.test(text);
    if (/^include\b/.test(text)) {
      for (const project of strings.flatMap((name) => lineageOf(absolute(name))))
        if (!this.folders.has(project)) this.folders.set(project, path.join(this.root, ...project.split(":")));
    } else if (/^includeFlat\b/.test(text)) {
      for (const name of strings) this.folders.set(absolute(name), this.resolve(`../${name}`));
    } else if (/^pluginManagement\.includeBuild\b/.test(flattened(statement))) {
      this.pluginBuilds.push(...strings.map((folder) => this.resolve(folder)));
    } else if (property === "projectDir" && named !== undefined && value) {
      this.folders.set(absolute(named), this.resolve(value));
    } else if (property === "projectDir" && NAME.test(value)) {
      for (const project of [...this.folders.keys()].filter((it) => lineageOf(it).length === 2))
        this.folders.set(project, this.resolve(value.replace(NAME, () => project.slice(1))));
    } else if (property === "buildFileName") {
      if (named !== undefined || text.startsWith("rootProject.")) this.scriptNames.set(absolute(named ?? ""), value);
      else this.scriptPattern = /^[\w.]*name\s*\+/.test(assigned) ? `$name${value}` : value;
    }
  }

  private resolve(folder: string): string {
    return path.resolve(this.root, folder.replace(/^\$\{?(rootDir|settingsDir|rootProject\.projectDir)\}?/, "."));
  }
}
