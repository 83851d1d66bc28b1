import { UnknownType, type Type } from "../model/types.js";
import { missingClass } from "../model/undecided.js";
import type { FoundClass, World } from "../symbols/world.js";
import { memberType } from "./resolve-type.js";

const pathsOfNames = new Map<string, readonly string[]>();
/** For each of those paths, its beginnings by their lengths. */
const packagesOfPaths = new Map<readonly string[], readonly string[]>();

/** The parts of a dotted name. Every file asks for the same few classes, so each name is split once. */
export function pathOfName(name: string): readonly string[] {
  let path = pathsOfNames.get(name);
  if (!path) {
    const parts = name.split(".");
    pathsOfNames.set(name, (path = parts));
    packagesOfPaths.set(
      path,
      parts.map((_, length) => parts.slice(0, length).join(".")),
    );
  }
  return path;
}

export function typeOfClass(found: FoundClass): Type {
  return found.unknown ? found : found.rawType;
}

/** The class that a name beginning with a package means; undefined if no part of it is a top-level class. */
export function findQualified(world: World, path: readonly string[], fromPackage: string): Type | undefined {
  const packages = packagesOfPaths.get(path);
  for (let length = 1; length < path.length; length++) {
    const found = world.topLevel(packages?.[length] ?? path.slice(0, length).join("."), path[length]!, fromPackage);
    if (!found) continue;
    let type = typeOfClass(found);
    while (++length < path.length) type = memberType(type, path[length]!);
    return type;
  }
  return undefined;
}

export function canonicalType(world: World, path: readonly string[], fromPackage: string): Type {
  const qualified = findQualified(world, path, fromPackage);
  if (qualified) return qualified;
  const unnamed = fromPackage === "" ? world.topLevel("", path[0]!, "") : undefined;
  return unnamed ? path.slice(1).reduce(memberType, typeOfClass(unnamed)) : absentClass(world, path);
}

/** Which part of the name is the top-level class can only be told by its capital. */
export function absentClass(world: World, path: readonly string[]): UnknownType {
  const spelling = path.join(".");
  const capital = path.findIndex((part) => /^\p{Lu}/u.test(part));
  const topLevel = capital < 0 ? spelling : path.slice(0, capital + 1).join(".");
  // A member of a missing class may be one that it inherits from a class that is present.
  return new UnknownType(world, missingClass(topLevel), {
    spelling,
    identity: spelling,
    isAbsent: topLevel === spelling,
  });
}
