import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { causeOf } from "../project/files/file-problem.js";
import { foldersUpFrom, isInside, relativePath, repositoryAround } from "../project/files/folders.js";
import { IgnoreRules } from "../project/files/ignore-rules.js";
import { JavaFileFinder, type PathProblem } from "../project/files/java-file-finder.js";
import type { InputOptions } from "./run-options.js";
import { UsageError } from "./usage-error.js";

/** All paths are absolute and sorted. */
export interface FileSelection {
  /** Before `--since` and `--shard`, which must not change what is known about types. */
  readonly found: readonly string[];
  readonly chosen: readonly string[];
  readonly unreadable: readonly PathProblem[];
  readonly warnings: readonly string[];
}

/** `options.cwd` must be free of links. */
export async function selectFiles(options: InputOptions): Promise<FileSelection> {
  const excluded = IgnoreRules.of(options.exclude ?? []);
  if (options.content) {
    const found = [inRealFolder(path.resolve(options.cwd, options.paths[0]!))];
    return { found, chosen: found.filter((file) => !excluded.ignores(file, "file")), unreadable: [], warnings: [] };
  }

  const named = options.paths.map((given) => locate(given, options.cwd));
  const folders = named.filter((it) => it.isFolder).map((it) => it.real);
  // A shell's `*.java` names links that the user has never looked at.
  const leadsAway = (it: NamedPath): boolean =>
    it.isLink &&
    !it.isFolder &&
    ![options.cwd, path.dirname(it.absolute), ...folders].some((folder) => isInside(folder, it.real));
  const finder = new JavaFileFinder(folders, excluded);
  const groups = named.filter((it) => !leadsAway(it)).map((it) => ({ ...it, files: finder.filesAt(it.real) }));
  const found = sortedOnce(groups.flatMap((group) => group.files));
  const links = [...named.filter(leadsAway).map((it) => it.absolute), ...finder.linksNotFollowed];
  const warnings = links.map(
    (link) => `${relativePath(options.cwd, link)}: not followed, as the link leads out of the tree`,
  );
  if (found.length === 0 && !finder.hasExcluded && finder.unreadable.length === 0)
    throw new UsageError(
      [`no Java files in ${options.paths.join(", ")}: a name must end in .java`, ...warnings].join("\n"),
    );

  const changed = options.since === undefined ? found : await changedFiles(options.since, groups);
  return { found, chosen: shardOf(changed, options.shard), unreadable: finder.unreadable, warnings };
}

/** Exclusions and source roots are free of links, and an editor's name for a file need not be. Nor need it exist. */
function inRealFolder(file: string): string {
  const folder = foldersUpFrom(path.dirname(file)).find((it) => existsSync(it));
  return folder === undefined ? file : path.join(realpathSync(folder), path.relative(folder, file));
}

interface NamedPath {
  readonly absolute: string;
  readonly real: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

function locate(given: string, cwd: string): NamedPath {
  const absolute = path.resolve(cwd, given);
  try {
    const real = realpathSync(absolute);
    return { absolute, real, isFolder: statSync(real).isDirectory(), isLink: lstatSync(absolute).isSymbolicLink() };
  } catch (error) {
    throw new UsageError(`${given}: ${causeOf(error)}`);
  }
}

async function changedFiles(revision: string, groups: readonly (NamedPath & { files: string[] })[]): Promise<string[]> {
  const { changedSince } = await import("../project/files/changed-since.js");
  const byRepository = new Map<string, string[]>();
  for (const { real, files } of groups) {
    const repository = repositoryAround(real);
    if (repository === undefined) throw new UsageError(`--since needs a git repository, and ${real} is in none`);
    byRepository.set(repository, (byRepository.get(repository) ?? []).concat(files));
  }
  try {
    return sortedOnce([...byRepository].flatMap(([repository, files]) => changedSince(revision, repository, files)));
  } catch (error) {
    throw new UsageError(`--since: ${causeOf(error)}`);
  }
}

/** Shards are consecutive, so their patches in order make the single run's patch. */
function shardOf(files: readonly string[], shard: InputOptions["shard"]): readonly string[] {
  if (!shard) return files;
  const boundary = (index: number): number => Math.ceil((files.length * index) / shard.count);
  return files.slice(boundary(shard.index - 1), boundary(shard.index));
}

function sortedOnce(files: readonly string[]): string[] {
  return [...new Set(files)].sort();
}
