import { getHeapStatistics, setFlagsFromString } from "node:v8";
import type { ProgressListener } from "../run/pool.js";

/** Later versions have a cheap middle tier, and other names for their thresholds. */
const IS_NODE_20 = process.versions.v8.startsWith("11.3.");

const FLAGS_OF_NODE_20 = [
  // A tick is this many bytes of bytecode run. A function is optimized after one for each 60 of its own, and a few more.
  "--interrupt-budget=100000",
  "--bytecode-size-allowance-per-tick=60",
  "--max-bytecode-size-for-early-opt=0",
  // These steps of the optimizer take longer than the code that they make saves.
  "--no-turbo-loop-peeling",
  "--no-turbo-loop-variable",
  "--no-turbo-store-elimination",
  "--no-turbo-inline-array-builtins",
  // What runs at all runs again soon.
  "--no-regexp-tier-up",
  "--baseline-batch-compilation-threshold=1024",
  // In MB. A worker's heap would be collected several times on its way to this size.
  "--initial-old-space-size=80",
];

/**
 * A run is short, keeps every core busy and spreads over thousands of functions, so V8's optimizing compiler costs
 * more than it gains: a quarter of all time. These settings leave it the hot code, and inline only small functions.
 */
export function tuneRuntime(): void {
  setFlagsFromString("--max-inlined-bytecode-size=100");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // The young generation would take a dozen collections to reach its size.
  setFlagsFromString("--semi-space-growth-factor=16");
  // The same code makes the nodes of a cached file and of a passing one, and only the former should start old.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // As a rule the grammar reads only a few pieces, and optimizing its WebAssembly would take longer than that.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  // A rule that rests for a while would otherwise be compiled and warmed up again.
  setFlagsFromString("--no-flush-bytecode");
  // No core is idle, so the collector's helper threads only make each other wait.
  setFlagsFromString("--no-parallel-scavenge");
  if (IS_NODE_20) for (const flag of FLAGS_OF_NODE_20) setFlagsFromString(flag);
  resetPace();
}

/** Sets the flags that a run changes as it goes to those of its start. */
export function resetPace(): void {
  paceOptimizer(0);
  paceCollector(0);
}

/** Optimizing a function takes about as long as it saves over this many ticks. */
const TICKS_TO_PAY_OFF = 10;
const MOST_TICKS = 200;

/**
 * A function that has run for some ticks in a share of the work will run for as many in each such share of the rest.
 * So the more is done, the longer it must have run to be worth optimizing. This holds for all threads.
 */
function paceOptimizer(shareDone: number): void {
  const ticks = Math.min(1 + Math.round((TICKS_TO_PAY_OFF * shareDone) / (1 - shareDone)), MOST_TICKS);
  if (IS_NODE_20) setFlagsFromString(`--ticks-before-optimization=${ticks}`);
}

const SMALL_HEAP_BYTES = 50e6;

/**
 * Little outlives its file, yet by default the heap may grow to four times what does. It may grow fast only while the
 * main thread's is small, which would otherwise be collected several times within its first second.
 */
function paceCollector(heapBytes: number): void {
  setFlagsFromString(`--heap-growing-percent=${heapBytes < SMALL_HEAP_BYTES ? 200 : 45}`);
}

const FILES_PER_PACE = 32;

/** The listener, which now also paces the optimizer and the garbage collector. */
export function pacingRuntime(onProgress: ProgressListener): ProgressListener {
  return (done, total) => {
    if (done % FILES_PER_PACE === 0) {
      paceOptimizer(done / total);
      paceCollector(getHeapStatistics().used_heap_size);
    }
    onProgress(done, total);
  };
}
