import type { FileError } from "../engine/file-result.js";
import { causeOf } from "../project/files/file-problem.js";
import type { Workspace } from "./workspace.js";

export type TaskName = "rewrite" | "audit";

/** Work to do on each file, in any thread. `Setup` and `Result` are plain data. */
export interface FileTask<Setup, Result> {
  /** By which a worker finds the task. */
  readonly name: TaskName;
  /** Called once in each thread. The function it gives returns nothing for a file of no interest. */
  start(workspace: Workspace, setup: Setup): Promise<(absolutePath: string) => Promise<Result | undefined>>;
  /** The result for a file whose work threw, or cost a worker its life. */
  failed(file: { readonly path: string; readonly absolutePath: string }, error: FileError): Result;
}

/** What a thread says about each file. */
export interface FileDone<Result> {
  readonly index: number;
  readonly result?: Result;
  readonly error?: FileError;
  readonly warnings: readonly string[];
}

export async function attempt<Result>(
  work: (absolutePath: string) => Promise<Result | undefined>,
  workspace: Workspace,
  index: number,
): Promise<FileDone<Result>> {
  try {
    return { index, result: await work(workspace.plan.files[index]!), warnings: workspace.takeWarnings() };
  } catch (error) {
    return { index, error: fileErrorOf(error), warnings: workspace.takeWarnings() };
  }
}

export function fileErrorOf(thrown: unknown): FileError {
  const { line, column } = (thrown ?? {}) as Partial<FileError>;
  return { message: causeOf(thrown), line, column };
}

/** The main thread has a smaller stack than the workers, so it passes such a file on to one. */
export function ranOutOfStack(outcome: unknown): boolean {
  return /call stack size/.test((outcome as { error?: FileError } | undefined)?.error?.message ?? "");
}
