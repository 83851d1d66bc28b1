import path from "node:path";
import { cached } from "../../cached.js";
import type { Listings } from "../../listings.js";
import type { Warnings } from "../../warnings.js";
import { interpolate, readProperties, unsited, type Value } from "../build-text.js";
import { readXml, type XmlElement } from "../xml.js";

/** Each property with several values multiplies the results. */
const MAX_CHOICES = 3;

/** A build.xml with the files it imports. Which targets run is not known, so all count, after the top-level tasks. */
export class AntScript {
  readonly baseFolder: string;
  /** Every element of every file. */
  readonly elements: XmlElement[] = [];
  private readonly properties = new Map<string, Value>();
  /** All the values that conditions, targets and calls may give a property. */
  private readonly candidates = new Map<string, Value[]>();
  /** The properties that are set for certain by now. */
  private readonly settled = new Set<string>();
  private readonly imported = new Set<string>();
  /** For each element in a `macrodef`, that definition. */
  private readonly macros = new Map<XmlElement, XmlElement>();

  /** Throws if the file is damaged. */
  constructor(
    file: string,
    private readonly listings: Listings,
    private readonly warnings: Warnings,
  ) {
    const project = readXml(file);
    this.baseFolder = path.resolve(path.dirname(file), project.attribute("basedir")?.text ?? ".");
    this.properties.set("basedir", unsited(this.baseFolder));
    this.include(project);
    for (const element of this.elements) {
      if (element.name === "macrodef") for (const inner of element.descendants()) this.macros.set(inner, element);
      if (element.name !== "target" && element.name !== "macrodef") continue;
      const isAlways = !element.attribute("if") && !element.attribute("unless");
      const here = new Set<string>();
      // What a properties file sets, later targets only supply defaults for.
      for (const task of element.children)
        this.defineAll(task, isAlways && task.attribute("file") ? this.settled : here);
    }
  }

  /** Every value that the text may have, as far as it is known. */
  possible(value: Value | undefined, chosen = new Map<string, Value>()): Value[] {
    const open: string[] = [];
    const expanded = interpolate(value, (name) => {
      if (!chosen.has(name) && (this.candidates.get(name)?.length ?? 0) > 1) open.push(name);
      return chosen.get(name) ?? this.candidates.get(name)?.[0];
    });
    if (open.length === 0) return expanded ? [expanded] : [];
    const choices = chosen.size < MAX_CHOICES ? this.candidates.get(open[0]!)! : [];
    return choices.flatMap((choice) => this.possible(value, new Map(chosen).set(open[0]!, choice)));
  }

  /** The attribute as written; a macro's parameter once for each call. */
  writtenInCalls(element: XmlElement, name: string): (Value | undefined)[] {
    const parameter = /^@\{(.*)\}$/.exec(element.attribute(name)?.text ?? "")?.[1]?.toLowerCase();
    const macro = parameter && this.macros.get(element)?.attribute("name")?.text;
    const calls = this.elements.filter((it) => macro && it !== element && it.name.split(":").at(-1) === macro);
    const byDefault = this.written(element, name);
    return calls.length > 0 ? calls.map((call) => call.attribute(parameter!) ?? byDefault) : [byDefault];
  }

  /** The attribute as written, with a macro's parameters at their defaults. */
  written(element: XmlElement, name: string): Value | undefined {
    const value = element.attribute(name);
    const parameter = /^@\{(.*)\}$/.exec(value?.text ?? "")?.[1];
    if (parameter === undefined) return value;
    const declared = this.macros.get(element)?.all("attribute");
    return declared?.find((it) => it.attribute("name")?.text === parameter)?.attribute("default");
  }

  attribute(element: XmlElement, name: string): Value | undefined {
    return this.expand(this.written(element, name));
  }

  location(element: XmlElement, name: string): string | undefined {
    const text = this.attribute(element, name)?.text;
    return text === undefined ? undefined : this.resolve(text);
  }

  /** An attribute that lists paths. An entry with an unknown property costs only itself. */
  locations(element: XmlElement, name: string): string[] {
    const split = (text = ""): string[] => text.match(/(?:^[a-z]:[\\/]|[^:;])+/gi) ?? [];
    const written = this.written(element, name)?.text ?? "";
    const listed = this.properties.get(/^\$\{([^}]*)\}$/.exec(written)?.[1] ?? "")?.text ?? written;
    const entries = split(listed).flatMap((entry) => split(this.expand(unsited(entry))?.text));
    return entries.map((entry) => this.resolve(entry.trim()));
  }

  private resolve(location: string): string {
    return path.resolve(this.baseFolder, location.replaceAll("\\", "/"));
  }

  private expand(value: Value | undefined): Value | undefined {
    return interpolate(value, (name) => this.properties.get(name));
  }

  private include(project: XmlElement): void {
    if (project.name !== "project") throw new Error("it is not an Ant project");
    const { path: file } = project.file;
    this.imported.add(file);
    this.set(`ant.file.${project.attribute("name")?.text}`, unsited(file));
    this.elements.push(...project.descendants());
    for (const task of project.children) {
      if (task.name !== "target" && task.name !== "macrodef") this.defineAll(task, this.settled);
      const named = /^(import|include)$/.test(task.name) ? this.attribute(task, "file")?.text : undefined;
      const other = named && path.resolve(path.dirname(file), named);
      if (other && !this.imported.has(other) && this.listings.hasFile(other))
        this.warnings.attempt(other, () => this.include(readXml(other)));
    }
  }

  /** What is nested in a task, as in ant-contrib's `<if>`, may not run, and so settles nothing. */
  private defineAll(task: XmlElement, settled: Set<string>): void {
    this.define(task, settled);
    for (const inner of task.descendants()) this.define(inner, new Set(settled));
  }

  private define(task: XmlElement, settled: Set<string>): void {
    const offer = (name: string | undefined, value: Value | undefined, isCertain: boolean): void => {
      if (name === undefined || !value) return;
      if (task.name === "param" || !(settled.has(name) || this.settled.has(name)))
        cached(this.candidates, name, () => []).push(value);
      if (isCertain) settled.add(name);
      if (/^(load)?propert/.test(task.name)) this.set(name, value);
    };
    if (task.name === "param") offer(task.attribute("name")?.text, task.attribute("value"), false);
    if (task.name === "condition" || task.name === "available")
      for (const kind of ["value", "else"])
        offer(task.attribute("property")?.text, task.attribute(kind), kind === "else");
    if (!/^(property|loadproperties|dirname)$/.test(task.name)) return;
    const file = this.location(task, "file") ?? this.location(task, "srcfile");
    if (task.name === "dirname")
      return this.set(task.attribute("property")?.text, file ? unsited(path.dirname(file)) : undefined);
    const location = this.location(task, "location");
    offer(task.attribute("name")?.text, location === undefined ? task.attribute("value") : unsited(location), true);
    if (file === undefined || !this.listings.hasFile(file)) return;
    const prefix = task.attribute("prefix")?.text.replace(/\.?$/, ".") ?? "";
    for (const [name, value] of this.warnings.attempt(file, () => readProperties(file)) ?? [])
      offer(prefix + name, value, true);
  }

  /** Ant's properties never change: the first definition wins. */
  private set(name: string | undefined, value: Value | undefined): void {
    if (name !== undefined && value && !this.properties.has(name)) this.properties.set(name, value);
  }
}
