import path from "node:path";
import type { Warnings } from "../../warnings.js";
import type { BuildModule, Dependencies, SourceSet } from "../build-module.js";
import { compilerEncoding, compilerLevel, pluginsNamed } from "./compiler-settings.js";
import { resolveGraph, warnOfMissing } from "./dependency-graph.js";
import type { PomLoader } from "./pom-loader.js";
import { keyOf, type Dependency, type Pom } from "./pom.js";
import { possibleModels } from "./profiles.js";

const DOWNLOAD = "mvn dependency:resolve";
const MAIN_SCOPES = ["compile", "provided", "system"];
const TEST_SCOPES = [...MAIN_SCOPES, "runtime", "test"];

export function mavenModule(pom: Pom, loader: PomLoader, warnings: Warnings): BuildModule {
  const models = possibleModels(pom, warnings);
  const sourceSet = (isTest: boolean): SourceSet => ({
    folders: sourceFolders(pom, isTest),
    ...compilerLevel(models, isTest),
    encoding: compilerEncoding(models, isTest),
    dependencies: () => dependenciesOf(pom, isTest, loader, warnings),
  });
  return { buildFile: pom.file, folder: pom.folder, sourceSets: [sourceSet(false), sourceSet(true)] };
}

function sourceFolders(pom: Pom, isTest: boolean): string[] {
  const [element, usual, generated, goal] = isTest
    ? ["testSourceDirectory", "src/test/java", "generated-test-sources", "add-test-source"]
    : ["sourceDirectory", "src/main/java", "generated-sources", "add-source"];
  const added = pluginsNamed("build-helper-maven-plugin", pom)
    .flatMap((plugin) => plugin.all("executions/execution"))
    .filter((execution) => execution.all("goals/goal").some((it) => it.value.text === goal))
    .flatMap((execution) => execution.all("configuration/sources/source"));
  return [
    pom.valueOf(pom.all(`build/${element}`)[0])?.text ?? usual,
    ...added.flatMap((source) => pom.valueOf(source)?.text ?? []),
    `${pom.property("project.build.directory")?.text ?? "target"}/${generated}`,
  ].map((folder) => path.resolve(pom.folder, folder.replaceAll("\\", "/")));
}

function dependenciesOf(pom: Pom, isTest: boolean, loader: PomLoader, warnings: Warnings): Dependencies {
  const reactor = loader.reactorOf(pom);
  const direct = loader.dependenciesOf(pom, reactor);
  const rules = { reactor, managed: loader.managedBy(pom, reactor), scopes: TEST_SCOPES };
  // Maven chooses among versions once, over all scopes. What the main sources then reach is theirs.
  const all = resolveGraph(direct, rules, loader);
  const pinned = new Map(
    [...all].map(([key, { dependency }]) => [key, { version: dependency.version, exclusions: dependency.exclusions }]),
  );
  const isForMain = ({ scope }: Dependency): boolean => MAIN_SCOPES.includes(scope!);
  const reached = isTest
    ? all
    : resolveGraph(direct.filter(isForMain), { ...rules, pinned, scopes: MAIN_SCOPES }, loader);
  const withheld = isTest ? [] : direct.filter((it) => !isForMain(it)).map(keyOf);
  const visible = [...all].filter(([key]) => reached.has(key) && !withheld.includes(key)).map(([, found]) => found);

  if (pom.missingParent) warnings.addMissing(`the parent pom ${pom.missingParent}`, DOWNLOAD);
  warnOfMissing(all.values(), DOWNLOAD, warnings);
  const modules = visible.flatMap(({ module, dependency: { classifier, type } }) =>
    module && type !== "pom" ? [sourceFolders(module, classifier === "tests")] : [],
  );
  return {
    upstream: isTest ? [sourceFolders(pom, false), ...modules] : modules,
    classpath: visible.flatMap(({ jar }) => (jar ? [[path.resolve(pom.folder, jar)]] : [])),
    isComplete: true,
  };
}
