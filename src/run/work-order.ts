import { Console } from "node:console";
import { once } from "node:events";
import { parentPort } from "node:worker_threads";
import { workThrough, type FileTask, type TaskName } from "./file-task.js";
import { WorkQueue } from "./work-queue.js";
import { Workspace, type WorkspacePlan } from "./workspace.js";

/** What a worker is told to do. */
export interface WorkOrder {
  readonly taskName: TaskName;
  readonly setup: unknown;
  readonly plan: WorkspacePlan;
  readonly queue: SharedArrayBuffer;
  readonly thread: number;
  readonly start: number;
  readonly inGroups: boolean;
}

const TASKS: Record<TaskName, () => Promise<{ default: FileTask<unknown, unknown> }>> = {
  rewrite: () => import("./rewrite-task.js"),
  audit: () => import("./audit-task.js"),
};

/** Does a worker thread's share of the files, and ends the thread. */
export async function serveOrder(): Promise<never> {
  // What a user's transform logs must not end up in the patch.
  globalThis.console = new Console(process.stderr);

  const [order] = (await once(parentPort!, "message")) as [WorkOrder];
  const { default: task } = await TASKS[order.taskName]();
  const workspace = new Workspace(order.plan);
  const work = await task.start(workspace, order.setup);
  const claims = new WorkQueue(order.queue).claims(order.thread, order.start);
  for await (const outcomes of workThrough(claims, work, workspace, order.inGroups)) parentPort!.postMessage(outcomes);

  // This ends only the thread, which a timer that a transform left behind would keep alive.
  return process.exit();
}
