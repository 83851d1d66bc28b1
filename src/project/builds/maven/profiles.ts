import { existsSync } from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../../files/folders.js";
import type { Warnings } from "../../warnings.js";
import { readBuildFile, valueAt, type Value } from "../build-text.js";
import type { XmlElement } from "../xml.js";
import { Pom } from "./pom.js";
import { isInRange, isRange } from "./versions.js";

const JDKS = ["1.8.0", "11.0.1", "17.0.1", "21.0.1", "25.0.1"];
const OPTION =
  /^#.*|(?<!\S)(?:(?:-D|--define)[\s=]*([^\s=]+)(?:="?([^\s"]*))?|(?:-P|--activate-profiles)[\s=]*(\S+))/dgm;

/** The models that a plain `mvn compile` may build: the text does not tell which JDK or system runs it. */
export function possibleModels(pom: Pom, warnings: Warnings): Pom[] {
  const { defines, chosen } = mavenConfig(pom.folder, warnings);
  const holds = (condition: XmlElement, jdk: string, isItsSystem: boolean): boolean => {
    const text = (name: string): string => pom.valueOf(condition.all(name)[0])?.text ?? "";
    const exists = (name: string): boolean => existsSync(path.resolve(pom.folder, text(name)));
    if (condition.name === "jdk")
      return negatable(condition.value.text, (it) => (isRange(it) ? isInRange(jdk, it) : jdk.startsWith(it)));
    if (condition.name === "file") return text("exists") ? exists("exists") : !exists("missing");
    if (condition.name !== "property") return isItsSystem;
    if (!text("value")) return negatable(text("name"), (it) => defines.has(it));
    return negatable(text("value"), (it) => defines.get(text("name"))?.text === it);
  };
  const model = ({ project, parent }: Pom, jdk: string, isItsSystem: boolean): Pom => {
    const profiles = project.all("profiles/profile").filter((it) => !chosen.includes(`!${it.text("id")}`));
    const active = profiles.filter((profile) => {
      const conditions = profile.all("activation")[0]?.children.filter(({ name }) => name !== "activeByDefault") ?? [];
      const isMet = conditions.length > 0 && conditions.every((it) => holds(it, jdk, isItsSystem));
      return isMet || chosen.includes(profile.text("id") ?? "default");
    });
    // Any active profile switches off the default ones of its pom.
    const used = active.length > 0 ? active : profiles.filter((it) => it.text("activation/activeByDefault") === "true");
    return new Pom(project, parent && model(parent, jdk, isItsSystem), used, defines);
  };
  const models = [...JDKS.map((jdk) => model(pom, jdk, false)), model(pom, JDKS.at(-1)!, true)];
  return models.filter((it, index) => models.findIndex((other) => hasSameLayers(it, other)) === index);
}

function hasSameLayers({ layers }: Pom, other: Pom): boolean {
  return layers.length === other.layers.length && layers.every((layer, index) => layer === other.layers[index]);
}

function negatable(written: string, test: (text: string) => boolean): boolean {
  return written.startsWith("!") ? !test(written.slice(1)) : test(written);
}

/** The `-D` and `-P` options that every run gets. */
function mavenConfig(folder: string, warnings: Warnings): { defines: Map<string, Value>; chosen: string[] } {
  const file = foldersUpFrom(folder)
    .map((it) => path.join(it, ".mvn/maven.config"))
    .find(existsSync);
  const options = [...((file && warnings.attempt(file, () => readBuildFile(file).text)) ?? "").matchAll(OPTION)];
  const defines = new Map<string, Value>();
  for (const { 1: name, 2: text, indices } of options)
    if (name) defines.set(name, text ? valueAt(file!, indices![2]![0], text) : { text: text ?? "true", sites: [] });
  return { defines, chosen: options.flatMap((it) => it[3]?.split(",") ?? []).map((id) => id.replace(/^-/, "!")) };
}
