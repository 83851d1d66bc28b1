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
    return cached(this.packages, name, () => {
      const paths = [...this.filesInPlace(name), ...(this.strays.get(name) ?? [])];
      return paths.length > 0
        ? new SourcePackage(
            name,
            paths.map((file) => this.sourceAt(file, name)),
          )
        : undefined;
    });
  }

  private filesInPlace(packageName: string): string[] {
    const folder = this.listings.packageFolder(this.folder, packageName);
    if (folder === undefined) return [];
    return [...this.listings.of(folder).files].filter(isClassSource).map((name) => entryIn(folder, name));
  }
}
