import type { OptionValues } from "../engine/transform.js";
import type { PatternSet } from "../project/files/ignore-rules.js";

export const LOWEST_TARGET = 7;
export const NEWEST_TARGET = 25;

export function isTarget(level: unknown): boolean {
  return typeof level === "number" && Number.isInteger(level) && level >= LOWEST_TARGET && level <= NEWEST_TARGET;
}

/** Which files to look at, and where their types come from. Relative paths start at `cwd`. */
export interface InputOptions {
  readonly cwd: string;
  /** Files and folders. */
  readonly paths: readonly string[];

  readonly exclude?: readonly PatternSet[];
  /** Only files that are new or changed since the work branched off this git revision. */
  readonly since?: string;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  readonly classpath?: readonly string[];
  readonly sourcepath?: readonly string[];
  readonly encoding?: string;
  /** The language level. Default: each module's own, and at least 7. */
  readonly target?: number;
  /** The most threads to use. Default: one a core. */
  readonly jobs?: number;
  /** Takes the place of the content of the only path, which need not exist. */
  readonly content?: Uint8Array;
}

export interface TransformChoice {
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  /** Opt-in transforms to run besides the default ones. */
  readonly enable?: readonly string[];
  /** Files, folders and packages that hold the user's own transforms. */
  readonly modules?: readonly string[];
  readonly pattern?: { readonly pattern: string; readonly rewrite?: string; readonly where?: readonly string[] };
  /** By transform id. */
  readonly options?: Readonly<Record<string, OptionValues>>;
  /** From javalift.json: `options` wins, and those of transforms that are not loaded are passed over. */
  readonly defaultOptions?: Readonly<Record<string, OptionValues>>;
  /** The ids that come from javalift.json, and its path, so that an error can name it. */
  readonly configured?: { readonly file: string; readonly ids: readonly string[] };
}

/** Plain data: each worker gets a copy. */
export interface RunOptions extends InputOptions {
  readonly transforms?: TransformChoice;
  readonly unsafe?: boolean;
  /** Default: `prettier` where the project configures Prettier for Java, else `keep`. */
  readonly format?: "keep" | "prettier";
  readonly includeGenerated?: boolean;
  /** Parses every file whole, whatever the transforms' `mentions` say. Default: only in a small run. */
  readonly exhaustive?: boolean;
  /** Leaves out `FileChange.content`, which would hold every changed file in memory. */
  readonly onlyPreviews?: boolean;
  /** Fills in `FileReport.text`. */
  readonly withText?: boolean;
  /** Fills in `Finding.replacements`. */
  readonly withReplacements?: boolean;
}
