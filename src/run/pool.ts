import { setImmediate as nextTurn } from "node:timers/promises";
import { Crew } from "./crew.js";
import type { InputOptions } from "./run-options.js";
import { ranOutOfStack, workThrough, type FileDone, type FileTask } from "./file-task.js";
import { WorkQueue } from "./work-queue.js";
import { planWorkspace, Workspace, type WorkspacePlan } from "./workspace.js";

export type ProgressListener = (done: number, total: number) => void;

const MAIN_THREAD = 1;
/** How long the main thread works before it reads the workers' messages. */
const TURN_MS = 50;

/**
 * Does a task for each file of the input, on the main thread and in as many workers as pay off. The results are in the
 * files' order, whichever thread made them. Warnings are added to the plan's.
 */
export function runPool<Setup, Result>(
  task: FileTask<Setup, Result>,
  setup: Setup,
  input: InputOptions,
  onProgress?: ProgressListener,
): Promise<{ workspace: Workspace; results: Result[] }> {
  return Crew.during(async (crew) => {
    const workspace = new Workspace(await planWorkspace(input, (threads) => crew.startUpTo(threads - 1)));
    const outcomes = await new Pool(task, setup, workspace.plan, crew, onProgress).run(workspace);
    return { workspace, results: resultsOf(task, outcomes, workspace) };
  });
}

function resultsOf<Setup, Result>(
  task: FileTask<Setup, Result>,
  outcomes: readonly FileDone<Result>[],
  workspace: Workspace,
): Result[] {
  const { plan } = workspace;
  const warnings = new Set([...plan.warnings, ...workspace.takeWarnings(), ...outcomes.flatMap((it) => it.warnings)]);
  plan.warnings.splice(0, Infinity, ...[...warnings].sort());

  const failure = (absolutePath: string, error: NonNullable<FileDone<Result>["error"]>): Result =>
    task.failed({ path: workspace.pathOf(absolutePath), absolutePath }, error);
  return [
    ...plan.unreadable.map(({ path, message }) => failure(path, { message })),
    ...outcomes.flatMap(({ index, result, error }) => (error ? [failure(plan.files[index]!, error)] : (result ?? []))),
  ];
}

/** Does a task for some files, one at a time, in one worker, which has a larger stack than the main thread. */
export function runInWorker<Setup, Result>(
  task: FileTask<Setup, Result>,
  setup: Setup,
  plan: WorkspacePlan,
  files: readonly string[],
): Promise<FileDone<Result>[]> {
  return Crew.during((crew) => new Pool(task, setup, { ...plan, files }, crew).runWithoutMainThread());
}

class Pool<Setup, Result> {
  private readonly queue: WorkQueue;
  private readonly outcomes = new Map<number, FileDone<Result>>();
  private lastThread = MAIN_THREAD;
  private isAbandoned = false;

  constructor(
    private readonly task: FileTask<Setup, Result>,
    private readonly setup: Setup,
    private readonly plan: WorkspacePlan,
    private readonly crew: Crew,
    private readonly onProgress?: ProgressListener,
  ) {
    this.queue = WorkQueue.ofSize(plan.files.length);
  }

  async run(workspace: Workspace): Promise<FileDone<Result>[]> {
    const { threads, files } = this.plan;
    const starts = Array.from({ length: threads - 1 }, (_, index) =>
      Math.floor((files.length * (index + 1)) / threads),
    );
    const inGroups = this.task.allowsGroups?.(this.setup) ?? false;
    try {
      const workers = starts.map((start) => this.employWorker(start, inGroups));
      await Promise.all([...workers, this.workHere(workspace, inGroups)]);
    } catch (error) {
      this.isAbandoned = true;
      throw error;
    }
    return files.map((_, index) => this.outcomes.get(index)!);
  }

  async runWithoutMainThread(): Promise<FileDone<Result>[]> {
    const cause = await this.employWorker(0, false);
    return this.plan.files.map((_, index) => this.outcomes.get(index) ?? lostWith(cause, index));
  }

  private async workHere(workspace: Workspace, inGroups: boolean): Promise<void> {
    const work = await this.task.start(workspace, this.setup);
    const tooDeep: number[] = [];
    let turnEnds = performance.now() + TURN_MS;
    for await (const outcomes of workThrough(this.queue.claims(MAIN_THREAD, 0), work, workspace, inGroups)) {
      // A string cut from a file's text keeps all of that text alive; a copy does not.
      for (const outcome of structuredClone(outcomes))
        if (ranOutOfStack(outcome) || ranOutOfStack(outcome.result)) tooDeep.push(outcome.index);
        else this.record(outcome);
      if (performance.now() < turnEnds) continue;
      await nextTurn();
      turnEnds = performance.now() + TURN_MS;
    }
    if (tooDeep.length > 0) await this.redoInWorker(tooDeep);
  }

  /** If the worker dies on a file, that file fails and another worker goes on. Gives the reason for the last exit. */
  private async employWorker(start: number, inGroups: boolean): Promise<string> {
    const thread = ++this.lastThread;
    const { task, setup, plan, queue } = this;
    const order = { taskName: task.name, setup, plan, queue: queue.memory, thread, start, inGroups };
    const cause = await this.crew.employ(order, (outcomes: FileDone<Result>[]) =>
      outcomes.forEach((outcome) => this.record(outcome)),
    );
    const lost = queue.claimedBy(thread).filter((index) => !this.outcomes.has(index));
    if (lost.length === 0 || this.isAbandoned) return cause;
    // Only a second try tells which file of a group it was.
    if (lost.length > 1) await this.redoInWorker(lost);
    else this.record(lostWith(cause, lost[0]!));
    return this.employWorker(lost.at(-1)! + 1, inGroups);
  }

  private async redoInWorker(indexes: readonly number[]): Promise<void> {
    const files = indexes.map((index) => this.plan.files[index]!);
    for (const outcome of await runInWorker(this.task, this.setup, this.plan, files))
      this.record({ ...outcome, index: indexes[outcome.index]! });
  }

  private record(outcome: FileDone<Result>): void {
    this.outcomes.set(outcome.index, outcome);
    this.onProgress?.(this.outcomes.size, this.plan.files.length);
  }
}

function lostWith(cause: string, index: number): FileDone<never> {
  return { index, error: { message: `a worker thread stopped at this file: ${cause}` }, warnings: [] };
}
