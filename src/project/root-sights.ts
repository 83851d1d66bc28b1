import path from "node:path";
import type { RootBuild } from "./builds/root-build.js";
import { cached } from "./cached.js";
import { foldersUpFrom } from "./files/folders.js";
import type { ProjectScan } from "./project-scan.js";
import type { Sight } from "./root-classes.js";

/** Ranks the source roots that each root sees. A project may have a thousand of them. */
export class RootSights {
  private readonly positions = new Map<string, number>();
  private readonly rootsByFolder = new Map<string, string[]>();

  constructor(private readonly scan: ProjectScan) {
    for (const root of scan.roots.keys()) {
      this.positions.set(root, this.positions.size);
      for (const folder of foldersUpFrom(root)) cached(this.rootsByFolder, folder, () => []).push(root);
    }
  }

  from(root: string, { folders, upstream, isComplete }: RootBuild): Sight<string> {
    const { sourcepath, moduleFolders, roots } = this.scan;
    const ranked = new Set([root]);
    const stated = [[root]];
    for (const group of [folders, ...upstream, ...sourcepath.map((folder) => [folder])]) {
      const tier = this.rootsIn(group).filter((other) => !ranked.has(other) && ranked.add(other));
      if (tier.length > 0) stated.push(tier);
    }
    const others = isComplete ? [] : [...roots.keys()].filter((other) => !ranked.has(other));
    const module = moduleFolders.get(root);
    const isNeighbour = (other: string): boolean => moduleFolders.get(other) === module;
    return { stated, neighbours: others.filter(isNeighbour), strangers: others.filter((other) => !isNeighbour(other)) };
  }

  private rootsIn(folders: readonly string[]): string[] {
    const roots = folders.flatMap((folder) => this.rootsByFolder.get(path.resolve(folder)) ?? []);
    return roots.sort((a, b) => this.positions.get(a)! - this.positions.get(b)!);
  }
}
