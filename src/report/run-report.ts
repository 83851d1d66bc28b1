import type { FileError, Finding } from "../engine/file-result.js";

export interface FileChange {
  /** A unified diff from the bytes that were read to the new ones. */
  readonly patch: Uint8Array;
  /** Undefined in a run that only previews. */
  readonly content: NewContent | undefined;
}

export interface NewContent {
  /** In the file's own encoding. */
  readonly bytes: Uint8Array;
  /** A digest of the bytes that were read, to notice that someone else has changed the file since. */
  readonly originalDigest: string;
}

/** What became of one file. It can be sent between threads. */
export interface FileReport {
  /** Relative to the current folder, with forward slashes. */
  readonly path: string;
  readonly absolutePath: string;
  /** The language level that it was rewritten for. Absent if the file could not be read. */
  readonly target?: number;
  /** Such as `utf-8`. Absent if the file could not be read. */
  readonly charset?: string;
  readonly findings: readonly Finding[];
  readonly error?: FileError;
  readonly generated?: boolean;
  /** Absent if the file stays as it is. */
  readonly change?: FileChange;
  /** Decoded, without a byte-order mark. Only under `RunOptions.withText`. */
  readonly text?: { readonly original: string; readonly output: string };
}

export interface TransformInfo {
  readonly id: string;
  readonly summary: string;
}

export interface RunReport {
  /** How many files were looked at. */
  readonly fileCount: number;
  /** Only those with a finding, a change or an error, and those left alone as generated. In a fixed order. */
  readonly files: readonly FileReport[];
  /** The transforms that were chosen. */
  readonly transforms: readonly TransformInfo[];
  readonly warnings: readonly string[];
}

/** Not typed as a Buffer: the published declarations must not need those of Node.js. */
export function patchOf({ files }: RunReport): Uint8Array {
  return Buffer.concat(files.flatMap((file) => file.change?.patch ?? []));
}
