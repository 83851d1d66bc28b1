import type { OptionValues } from "../engine/transform.js";
import { isTarget, LOWEST_TARGET, NEWEST_TARGET } from "./run-options.js";
import { UsageError } from "./usage-error.js";

/** What `runOnText` and `runOnProject` both take. Each member means what the flag of its name does. */
export interface LibraryOptions {
  readonly target?: number;
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  readonly unsafe?: boolean;
  /** By a transform's id, values for its options. */
  readonly options?: Readonly<Record<string, OptionValues>>;
}

export function checkTarget(target: number | undefined): void {
  if (target === undefined || isTarget(target)) return;
  throw new UsageError(
    `target takes a language level from ${LOWEST_TARGET} to ${NEWEST_TARGET}, not ${JSON.stringify(target)}`,
  );
}
