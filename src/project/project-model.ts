import type { ClassSource } from "../semantics/class-source.js";
import type { LevelSetting } from "./builds/language-level.js";

/** All paths are absolute. */
export interface ScanOptions {
  /** Messages name files relative to this folder. */
  readonly cwd: string;
  /** The files to edit. Their projects are found around them. */
  readonly files: readonly string[];
  /** Jars, class folders and `folder/*` wildcards. */
  readonly classpath: readonly string[];
  /** More source folders that inform types. */
  readonly sourcepath: readonly string[];
  /** Overrides the build files' encoding. */
  readonly encoding: string | undefined;
  /** Takes the place of the content of the only file, which need not exist. */
  readonly content?: Uint8Array;
}

/** What the build file of a source file's module says. */
export interface ModuleSettings {
  readonly buildFile: string | undefined;
  /** The language level: 6 for `1.6`. */
  readonly level: number | undefined;
  /** Where the build states it. */
  readonly levelSettings: readonly LevelSetting[];
  readonly encoding: string | undefined;
  /** Jars and class folders, wildcards expanded. */
  readonly classpath: readonly string[];
  /** The folders whose sources the file can see. */
  readonly sourceRoots: readonly string[];
}

export interface Project {
  settingsFor(file: string): ModuleSettings;
  /** The same object for all files of one source root and release. */
  classesFor(file: string, release: number): ClassSource;
  /** Passes on what a file on the disk is known to declare, so that it need not be read for that. */
  noteTopLevelNames(file: string, names: readonly string[]): void;
  /** Damaged jars and build files met since the last call, each message naming the file and the cause. */
  takeWarnings(): string[];
}
