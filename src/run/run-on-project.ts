import { realpathSync } from "node:fs";
import { jsonErrors, jsonFindings, type JsonError, type JsonFinding } from "../report/json-report.js";
import { patchOf } from "../report/run-report.js";
import { flagExclusion } from "./exclusions.js";
import { rewriteProject } from "./rewrite-project.js";
import { checkTarget, type LibraryOptions } from "./library-options.js";
import { UsageError } from "./usage-error.js";
import { writeChanges } from "./write-changes.js";

/** Each member means what the flag of its name does. javalift.json is not read. */
export interface ProjectOptions extends LibraryOptions {
  /** Files, folders and packages, as for `--transform`: every thread loads them for itself. */
  readonly transforms?: readonly string[];
  /** Where relative paths start, in the options and in the result. Default: the current folder. */
  readonly cwd?: string;
  readonly write?: boolean;
  readonly classpath?: readonly string[];
  readonly sourcepath?: readonly string[];
  readonly exclude?: readonly string[];
  readonly encoding?: string;
  readonly jobs?: number;
}

export interface ProjectResult {
  /** How many files were looked at. */
  readonly files: number;
  /** The files that change. */
  readonly changed: readonly string[];
  /** A unified diff, each file's part in that file's encoding. */
  readonly patch: Uint8Array;
  readonly findings: readonly JsonFinding[];
  readonly errors: readonly JsonError[];
  readonly warnings: readonly string[];
}

/** Does what the command line does for these files and folders. It prints nothing, and writes only under `write`. */
export async function runOnProject(paths: readonly string[], settings: ProjectOptions = {}): Promise<ProjectResult> {
  const { target, unsafe, classpath, sourcepath, encoding, jobs, only, skip, options, transforms: modules } = settings;
  checkTarget(target);
  if (!Array.isArray(paths)) throw new UsageError("runOnProject takes an array of paths");
  if (modules?.some((module) => typeof module !== "string"))
    throw new UsageError(
      "runOnProject takes the paths of transforms, since an object cannot be sent to another thread",
    );
  const cwd = realpathSync(settings.cwd ?? ".");
  const run = await rewriteProject({
    ...{ cwd, paths, target, unsafe, classpath, sourcepath, encoding, jobs },
    exclude: settings.exclude?.map((pattern) => flagExclusion(pattern, cwd)),
    onlyPreviews: !settings.write,
    transforms: { only, skip, options, modules },
  });
  const report = settings.write ? await writeChanges(run.report) : run.report;
  const { fileCount, files, warnings } = report;
  return {
    files: fileCount,
    changed: files.filter((file) => file.change).map((file) => file.path),
    patch: patchOf(report),
    findings: jsonFindings(files),
    errors: jsonErrors(files),
    warnings,
  };
}
