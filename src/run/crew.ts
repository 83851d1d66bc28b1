import { Worker } from "node:worker_threads";
import { causeOf } from "../project/files/file-problem.js";
import type { WorkOrder } from "./work-order.js";
import { WORKER_FILE } from "./worker-file.js";

/** With Node 20's young generation of 48 MB, more would outlive a collection. Node 24's would take 192 MB a thread. */
const WORKER_LIMITS = { stackSizeMb: 64, maxYoungGenerationSizeMb: 96 };

interface Member {
  readonly worker: Worker;
  /** Why the thread ended. */
  readonly end: Promise<string>;
}

/** The worker threads of one run. A thread takes a while to start, so it may be started before its order is known. */
export class Crew {
  private readonly members: Member[] = [];
  private employed = 0;

  /** Lends a crew to `work`, and ends the threads that are then left. */
  static async during<Result>(work: (crew: Crew) => Promise<Result>): Promise<Result> {
    const crew = new Crew();
    try {
      return await work(crew);
    } finally {
      await Promise.all(crew.members.map(({ worker }) => worker.terminate()));
    }
  }

  /** Starts threads until so many have been started in all. */
  startUpTo(count: number): void {
    while (this.members.length < count) {
      const worker = new Worker(WORKER_FILE, { resourceLimits: WORKER_LIMITS });
      let failure: string | undefined;
      worker.on("error", (error) => (failure = causeOf(error)));
      const end = new Promise<string>((resolve) =>
        worker.on("exit", (code) => resolve(failure ?? `it exited with code ${code}`)),
      );
      this.members.push({ worker, end });
    }
  }

  /** Has one thread serve an order, and gives the reason why the thread ended. */
  employ<Message>(order: WorkOrder, onMessage: (message: Message) => void): Promise<string> {
    this.startUpTo(++this.employed);
    const { worker, end } = this.members[this.employed - 1]!;
    worker.on("message", onMessage).postMessage(order);
    return end;
  }
}
