import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** Whether `entry` is `folder` or lies below it. Both are absolute. */
export function isInside(folder: string, entry: string): boolean {
  return entry === folder || entry.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** With forward slashes on every system, as patches, reports and ignore files have them. */
export function relativePath(folder: string, entry: string): string {
  const relative = entry.startsWith(folder + path.sep) ? entry.slice(folder.length + 1) : path.relative(folder, entry);
  return path.sep === "/" ? relative : relative.replaceAll(path.sep, "/");
}

/** `folder`, then each of its parents. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function repositoryAround(folder: string): string | undefined {
  return foldersUpFrom(folder).find((candidate) => existsSync(path.join(candidate, ".git")));
}

/** Finds the nearest of some files at or above a folder. It asks the disk once for each folder. */
export function nearestFileFinder(names: readonly string[]): (folder: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  return function nearest(folder: string): string | undefined {
    if (!known.has(folder)) {
      const here = likelyAmong(names, folder)
        .map((name) => path.join(folder, name))
        .find((file) => existsSync(file));
      const parent = path.dirname(folder);
      known.set(folder, here ?? (parent === folder ? undefined : nearest(parent)));
    }
    return known.get(folder);
  };
}

/** One listing costs less than asking for many names. */
function likelyAmong(names: readonly string[], folder: string): readonly string[] {
  if (names.length === 1) return names;
  try {
    const entries = readdirSync(folder);
    return names.filter((name) => entries.includes(name));
  } catch {
    return names;
  }
}
