import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

const FEW_FILES_BYTES = 1024 * 1024;

/**
 * A run is short, keeps every core busy and spreads over thousands of functions, so V8's optimizing compiler costs
 * more than it gains: a quarter of all time. These settings leave it the few hot loops.
 */
export function tuneRuntime(): void {
  setFlagsFromString("--max-inlined-bytecode-size=100");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // Little outlives its file, yet by default the heap may grow to four times what does.
  setFlagsFromString("--heap-growing-percent=60");
  // A rule that rests for a while would otherwise be compiled and warmed up again.
  setFlagsFromString("--no-flush-bytecode");
  // No core is idle, so the collector's helper threads only make each other wait.
  setFlagsFromString("--no-parallel-scavenge");
  // Later versions have a cheap middle tier, and other names for their thresholds.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=500000");
}

/** Optimizing the parser's WebAssembly takes longer than a small run lasts. This must come before it is loaded. */
export function tuneForSmallRun(): void {
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}

/** Whether the paths name only files, and little source in all. */
export function areFewFiles(paths: readonly string[]): boolean {
  let size = 0;
  try {
    const isSmallFile = (given: string): boolean => {
      const stats = statSync(given);
      return stats.isFile() && (size += stats.size) < FEW_FILES_BYTES;
    };
    return paths.length > 0 && paths.every(isSmallFile);
  } catch {
    return false;
  }
}
