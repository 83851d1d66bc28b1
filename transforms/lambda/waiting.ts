import { callsAnyOf } from "./calls-any-of.js";

const TIMED = "(long,java.util.concurrent.TimeUnit)";
const TIMED_OFFER = "(java.lang.Object,long,java.util.concurrent.TimeUnit)";

/** Whether a call waits for work on another thread, for good, for a time, or as one round of polling. */
export const waitsForThread = callsAnyOf({
  "java.lang.Object": "wait",
  "java.lang.Process": "waitFor",
  "java.lang.Thread": "join sleep yield onSpinWait",
  "java.util.Arrays": "parallelSort parallelSetAll parallelPrefix",
  "java.util.Collection": "parallelStream",
  "java.util.stream.BaseStream": "parallel",
  "java.util.concurrent.BlockingDeque": `takeFirst takeLast putFirst putLast pollFirst${TIMED} pollLast${TIMED}`,
  "java.util.concurrent.BlockingQueue": `take poll${TIMED} offer${TIMED_OFFER}`,
  "java.util.concurrent.CompletableFuture": "join",
  "java.util.concurrent.CompletionService": `take poll${TIMED}`,
  "java.util.concurrent.CountDownLatch": "await",
  "java.util.concurrent.CyclicBarrier": "await",
  "java.util.concurrent.Exchanger": "exchange",
  "java.util.concurrent.ExecutorService": "invokeAll invokeAny awaitTermination close",
  "java.util.concurrent.ForkJoinPool": "invoke awaitQuiescence",
  "java.util.concurrent.ForkJoinTask": "join invoke invokeAll quietlyJoin",
  "java.util.concurrent.Future": "get isDone",
  "java.util.concurrent.Phaser": "arriveAndAwaitAdvance awaitAdvance awaitAdvanceInterruptibly",
  "java.util.concurrent.Semaphore": `acquire acquireUninterruptibly tryAcquire${TIMED}
    tryAcquire(int,long,java.util.concurrent.TimeUnit)`,
  "java.util.concurrent.StructuredTaskScope": "join",
  "java.util.concurrent.SynchronousQueue": "put",
  "java.util.concurrent.TimeUnit": "sleep timedJoin timedWait",
  "java.util.concurrent.TransferQueue": `transfer tryTransfer${TIMED_OFFER}`,
  "java.util.concurrent.locks.Condition": "await awaitNanos awaitUntil awaitUninterruptibly",
  "java.util.concurrent.locks.LockSupport": "park parkNanos parkUntil",
  "java.awt.EventQueue": "invokeAndWait",
  "javax.swing.SwingUtilities": "invokeAndWait",
});
