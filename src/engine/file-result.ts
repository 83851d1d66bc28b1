import type { LayoutHints } from "../edits/file-style.js";
import type { ClassSource } from "../semantics/class-source.js";
import type { Outline } from "../syntax/index.js";
import type { Status } from "./outcome.js";
import type { OptionValues, Transform } from "./transform.js";

export interface ActiveTransform {
  readonly transform: Transform;
  /** Overrides of its defaults. */
  readonly options?: OptionValues;
  /** The module it came from, for a user's own transform. Such a one is timed, and its output checked strictly. */
  readonly loadedFrom?: string;
}

export interface RewriteRequest {
  /** For messages and `file.path`. */
  readonly path: string;
  /** Decoded, without a byte-order mark. */
  readonly text: string;
  /** Of `text`, if it is at hand. */
  readonly outline?: Outline;
  readonly target: number;
  readonly classes: ClassSource;
  /** Those that `target` does not allow are left out here. */
  readonly transforms: readonly ActiveTransform[];
  readonly unsafe?: boolean;
  /** Reprints a changed file whole, with these Prettier options. */
  readonly prettier?: Readonly<Record<string, unknown>>;
  readonly layout?: LayoutHints;
  /** Ignores `mentions`: parses and visits everything. */
  readonly exhaustive?: boolean;
  /** Also rewrites a file that says it was generated. */
  readonly includeGenerated?: boolean;
  /** Fixes to hold back, by `Finding.key`, each with the reason under which it is reported as skipped. */
  readonly withheld?: ReadonlyMap<string, string>;
  /** If given, only the fixes with these keys land; the others are reported as they would be, but not applied. */
  readonly only?: ReadonlySet<string>;
  /** Fills in `Finding.replacements`. */
  readonly withReplacements?: boolean;
}

/** Offsets refer to the original text. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Finding {
  /** Names this site in this text across runs. */
  readonly key: string;
  readonly transform: string;
  readonly status: Status;
  /** In the original text, from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason?: string;
  readonly missingType?: string;
  /** This fix alone, with its imports. Absent if it only became possible after another fix. */
  readonly replacements?: readonly Replacement[];
}

export interface FileError {
  /** Names the transform at fault, and its own line, where there is one. */
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly transform?: string;
}

export interface FileResult {
  /** The original text if nothing changed or the file failed. */
  readonly output: string;
  /** In source order; empty if the file failed. */
  readonly findings: readonly Finding[];
  readonly error?: FileError;
  /** The file was left alone because it says it was generated. */
  readonly generated?: boolean;
}
