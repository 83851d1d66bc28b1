import path from "node:path";
import type { Listings } from "../../listings.js";

/** How far below a plugin build its own projects may lie. */
const MAX_PROJECT_DEPTH = 2;
const MAX_PACKAGE_DEPTH = 12;

/** The sources of a build's own plugins, as in `buildSrc`. */
export interface BuildLogic {
  /** By plugin id. */
  readonly scripts: ReadonlyMap<string, string>;
  readonly classes: readonly string[];
}

export function findBuildLogic(builds: readonly string[], listings: Listings): BuildLogic {
  const below = (folder: string, depth: number, skipped?: RegExp): string[] => [
    folder,
    ...[...(depth > 0 ? listings.of(folder).folders : [])]
      .filter((name) => !skipped?.test(name))
      .flatMap((name) => below(path.join(folder, name), depth - 1, skipped)),
  ];
  const roots = [...new Set(builds)]
    .flatMap((build) => below(build, MAX_PROJECT_DEPTH, /^(src$|build$|\.)/))
    .flatMap((project) => ["groovy", "kotlin", "java"].map((language) => path.join(project, "src", "main", language)));
  const scripts = new Map<string, string>();
  const classes: string[] = [];
  for (const root of roots)
    for (const folder of below(root, MAX_PACKAGE_DEPTH))
      for (const name of listings.of(folder).files) {
        const file = path.join(folder, name);
        const id = /^(.*)\.gradle(\.kts)?$/.exec(name)?.[1];
        // A Kotlin script's id starts with its package, if it declares one.
        if (id) scripts.set(id, file).set([...path.relative(root, folder).split(path.sep), id].join("."), file);
        else if (/\.(java|kt|groovy)$/.test(name)) classes.push(file);
      }
  return { scripts, classes };
}
