import type { ActiveTransform } from "../engine/file-result.js";
import { FileProblem } from "../project/files/file-problem.js";
import { digestOf } from "../project/files/replace-file.js";
import type { FileReport, RunReport } from "../report/run-report.js";
import { fileErrorOf, ranOutOfStack } from "./file-task.js";
import { runInWorker, runPool, type ProgressListener } from "./pool.js";
import rewriteTask, { FileRewriter, type FixChoice } from "./rewrite-task.js";
import type { RunOptions } from "./run-options.js";
import { chooseTransforms } from "./transform-choice.js";
import type { Workspace } from "./workspace.js";

export interface Run {
  readonly report: RunReport;
  readonly options: RunOptions;
  /** All files that were looked at, absolute. */
  readonly sources: readonly string[];
  readonly workspace: Workspace;
  /** The same file with only some of its fixes. */
  rewriteAgain(file: FileReport, choice: FixChoice): Promise<FileReport>;
}

/**
 * Works out every file's rewrite and writes nothing: threads read each other's sources for their types, so a file that
 * changed early would make the result depend on timing.
 */
export async function rewriteProject(options: RunOptions, onProgress?: ProgressListener): Promise<Run> {
  const transforms = await chooseTransforms(options.transforms ?? {}, options.cwd);
  const { workspace, results: files } = await runPool(rewriteTask, { options }, options, onProgress);
  const { plan } = workspace;
  const rewriter = new FileRewriter(workspace, options, transforms);

  async function rewriteAgain({ path, absolutePath, change }: FileReport, choice: FixChoice): Promise<FileReport> {
    try {
      const source = workspace.read(absolutePath);
      if (change?.content && change.content.originalDigest !== digestOf(source.bytes))
        throw new FileProblem("the file has changed on disk since it was read");
      const report = await rewriter.rewrite(source, choice);
      if (!ranOutOfStack(report)) return report;
      const [outcome] = await runInWorker(rewriteTask, { options, choice }, plan, [absolutePath]);
      return outcome?.result ?? report;
    } catch (error) {
      return rewriteTask.failed({ path, absolutePath }, fileErrorOf(error));
    }
  }

  const report: RunReport = {
    fileCount: plan.files.length,
    files,
    transforms: transforms.map(({ transform: { id, summary } }) => ({ id, summary })),
    warnings: [...plan.warnings, ...tooNewWarnings(transforms, options, workspace)],
  };
  return { report, options, sources: plan.files, workspace, rewriteAgain };
}

/** A transform that was asked for by name and could run nowhere would otherwise look as if it had found nothing. */
function tooNewWarnings(transforms: readonly ActiveTransform[], options: RunOptions, workspace: Workspace): string[] {
  const { files } = workspace.plan;
  return transforms.flatMap(({ transform: { id, since = 0 }, loadedFrom }) => {
    const wasNamed = loadedFrom !== undefined || options.transforms?.only?.includes(id);
    const ranNowhere = wasNamed && files.length > 0 && files.every((file) => workspace.targetFor(file) < since);
    return ranNowhere ? [`${id} did not run: it needs --target ${since} or later`] : [];
  });
}
