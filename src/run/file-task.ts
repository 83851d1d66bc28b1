import type { FileError } from "../engine/file-result.js";
import { causeOf } from "../project/files/file-problem.js";
import type { Workspace } from "./workspace.js";

export type TaskName = "rewrite" | "audit";

/** Reads its file before it first waits. It gives nothing for a file of no interest. */
type Work<Result> = (absolutePath: string) => Promise<Result | undefined>;

/** Work to do on each file, in any thread. `Setup` and `Result` are plain data. */
export interface FileTask<Setup, Result> {
  /** By which a worker finds the task. */
  readonly name: TaskName;
  /** Called once in each thread. */
  start(workspace: Workspace, setup: Setup): Promise<Work<Result>>;
  /** Whether it pays, and is safe, to work on several files side by side. */
  allowsGroups?(setup: Setup): boolean;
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

/** In characters of source. What a larger group keeps alive costs the garbage collector more than the group saves. */
const GROUP_SIZE = 250_000;

/** Works on files in groups, whose stages run side by side (see `nextStage`), or else on one at a time. */
export async function* workThrough<Result>(
  indexes: Iterable<number>,
  work: Work<Result>,
  workspace: Workspace,
  inGroups: boolean,
): AsyncGenerator<FileDone<Result>[]> {
  const group: Promise<FileDone<Result>>[] = [];
  let readBefore = workspace.charactersRead;
  for (const index of indexes) {
    group.push(attempt(work, workspace, index));
    if (inGroups && workspace.charactersRead - readBefore < GROUP_SIZE) continue;
    yield Promise.all(group.splice(0));
    readBefore = workspace.charactersRead;
  }
  yield Promise.all(group);
}

async function attempt<Result>(work: Work<Result>, workspace: Workspace, index: number): Promise<FileDone<Result>> {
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
