import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { readBuildFile } from "../project/builds/build-text.js";
import { levelOf, type LevelSetting } from "../project/builds/language-level.js";
import { LevelEdits, settingsBelow } from "../project/builds/level-edits.js";
import { isInside, repositoryAround } from "../project/files/folders.js";
import type { FileReport, RunReport } from "../report/run-report.js";
import { changeTo } from "./file-change.js";
import { fileErrorOf } from "./file-task.js";
import type { Run } from "./rewrite-project.js";
import { DecodedFile } from "./source-file.js";
import type { Workspace } from "./workspace.js";

interface Shortfall {
  readonly target: number;
  readonly settings: LevelSetting[];
}

/** The report with a warning for each module whose changed files need a higher level than its build gives them. */
export function warnOfBuildLevels({ workspace }: Run, report: RunReport): RunReport {
  const changed = report.files.filter((file) => file.change).map((file) => file.absolutePath);
  const warnings = [...shortfallsOf(changed, workspace)].map(
    ([buildFile, shortfall]) => `${describe(buildFile, shortfall, workspace)}: add --update-build to raise it`,
  );
  return { ...report, warnings: [...report.warnings, ...warnings] };
}

/** The report with the changes to build files that bring every module of the run up to its target. */
export function raiseBuildLevels({ workspace, sources }: Run, report: RunReport): RunReport {
  const edits = new LevelEdits();
  const warnings = [...report.warnings];
  for (const [buildFile, shortfall] of shortfallsOf(sources, workspace)) {
    const files = shortfall.settings.map(({ site }) => site?.file ?? buildFile);
    const isInReach = files.every((file) => isInProject(file, buildFile, workspace));
    if (!isInReach || !edits.raise(buildFile, shortfall.settings, shortfall.target))
      warnings.push(
        `${describe(buildFile, shortfall, workspace)}, and that is set outside the project: raise it by hand`,
      );
  }
  for (const { buildFile, level, levelSettings } of new Set(sources.map((file) => workspace.project.settingsFor(file))))
    if (level === undefined && levelSettings.length === 0)
      warnings.push(
        buildFile === undefined
          ? "--update-build found no readable pom.xml, Gradle file or build.xml above some of the files"
          : `${workspace.pathOf(buildFile)}: not updated, as it states no plain language level`,
      );
  const files = [...report.files, ...edits.files.map((file) => reportFor(file, edits, workspace))];
  return { ...report, files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), warnings: [...new Set(warnings)] };
}

/** By build file. */
function shortfallsOf(files: readonly string[], workspace: Workspace): Map<string, Shortfall> {
  const shortfalls = new Map<string, Shortfall>();
  const targets = new Map(files.map((file) => [workspace.project.settingsFor(file), workspace.targetFor(file)]));
  for (const [module, target] of targets) {
    const settings = settingsBelow(target, module);
    if (module.buildFile === undefined || settings.length === 0) continue;
    const other = shortfalls.get(module.buildFile);
    shortfalls.set(module.buildFile, {
      target: Math.max(target, other?.target ?? 0),
      settings: [...(other?.settings ?? []), ...settings],
    });
  }
  return shortfalls;
}

function describe(buildFile: string, { target, settings }: Shortfall, workspace: Workspace): string {
  const levels = settings.flatMap(({ written }) => levelOf(written) ?? []);
  const state = levels.length > 0 ? `level ${Math.min(...levels)}, below` : "Maven's default level, which may be below";
  return `${workspace.pathOf(buildFile)}: the build compiles at ${state} the target ${target}`;
}

/** A build may import files from anywhere, such as the user's home, and a link may lead out of the tree. */
function isInProject(file: string, buildFile: string, { plan }: Workspace): boolean {
  const real = realpathSync(file);
  const isOwn = real === file && (file === buildFile || file.endsWith("pom.xml"));
  return (
    isOwn || [plan.options.cwd, repositoryAround(buildFile), dirname(buildFile)].some((it) => it && isInside(it, real))
  );
}

function reportFor(file: string, edits: LevelEdits, workspace: Workspace): FileReport {
  const absolutePath = realpathSync(file);
  const place = { path: workspace.pathOf(absolutePath), absolutePath };
  try {
    const content = readBuildFile(file);
    const decoded = new DecodedFile(place.path, absolutePath, content.bytes, content);
    const output = edits.apply(file, decoded.text);
    return { ...place, findings: [], change: changeTo(output, decoded), text: { original: decoded.text, output } };
  } catch (error) {
    return { ...place, findings: [], error: fileErrorOf(error) };
  }
}
