import path from "node:path";
import { cached } from "../../cached.js";
import { jarsMatching } from "../../compiled/jar-search.js";
import { isInside } from "../../files/folders.js";
import type { Listings } from "../../listings.js";
import type { Warnings } from "../../warnings.js";
import type { BuildModule, Dependencies, SourceSet } from "../build-module.js";
import { unsited, type Value } from "../build-text.js";
import { optionAmong, soleEncoding } from "../javac-options.js";
import { lowestLevel, settingsOf } from "../language-level.js";
import type { XmlElement } from "../xml.js";
import { AntScript } from "./ant-script.js";

/** Throws if the file is damaged. */
export function antModule(buildFile: string, listings: Listings, warnings: Warnings): BuildModule {
  const tasks = new CompileTasks(new AntScript(buildFile, listings, warnings), listings);
  return { buildFile, folder: path.dirname(buildFile), sourceSets: tasks.sourceSets() };
}

class CompileTasks {
  private readonly tasks: XmlElement[];
  /** The `<javac>` under each `<presetdef>`, by its name. It gives the tasks of that name their defaults. */
  private readonly presets = new Map<string | undefined, XmlElement>();

  constructor(
    private readonly script: AntScript,
    private readonly listings: Listings,
  ) {
    for (const preset of script.elements.filter((it) => it.name === "presetdef"))
      for (const task of preset.all("javac")) cached(this.presets, preset.attribute("name")?.text, () => task);
    const defaults = [...this.presets.values()];
    this.tasks = script.elements.filter(
      (it) => (it.name === "javac" || this.presets.has(it.name)) && !defaults.includes(it),
    );
  }

  /** Tasks that compile the same folders make one source set. */
  sourceSets(): SourceSet[] {
    const foldersByTask = new Map(this.tasks.map((task) => [task, this.foldersOf(task)]));
    const byFolders = new Map<string, XmlElement[]>();
    for (const [task, folders] of foldersByTask) cached(byFolders, folders.join("\n"), () => []).push(task);
    return [...byFolders.values()].map((tasks) => {
      const folders = foldersByTask.get(tasks[0]!)!;
      // A task whose folders are unknown may compile these too.
      const overlaps = (others: string[]): boolean =>
        others.length === 0 || others.some((other) => folders.some((folder) => isInside(other, folder)));
      const sharing = this.tasks.filter((task) => overlaps(foldersByTask.get(task)!));
      const options = (...names: string[]): (Value | undefined)[] =>
        sharing.flatMap((task) => names.flatMap((name) => this.option(task, name)));
      const levels = options("release", "source");
      return {
        folders,
        level: levels.includes(undefined) ? undefined : lowestLevel(levels),
        levelSettings: settingsOf(options("release", "source", "target")),
        encoding: soleEncoding(options("encoding")),
        dependencies: () => this.dependenciesOf(tasks),
      };
    });
  }

  /** The values that javac may get. Undefined stands for one that is stated and cannot be told. */
  private option(task: XmlElement, name: string): (Value | undefined)[] {
    const { script } = this;
    const layers = [task, this.presets.get(task.name) ?? []].flat();
    const args = layers
      .flatMap((it) => it.all("compilerarg"))
      .flatMap((it) => it.attribute("value") ?? it.attribute("line") ?? []);
    const holder = layers.find((element) => element.attribute(name));
    const general = /source|target/.test(name) ? unsited(`\${ant.build.javac.${name}}`) : undefined;
    const stated = (holder ? script.writtenInCalls(holder, name) : [general]).flatMap((written) => {
      const known = script.possible(written).filter(({ text }) => !text.includes("@{"));
      return holder && known.length === 0 ? [undefined] : known;
    });
    const sole = (word: Value): Value | undefined => script.possible(word).find((_, __, all) => all.length === 1);
    return [...stated, ...script.possible(optionAmong(name, args, sole))];
  }

  private foldersOf(task: XmlElement): string[] {
    const holder = task.attribute("srcdir") ? task : (this.presets.get(task.name) ?? task);
    return [...this.script.locations(holder, "srcdir"), ...task.all("src").flatMap((it) => this.groupsOf(it).flat())];
  }

  /** Another task's output folder stands for its sources, which are never stale. */
  private dependenciesOf(tasks: readonly XmlElement[]): Dependencies {
    const groups = tasks.flatMap((task) => [
      ...this.script.locations(task, "classpath").map((entry) => [entry]),
      ...[...this.referredTo(task, "classpathref"), ...task.all("classpath")].flatMap((it) => this.groupsOf(it)),
    ]);
    const producersOf = ([entry]: string[]): XmlElement[] =>
      this.tasks.filter((task) => entry !== undefined && this.script.location(task, "destdir") === entry);
    return {
      upstream: groups.flatMap(producersOf).map((task) => this.foldersOf(task)),
      classpath: groups.filter((group) => producersOf(group).length === 0),
      isComplete: false,
    };
  }

  /** The entries of a path-like structure. */
  private groupsOf(element: XmlElement, seen = new Set<XmlElement>()): string[][] {
    const { script } = this;
    if (seen.has(element)) return [];
    seen.add(element);
    if (element.name === "fileset" && !element.attribute("refid")) return [this.jarsOf(element)];
    const entries = [script.location(element, "location") ?? [], script.locations(element, "path")].flat();
    const nested = [...this.referredTo(element, "refid"), ...element.children];
    return [...entries.map((entry) => [entry]), ...nested.flatMap((inner) => this.groupsOf(inner, seen))];
  }

  private referredTo(element: XmlElement, attribute: string): XmlElement[] {
    const id = this.script.attribute(element, attribute)?.text;
    return id === undefined ? [] : this.script.elements.filter((it) => it.attribute("id")?.text === id).slice(0, 1);
  }

  private jarsOf(fileset: XmlElement): string[] {
    const { script } = this;
    const folder = script.location(fileset, "dir");
    if (folder === undefined) return [script.location(fileset, "file") ?? []].flat();
    const patterns = (kind: string): string[] =>
      [[fileset, `${kind}s`] as const, ...fileset.all(kind).map((it) => [it, "name"] as const)].flatMap(
        ([element, name]) => (script.attribute(element, name) ?? element.attribute(name))?.text.match(/[^\s,]+/g) ?? [],
      );
    return jarsMatching(folder, patterns("include"), patterns("exclude"), this.listings);
  }
}
