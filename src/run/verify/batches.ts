import { basename, sep } from "node:path";
import type { Run } from "../rewrite-project.js";
import { isModuleDeclaration, type SourceMirror } from "./source-mirror.js";

/** Files that javac can take in one call. All paths are those of the originals. */
export interface Batch {
  readonly target: number;
  readonly classpath: readonly string[];
  readonly sourceRoots: readonly string[];
  readonly files: readonly string[];
}

/** Whether a change to this file can make a difference to the batch. */
export function sees(batch: Batch, path: string): boolean {
  return batch.sourceRoots.some((root) => path.startsWith(root + sep)) || batch.files.includes(path);
}

/** Groups the run's files by module, keeps the modules that see a changed file, and copies their sources. */
export function planBatches(run: Run, changed: readonly string[], mirror: SourceMirror): Batch[] {
  return modulesOf(run)
    .filter((module) => changed.some((path) => sees(module, path)))
    .flatMap((module) => {
      for (const root of module.sourceRoots) mirror.addRoot(root);
      const readable = module.files.filter((path) => mirror.add(path));
      return withoutDuplicates(readable, mirror).map((files) => ({ ...module, files }));
    });
}

function modulesOf(run: Run): Batch[] {
  const modules = new Map<string, Batch & { files: string[] }>();
  for (const path of run.sources) {
    if (isModuleDeclaration(path)) continue;
    const { classpath, sourceRoots } = run.workspace.project.settingsFor(path);
    const target = run.workspace.targetFor(path);
    const key = JSON.stringify([target, classpath, sourceRoots]);
    if (!modules.has(key)) modules.set(key, { target, classpath, sourceRoots, files: [] });
    modules.get(key)!.files.push(path);
  }
  return [...modules.values()];
}

/** A tree may hold a class once for each platform, and javac does not look into the second class of a name. */
function withoutDuplicates(files: readonly string[], mirror: SourceMirror): string[][] {
  const groups: string[][] = [];
  const counts = new Map<string, number>();
  for (const path of files) {
    const name = `${mirror.packageOf(path)}.${basename(path)}`;
    const earlier = counts.get(name) ?? 0;
    counts.set(name, earlier + 1);
    (groups[earlier] ??= []).push(path);
  }
  return groups;
}
