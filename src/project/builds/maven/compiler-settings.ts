import type { Value } from "../build-text.js";
import { optionAmong, soleEncoding } from "../javac-options.js";
import {
  levelOf,
  lowestLevel,
  notBelow,
  settingsOf,
  type LanguageLevel,
  type LevelSetting,
} from "../language-level.js";
import type { XmlElement } from "../xml.js";
import { isProjectPom } from "./pom-loader.js";
import { Pom } from "./pom.js";
import { compareVersions } from "./versions.js";

/** What Spring Boot's and Apache Commons' parents pass to the compiler. They stand in when the parent is missing. */
const CUSTOMARY: Readonly<Record<string, readonly string[]>> = {
  source: ["java.version", "maven.compile.source"],
  target: ["maven.compile.target"],
};
const UNSTATED: readonly LevelSetting[] = ["source", "target"].map((name) => ({
  written: "",
  site: undefined,
  property: `maven.compiler.${name}`,
}));

/** A plugin's declarations, those that override first. */
export function pluginsNamed(name: string, pom: Pom): XmlElement[] {
  const plugins = [...pom.all("build/plugins/plugin"), ...pom.all("build/pluginManagement/plugins/plugin")];
  return plugins.filter((plugin) => plugin.text("artifactId") === name && reaches(plugin, pom));
}

export function compilerEncoding(models: readonly Pom[], isTest: boolean): string | undefined {
  const encodingIn = (holders: XmlElement[], pom: Pom): Value | undefined =>
    argument("encoding", holders, pom) ??
    pom.valueOf(configured("encoding", holders)) ??
    pom.property("encoding") ??
    pom.property("project.build.sourceEncoding");
  return soleEncoding(models.flatMap((pom) => compilations(pom, isTest).map((holders) => encodingIn(holders, pom))));
}

export function compilerLevel(models: readonly Pom[], isTest: boolean): LanguageLevel {
  const pom = models[0]!;
  const valuesIn = (model: Pom): (Value | undefined)[][] =>
    compilations(model, isTest)
      .map((holders) => levelValues(holders, model, isTest))
      .map((values) => notBelow(values[0], values));
  const stated = models.flatMap(valuesIn);
  const deciding = stated.map(([release, source]) => (levelOf(release?.text) ? release : source));
  // A profile that another JDK or a flag switches on must not keep the old level.
  const inProfiles = ownProfiles(pom).flatMap((profile) => valuesIn(new Pom(pom.project, pom, [profile])).flat());
  const isUnstated = !pom.missingParent && stated[0]!.every((value) => value === undefined);
  return {
    level: deciding.every((value) => levelOf(value?.text)) ? lowestLevel(deciding) : undefined,
    levelSettings: [
      ...(isUnstated ? UNSTATED : []),
      ...settingsOf(stated.flat(), (file) => !file.endsWith(".pom")),
      ...settingsOf(inProfiles, isProjectPom).filter(({ site }) => site),
    ],
  };
}

/**
 * For each execution that compiles the sources, the elements that configure it, those that override first. There may
 * be several: a library for Java 8 compiles everything once more at 9, for its module-info.java.
 */
function compilations(pom: Pom, isTest: boolean): XmlElement[][] {
  const goal = isTest ? "testCompile" : "compile";
  const plugins = pluginsNamed("maven-compiler-plugin", pom);
  const executions = plugins.flatMap((plugin) => plugin.all("executions/execution")).filter((it) => reaches(it, pom));
  const withGoal = executions.filter((it) => it.all("goals/goal").some(({ value }) => value.text === goal));
  const [standard, ...others] = [...new Set([`default-${goal}`, ...withGoal.map((it) => it.text("id"))])].map((id) => [
    ...executions.filter((it) => it.text("id") === id),
    ...plugins,
  ]);
  const levelIn = (holders: XmlElement[]): number => lowestLevel(levelValues(holders, pom, isTest).slice(0, 2)) ?? 0;
  // Folders of their own mostly hold the variants for later JDKs, which must keep their levels.
  const shared = others.filter((it) => !configured("compileSourceRoots", it) || levelIn(it) < levelIn(standard!));
  const isOff = standard!.map((it) => it.text("phase")).find(Boolean) === "none";
  return isOff && shared.length > 0 ? shared : [standard!, ...shared];
}

function levelValues(holders: readonly XmlElement[], pom: Pom, isTest: boolean): (Value | undefined)[] {
  const parameter = (name: string): Value | undefined => {
    const element = configured(name, holders);
    return element ? (pom.valueOf(element) ?? element.value) : pom.property(`maven.compiler.${name}`);
  };
  const version = pom.valueOf(holders.flatMap((it) => it.all("version"))[0])?.text;
  return ["release", "source", "target"].map((name) => {
    const given = argument(name, holders, pom);
    // The plugin ignores `release` before 3.6.
    if (given || (name === "release" && version && compareVersions(version, "3.6") < 0)) return given;
    const forTests = isTest ? parameter(`test${name[0]!.toUpperCase()}${name.slice(1)}`) : undefined;
    const customary = pom.missingParent ? (CUSTOMARY[name] ?? []).map((other) => pom.property(other)) : [];
    return forTests ?? parameter(name) ?? customary.find((value) => value);
  });
}

/** An option that the build passes to javac itself. It comes after those of the plugin, and so wins. */
function argument(name: string, holders: readonly XmlElement[], pom: Pom): Value | undefined {
  const args = [...(configured("compilerArgs", holders)?.children ?? []), configured("compilerArgument", holders)];
  const values = args.flatMap((it) => it?.value ?? []);
  const listed = optionAmong(name, values, (it) => pom.expand(it));
  return listed ?? pom.valueOf(configured("compilerArguments", holders)?.all(name)[0]);
}

/** An empty element inherits its value, unless `combine.self` cuts that off. */
function configured(name: string, holders: readonly XmlElement[]): XmlElement | undefined {
  const overrides = (element: XmlElement): boolean => element.attribute("combine.self")?.text === "override";
  for (const configuration of holders.flatMap((holder) => holder.all("configuration"))) {
    const element = configuration.all(name).find((it) => it.value.text || it.children.length > 0 || overrides(it));
    if (element || overrides(configuration)) return element;
  }
  return undefined;
}

function reaches(pluginOrExecution: XmlElement, pom: Pom): boolean {
  return pluginOrExecution.file.path === pom.file || pluginOrExecution.text("inherited") !== "false";
}

function ownProfiles(pom: Pom): XmlElement[] {
  return pom.all("profiles/profile").filter((profile) => isProjectPom(profile.file.path));
}
