import { cached } from "../cached.js";
import { entryIn, type Listings } from "../listings.js";
import { isClassSource, type Strays } from "./root-finder.js";
import { SourcePackage, type DiskSource } from "./source-package.js";

/** A source root's packages, listed when first asked for. */
export class SourceRoot {
  private readonly packages = new Map<string, SourcePackage | undefined>();

  constructor(
    private readonly folder: string,
    private readonly strays: Strays,
    private readonly listings: Listings,
    private readonly sourceAt: (path: string, expectedPackage: string) => DiskSource,
  ) {}

  packageNamed(name: string): SourcePackage | undefined {
    const folder = this.listings.packageFolder(this.folder, name);
    // Each root is asked for the packages of all others, which are too many to remember.
    if (folder === undefined && !this.strays.has(name)) return undefined;
    return cached(this.packages, name, () => {
      const paths = [...this.filesIn(folder), ...(this.strays.get(name) ?? [])];
      return paths.length > 0
        ? new SourcePackage(
            name,
            paths.map((file) => this.sourceAt(file, name)),
          )
        : undefined;
    });
  }

  private filesIn(folder: string | undefined): string[] {
    if (folder === undefined) return [];
    return [...this.listings.of(folder).files].filter(isClassSource).map((name) => entryIn(folder, name));
  }
}
