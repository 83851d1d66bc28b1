import type { Listings } from "../../listings.js";
import { firstFew, type Warnings } from "../../warnings.js";
import type { BuildModule, Dependencies, SourceSet } from "../build-module.js";
import { warnOfMissing } from "../maven/dependency-graph.js";
import { keyOf } from "../maven/pom.js";
import { compilerSettings } from "./compiler-settings.js";
import type { GradleBuild } from "./gradle-build.js";
import { DeclaredDependencies } from "./gradle-dependencies.js";
import type { GradleProject } from "./gradle-project.js";
import type { MetadataReader } from "./module-metadata.js";
import { moduleOf, type Request } from "./requests.js";
import { resolutionRules } from "./resolution-rules.js";
import { resolve, type ResolutionRules } from "./resolution.js";
import { hasPlainFolders, sourceFolders, sourceSetNames } from "./source-sets.js";
import { springVersions } from "./spring-management.js";

const DOWNLOAD = "gradle testClasses";

interface Tools {
  readonly metadata: MetadataReader;
  readonly listings: Listings;
  readonly warnings: Warnings;
}

export function gradleModule(project: GradleProject, build: GradleBuild, tools: Tools): BuildModule {
  const own = sourceSetNames(project).map((name): SourceSet => {
    const { doubts, ...settings } = compilerSettings(project, name);
    const dependencies = (): Dependencies => {
      // Only now is it clear that these sources are to be edited.
      for (const { file, message } of doubts) tools.warnings.add(file, message);
      return dependenciesOf(project, name, build, tools);
    };
    return { folders: sourceFolders(project, name), ...settings, dependencies };
  });
  // A folder of several source sets has to compile in each.
  const sourceSets = own.map((set) => {
    const sharers = own.filter((other) => other === set || other.folders.some((it) => set.folders.includes(it)));
    const { level } = sharers.toSorted((a, b) => (a.level ?? 0) - (b.level ?? 0))[0]!;
    return { ...set, level, levelSettings: sharers.flatMap(({ levelSettings }) => levelSettings) };
  });
  return { buildFile: project.buildFile, folder: project.folder, sourceSets };
}

function dependenciesOf(project: GradleProject, sourceSet: string, build: GradleBuild, tools: Tools): Dependencies {
  const { metadata, listings, warnings } = tools;
  const declared = new DeclaredDependencies(project, sourceSet, build, listings);
  const { forced, exclusions, constraints, doubts } = resolutionRules(
    project,
    sourceSet,
    declared.configurations,
    build,
  );
  for (const { file, message } of doubts) warnings.add(file, message);
  const managed = springVersions(project, build, metadata.loader);
  // Spring's plugin yields to a version that the project itself declares.
  for (const request of declared.ownRequests.filter((it) => it.version && managed.has(moduleOf(it))))
    managed.set(moduleOf(request), request.version);
  const libraries = resolveSurely(
    [...declared.requests, ...constraints],
    { forced: new Map([...managed, ...forced]), exclusions },
    metadata,
  );
  const absent = declared.requests.filter((it) => it.role === "platform" && metadata.read(it).requests.length === 0);
  for (const platform of absent) warnings.addMissing(`${moduleOf(platform)}:${platform.version}`, DOWNLOAD);
  // A platform that is not downloaded explains the versions that are lacking.
  const open = libraries.filter(({ version }) => version === undefined && absent.length === 0).map(moduleOf);
  if (open.length > 0) {
    const names = firstFew(open);
    warnings.add(project.buildFile, `no plain version for ${names}, so some types are unknown; --classpath adds jars`);
  }
  const resolved = libraries
    .filter(({ version }) => version !== undefined)
    .map((dependency) => {
      const jar = dependency.type === "pom" ? undefined : metadata.loader.repository.jarOf(dependency);
      return { dependency, module: undefined, jar };
    });
  warnOfMissing(resolved, DOWNLOAD, warnings);
  return {
    upstream: declared.upstream.map((it) => sourceFolders(it.project, it.sourceSet)),
    classpath: [...declared.files, ...resolved.flatMap(({ jar }) => (jar ? [[jar]] : []))],
    // Plugins wire other source sets up in ways that the script does not show.
    isComplete: /^(main|test|testFixtures)$/.test(sourceSet) && declared.arePlain && hasPlainFolders(project),
  };
}

/** A library whose version depends on which conditional declarations run is left without one. */
function resolveSurely(requests: readonly Request[], rules: ResolutionRules, metadata: MetadataReader): Request[] {
  const all = resolve(requests, rules, metadata);
  const sure = requests.filter(({ isConditional }) => !isConditional);
  if (sure.length === requests.length) return [...all.values()];
  const cases = [[], ...requests.flatMap((it) => (it.isConditional ? [[it]] : []))];
  const outcomes = cases.map((more) => resolve([...sure, ...more], rules, metadata));
  return [...all.values()].map((library) => {
    const versions = outcomes.map((outcome) => outcome.get(keyOf(library))?.version ?? library.version);
    return versions.every((version) => version === library.version) ? library : { ...library, version: undefined };
  });
}
