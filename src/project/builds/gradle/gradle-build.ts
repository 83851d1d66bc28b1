import path from "node:path";
import { cached } from "../../cached.js";
import { isInside } from "../../files/folders.js";
import type { Listings } from "../../listings.js";
import type { Warnings } from "../../warnings.js";
import { readProperties, unsited, type Value } from "../build-text.js";
import { findBuildLogic, type BuildLogic } from "./build-logic.js";
import { stringsIn } from "./code.js";
import { GradleProject } from "./gradle-project.js";
import { GradleSettings } from "./gradle-settings.js";
import { absolute, asSeenBy, lineageOf, withReceiverAsBlock, type Place, type Step } from "./project-blocks.js";
import { withProjectLists } from "./project-lists.js";
import { inRunOrder, isAboutJava } from "./run-order.js";
import { readStatements, type Statement } from "./statements.js";
import { readVersionCatalog, type VersionCatalog } from "./version-catalog.js";

export const BUILD_SCRIPTS = ["build.gradle", "build.gradle.kts"];
export const SETTINGS_SCRIPTS = ["settings.gradle", "settings.gradle.kts"];

const APPLY_FROM = /^(?:\w+\.)?apply\W+from\b/;
const APPLY_PLUGIN = /^(?:\w+\.)?apply\W+plugin\b|^(?:\w+\.)?(?:plugins|pluginManager)\.apply\b/;

/** The projects under one settings file, or a single one without. */
export class GradleBuild {
  readonly catalog: VersionCatalog | undefined;
  private readonly settings: GradleSettings;
  private readonly logic: BuildLogic;
  private readonly projects = new Map<string, GradleProject>();
  private readonly scripts = new Map<string, Statement[]>();

  constructor(
    private readonly root: string,
    private readonly listings: Listings,
    private readonly warnings: Warnings,
  ) {
    this.settings = new GradleSettings(root, this.statementsOf(this.fileIn(root, SETTINGS_SCRIPTS)));
    this.logic = findBuildLogic(this.settings.pluginBuilds, listings);
    this.catalog = this.readIfPresent(path.join(root, "gradle", "libs.versions.toml"), readVersionCatalog);
  }

  /** The innermost project that holds a folder. One with a script that the settings do not plainly include counts too. */
  projectAround(folder: string, nearestScriptFolder: string): GradleProject {
    const { folders } = this.settings;
    // Settings that compute their projects may still name each script after its folder.
    const parts = path.relative(this.root, folder).split(path.sep);
    const named = parts.map((_, index) => path.join(this.root, ...parts.slice(0, index + 1)));
    for (const found of [nearestScriptFolder, ...named.filter((it) => this.scriptNamedAfter(it))])
      if (![...folders.values()].includes(found))
        folders.set(absolute(path.relative(this.root, found).replaceAll(path.sep, ":")), found);
    const around = [...folders].filter(([, candidate]) => isInside(candidate, folder));
    return this.projectNamed(around.sort(([, a], [, b]) => b.length - a.length)[0]![0])!;
  }

  projectNamed(given: string): GradleProject | undefined {
    const name = absolute(given);
    // Settings may compute what they include.
    const usual = path.join(this.root, ...name.split(":"));
    if (!this.settings.folders.has(name) && this.fileIn(usual, BUILD_SCRIPTS)) this.settings.folders.set(name, usual);
    const folder = this.settings.folders.get(name);
    return folder === undefined ? undefined : cached(this.projects, name, () => this.readProject(name, folder));
  }

  /** The project that a script calls `projects.someName`. */
  projectByAccessor(accessor: string): GradleProject | undefined {
    const squashed = (name: string): string => name.replace(/[-_]/g, "").replaceAll(".", ":").toLowerCase();
    const name = [...this.settings.folders.keys()].find((it) => squashed(it) === squashed(`:${accessor}`));
    return name === undefined ? undefined : this.projectNamed(name);
  }

  private readProject(name: string, folder: string): GradleProject {
    const lineage = lineageOf(name).filter((it) => this.settings.folders.has(it));
    const steps: Step[] = [];
    const plugins = new Set<string>();
    const unread: Statement[] = [];
    const places = new Map<string, Place | undefined>();
    const applied = new Set<string>();
    // The statements of local scripts and convention plugins run in the place where those are applied.
    const run = (statements: readonly Statement[], owner: string, around: readonly string[]): void => {
      for (const statement of statements) {
        const blocks = [...around, ...statement.blocks];
        const place = cached(places, [owner, ...blocks].join("{"), () => {
          const heads = blocks.filter((head) => !isAboutJava(head)).map((head) => this.withKnownNames(head));
          return asSeenBy(name, owner, heads);
        });
        if (!place) continue;
        const step: Step = { ...statement, ...place };
        steps.push(step);
        const id = this.pluginAppliedBy(step);
        const isScript = APPLY_FROM.test(step.text);
        const file = isScript ? this.scriptAppliedBy(step, step.inheritedFrom ?? name) : this.logic.scripts.get(id!);
        if (step.inheritedFrom === undefined && id !== undefined) plugins.add(id);
        if (step.inheritedFrom === undefined && isScript && file === undefined) unread.push(step);
        const key = `${step.inheritedFrom} ${file}`;
        if (file === undefined || applied.has(key)) continue;
        applied.add(key);
        run(
          this.statementsOf(file),
          owner,
          blocks.filter((head) => head !== "plugins"),
        );
      }
    };
    run(
      this.settings.statements.filter(({ blocks }) => blocks[0]?.startsWith("gradle.")),
      "",
      [],
    );
    for (const owner of lineage) run(this.statementsOf(this.scriptOf(owner)), owner, []);

    const inClasses = this.logic.classes.flatMap((file) => this.statementsOf(file));
    const ordered = inRunOrder(steps, inClasses, plugins);
    const buildFile = this.scriptOf(name) ?? this.scriptOf("") ?? this.fileIn(this.root, SETTINGS_SCRIPTS)!;
    return new GradleProject(folder, buildFile, plugins, unread, ordered, this.propertiesOf(lineage, folder));
  }

  /** A name that leads to no folder may be that of any project, so it must not rule this one out. */
  private withKnownNames(head: string): string {
    const checked = head.replace(/\bproject\s*\(\s*["'](:[^"']+)["']\s*\)/g, (written, name: string) => {
      const folder = this.settings.folders.get(name) ?? path.join(this.root, ...name.split(":"));
      return this.listings.of(path.dirname(folder)).folders.has(path.basename(folder)) ? written : "project(unknown)";
    });
    return this.settings.renamesProjects ? checked.replace(/\b(name|path)\b/g, "unknown") : checked;
  }

  private propertiesOf(lineage: readonly string[], folder: string): Map<string, Value> {
    const properties = new Map(this.catalog?.versions);
    for (const above of lineage.map((it) => this.settings.folders.get(it)!))
      for (const entry of this.readIfPresent(path.join(above, "gradle.properties"), readProperties) ?? [])
        properties.set(...entry);
    return properties
      .set("rootDir", unsited(this.root))
      .set("root projectDir", unsited(this.root))
      .set("projectDir", unsited(folder))
      .set("buildDir", unsited(path.join(folder, "build")));
  }

  private scriptOf(project: string): string | undefined {
    const folder = this.settings.folders.get(project)!;
    const named = this.settings.scriptNameOf(project);
    return this.fileIn(folder, [...(named ? [named] : []), ...BUILD_SCRIPTS]) ?? this.scriptNamedAfter(folder);
  }

  private scriptNamedAfter(folder: string): string | undefined {
    const name = path.basename(folder);
    return this.settings.renamesScripts ? this.fileIn(folder, [`${name}.gradle`, `${name}.gradle.kts`]) : undefined;
  }

  private scriptAppliedBy({ text, file }: Statement, project: string): string | undefined {
    const named = stringsIn(text)
      .join("/")
      .replace(/^\$\{?[\w.]*(Dir|Directory)(\.\w+)?\}?/, ".");
    const own = [this.settings.folders.get(project) ?? this.root, path.dirname(file)];
    const bases = /rootProject|rootDir/.test(text) ? [this.root] : own;
    return bases.map((base) => this.fileIn(base, [`./${named}`, named])).find(Boolean);
  }

  private pluginAppliedBy({ text, blocks }: Statement): string | undefined {
    if (APPLY_PLUGIN.test(text)) return stringsIn(text)[0];
    if (blocks.at(-1) !== "plugins" || /\bapply\W+false\b/.test(text)) return undefined;
    if (/^id\b/.test(text)) return stringsIn(text)[0];
    const alias = /^alias\W+([\w.]+)/.exec(text)?.[1];
    return alias ? this.catalog?.plugins.get(alias)?.split(":")[0] : /^`?([\w.-]+)`?$/.exec(text)?.[1];
  }

  private statementsOf(file: string | undefined): Statement[] {
    if (file === undefined) return [];
    return cached(this.scripts, file, () =>
      withProjectLists(this.readIfPresent(file, readStatements) ?? []).map(withReceiverAsBlock),
    );
  }

  private fileIn(folder: string, names: readonly string[]): string | undefined {
    return names.map((name) => path.resolve(folder, name)).find((file) => this.listings.hasFile(file));
  }

  readIfPresent<Content>(file: string, read: (file: string) => Content): Content | undefined {
    return this.listings.hasFile(file) ? this.warnings.attempt(file, () => read(file)) : undefined;
  }
}
