import path from "node:path";
import { readBuildFile } from "../build-text.js";
import { inside, itemsOf, partOf, split, stringsIn } from "./code.js";
import type { Doubt } from "./compiler-settings.js";
import { configurationAt, configurationOf } from "./configurations.js";
import type { GradleBuild } from "./gradle-build.js";
import type { GradleProject } from "./gradle-project.js";
import { requestOf, type Request } from "./requests.js";
import type { ResolutionRules } from "./resolution.js";
import { CONDITION, flattened, isConditional, type Statement } from "./statements.js";

interface ScriptRules extends ResolutionRules {
  /** The versions that are forced under a condition. */
  readonly constraints: readonly Request[];
  readonly doubts: readonly Doubt[];
}

const REQUESTED = /^(?:\w+\.)?requested\.(group|name)\s*==\s*["']([\w.-]+)["']$/;

/** What `configurations` blocks and the lock file lay down for the class path of a source set. */
export function resolutionRules(
  project: GradleProject,
  sourceSet: string,
  configurations: ReadonlySet<string>,
  build: GradleBuild,
): ScriptRules {
  const classPath = configurationOf(sourceSet, "compileClasspath");
  const forced = new Map<string, string | undefined>();
  const exclusions: string[] = [];
  const constraints: Request[] = [];
  const doubts: Doubt[] = [];
  for (const statement of project.statements) {
    const name = configurationAt(statement);
    if (name === undefined || (name !== "all" && !configurations.has(name))) continue;
    if (!isConditional(statement)) exclusions.push(...exclusionOf(statement).filter((it) => it !== "*:*"));
    // Unlike exclusions, a strategy is not inherited.
    if ((name !== "all" && name !== classPath) || !flattened(statement).includes("resolutionStrategy")) continue;
    const versions = versionsForcedBy(statement, project, build);
    const isOpen = isConditional(statement) && !statement.text.includes("useVersion");
    for (const [module, version] of versions ?? [])
      if (isOpen && version)
        constraints.push({ ...requestOf(`${module}:${version}!!`, "constraint"), isConditional: true });
      else forced.set(module, version);
    const message = "a resolution rule takes running the build, so some jars may be of other versions than Gradle's";
    if (!versions) doubts.push({ file: statement.file, message });
  }
  const locks = build.readIfPresent(path.join(project.folder, "gradle.lockfile"), readBuildFile)?.text ?? "";
  for (const [, name, version, users] of locks.matchAll(/^([^#:\s]+:[^:\s]+):([^=\s]+)=(.*)/gm))
    if (users!.split(",").includes(classPath)) forced.set(name!, version);
  return { forced, exclusions, constraints, doubts };
}

/** As `group:artifact`, either of which may be `*`. */
export function exclusionOf({ text }: Statement): string[] {
  if (/^(transitive|isTransitive)\s*=\s*false/.test(text)) return ["*:*"];
  const part = (key: string): string => new RegExp(`${key}\\s*[:=]\\s*["']([^"']*)`).exec(text)?.[1] ?? "*";
  return /(^|\.)exclude\b.*\b(group|module)\b/s.test(text) ? [`${part("group")}:${part("module")}`] : [];
}

/** Undefined if the statement changes modules, and the text does not tell which. */
function versionsForcedBy(
  statement: Statement,
  project: GradleProject,
  build: GradleBuild,
): [string, string | undefined][] | undefined {
  const call = /(?:^|\.)(force|forcedModules|useVersion|useTarget|substitute)\b\s*=?/.exec(statement.text);
  if (!call) return [];
  const rest = partOf(statement, call.index + call[0].length);
  if (call[1] === "useVersion") {
    const tests = statement.blocks
      .filter((head) => CONDITION.test(head))
      .flatMap((text) => split(inside({ ...rest, text }, /^(else\s+)?if$/) ?? { ...rest, text }, /&&/g))
      .map(({ text }) => REQUESTED.exec(text));
    const part = (key: string): string => tests.find((test) => test?.[1] === key)?.[2] ?? "*";
    if (!tests.some(Boolean)) return undefined;
    return [[`${part("group")}:${part("name")}`, tests.every(Boolean) ? project.textOf(rest, statement) : undefined]];
  }
  if (!call[1]!.startsWith("force")) {
    const [replaced, replacement = ""] = call[1] === "substitute" ? stringsIn(rest.text) : [];
    const name = replaced?.split(":", 2).join(":");
    const isPlain = replaced === name && replacement.startsWith(`${name}:`) && !replacement.includes("$");
    return name === undefined ? undefined : [[name, isPlain ? replacement.split(":")[2] : undefined]];
  }
  const notations = itemsOf(inside(rest, /^$/) ?? rest).flatMap(
    (it) => build.catalog?.libraries.get(it.text) ?? project.textOf(it, statement),
  );
  if (notations.includes(undefined)) return undefined;
  return notations.map((notation) => {
    const [group, artifact, version] = notation!.replace("!!", "").split(":");
    return [`${group}:${artifact}`, version];
  });
}
