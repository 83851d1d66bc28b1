import { realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { EditorConfig } from "../project/files/editor-config.js";
import { decodeSource } from "../project/files/encoding.js";
import { relativePath } from "../project/files/folders.js";
import type { PathProblem } from "../project/files/java-file-finder.js";
import { borrowSourceBytes, requireTolerableSize } from "../project/files/read-file.js";
import { projectFrom, scanProject, type ProjectScan } from "../project/open-project.js";
import type { Project } from "../project/project-model.js";
import { decodeLeniently } from "../project/sources/source-text.js";
import { checkEncoding } from "./check-encoding.js";
import { selectFiles } from "./file-selection.js";
import { LOWEST_TARGET, NEWEST_TARGET, type InputOptions } from "./run-options.js";
import { SourceFile } from "./source-file.js";

/** Up to this much source, parsing all of it costs little, and names every syntax error. */
const SMALL_RUN_BYTES = 2 * 1024 * 1024;
/** A thread takes about as long to start and warm up as this much source takes to rewrite. */
const BYTES_PER_THREAD = 1024 * 1024;

/** What the main thread finds out once. Each worker gets a copy. */
export interface WorkspacePlan {
  readonly options: InputOptions;
  /** The files to work on: absolute and sorted. */
  readonly files: readonly string[];
  readonly unreadable: readonly PathProblem[];
  readonly scan: ProjectScan;
  readonly isSmall: boolean;
  /** The main thread is one of them. */
  readonly threads: number;
  readonly warnings: string[];
}

/** `onThreads` learns how many threads pay off, before the project is scanned. */
export async function planWorkspace(given: InputOptions, onThreads?: (count: number) => void): Promise<WorkspacePlan> {
  const options = { ...given, cwd: realpathSync(given.cwd) };
  const { cwd, encoding } = options;
  checkEncoding(encoding);
  const { found, chosen, unreadable, warnings } = await selectFiles(options);
  const absolute = (entries: readonly string[] = []): string[] => entries.map((entry) => path.resolve(cwd, entry));
  const jobs = Math.min(options.jobs ?? availableParallelism(), chosen.length);
  const threads = Math.max(1, Math.floor(sizeUpTo(jobs * BYTES_PER_THREAD, chosen) / BYTES_PER_THREAD));
  onThreads?.(threads);
  return {
    options,
    files: chosen,
    unreadable,
    scan: scanProject({
      cwd,
      files: found,
      content: options.content,
      classpath: absolute(options.classpath),
      sourcepath: absolute(options.sourcepath),
      encoding,
    }),
    // All shards of a run must agree on this.
    isSmall: sizeUpTo(SMALL_RUN_BYTES, options.shard ? found : chosen) < SMALL_RUN_BYTES,
    threads,
    warnings: [...warnings],
  };
}

function sizeUpTo(limit: number, files: readonly string[]): number {
  let size = 0;
  for (const file of files) {
    try {
      size += statSync(file).size;
    } catch {
      // Reading the file will report why.
    }
    if (size >= limit) return limit;
  }
  return size;
}

/** One thread's view of the files: their text, settings and types. */
export class Workspace {
  readonly project: Project;
  charactersRead = 0;
  private readonly editorConfig = new EditorConfig();
  private readonly warnings: string[] = [];

  constructor(readonly plan: WorkspacePlan) {
    this.project = projectFrom(plan.scan);
  }

  pathOf(absolutePath: string): string {
    return relativePath(this.plan.options.cwd, absolutePath);
  }

  targetFor(absolutePath: string): number {
    const level = this.plan.options.target ?? this.project.settingsFor(absolutePath).level ?? LOWEST_TARGET;
    return Math.min(Math.max(level, LOWEST_TARGET), NEWEST_TARGET);
  }

  /** Throws a `FileProblem` if the file cannot be read or decoded. */
  read(absolutePath: string): SourceFile {
    const { content, encoding } = this.plan.options;
    // These come first, since they may read files too.
    const editorSettings = this.editorConfig.settingsFor(absolutePath);
    const declared = this.project.settingsFor(absolutePath).encoding ?? editorSettings.charset;
    const target = this.targetFor(absolutePath);
    const classes = this.project.classesFor(absolutePath, target);
    if (content) requireTolerableSize(content.length);
    const bytes = content ?? borrowSourceBytes(absolutePath);
    const decoded = encoding === undefined ? decodeLeniently(bytes, declared) : decodeSource(bytes, encoding);
    this.charactersRead += decoded.text.length;
    return new SourceFile(target, classes, editorSettings, this.pathOf(absolutePath), absolutePath, bytes, decoded);
  }

  /** Spares the project a search of this file when it looks for a class of the same package. */
  noteClassesOf({ absolutePath, isAscii, outline }: SourceFile): void {
    // Other files see the one on the disk, and decode it without regard to `.editorconfig`.
    if (isAscii && !outline.fault && !this.plan.options.content)
      this.project.noteTopLevelNames(absolutePath, outline.topLevelNames);
  }

  warn(absolutePath: string, message: string): void {
    this.warnings.push(`${this.pathOf(absolutePath)}: ${message}`);
  }

  takeWarnings(): string[] {
    return [...this.warnings.splice(0), ...this.project.takeWarnings()];
  }
}
