import { isExcluded } from "../maven/dependency-graph.js";
import { keyOf } from "../maven/pom.js";
import { compareVersions } from "../maven/versions.js";
import type { MetadataReader } from "./module-metadata.js";
import { moduleOf, type Request } from "./requests.js";

/** What a script lays down for a whole class path. */
export interface ResolutionRules {
  /** By `group:artifact` or `group:*`. Undefined for a version that takes running the script. */
  readonly forced: ReadonlyMap<string, string | undefined>;
  readonly exclusions: readonly string[];
}

/** A later version has other dependencies, so choosing is repeated until nothing changes. That takes a few rounds. */
const MAX_ROUNDS = 20;

/** The libraries with a jar, nearest first, by `keyOf`. Of several versions a forced or strict one wins, else the latest. */
export function resolve(
  direct: readonly Request[],
  rules: ResolutionRules,
  reader: MetadataReader,
): Map<string, Request> {
  let chosen = new Map<string, string | undefined>();
  for (let round = 1; ; round++) {
    const { libraries, versions } = walk(direct, rules, chosen, reader);
    if (round === MAX_ROUNDS || [...versions].every(([name, version]) => chosen.get(name) === version))
      return libraries;
    chosen = versions;
  }
}

interface Round {
  readonly libraries: Map<string, Request>;
  readonly versions: Map<string, string | undefined>;
}

function walk(
  direct: readonly Request[],
  { forced, exclusions: everywhere }: ResolutionRules,
  chosen: Round["versions"],
  reader: MetadataReader,
): Round {
  const libraries = new Map<string, Request>();
  const winners = new Map<string, Request>();
  const visited = new Map<string, readonly string[]>();
  const queue = direct.filter((it) => !isExcluded(it, everywhere));
  for (const written of queue) {
    const name = moduleOf(written);
    const rule = [name, `${written.group}:*`, `*:${written.artifact}`].find((it) => forced.has(it));
    const version = rule ? forced.get(rule) : written.version;
    const asked = { ...written, version: reader.loader.repository.versionOf({ ...written, version }) ?? version };
    if (beats(asked, winners.get(name))) winners.set(name, asked);
    if (asked.role === "constraint") continue;

    // A module stays out only if every path to it excludes it.
    const before = visited.get(keyOf(asked));
    const exclusions = before?.filter((it) => asked.exclusions.includes(it)) ?? asked.exclusions;
    if (
      exclusions.length === before?.length &&
      !(asked.role === "platform" && asked.isStrict && direct.includes(written))
    )
      continue;
    visited.set(keyOf(asked), exclusions);
    const used = { ...asked, version: chosen.get(name) ?? asked.version };
    const { requests, hasJar } = reader.read(used);
    if (hasJar) libraries.set(keyOf(used), used);
    const isStrict = asked.role === "platform" && asked.isStrict;
    for (const next of requests.filter((it) => !isExcluded(it, exclusions) && !isExcluded(it, everywhere)))
      queue.push({ ...next, isStrict, exclusions: [...exclusions, ...next.exclusions] });
  }
  return { libraries, versions: new Map([...winners].map(([name, { version }]) => [name, version])) };
}

function beats(asked: Request, other: Request | undefined): boolean {
  if (other?.version === undefined || asked.version === undefined) return other?.version === undefined;
  if (!asked.isStrict !== !other.isStrict) return !!asked.isStrict;
  return compareVersions(asked.version, other.version) > 0;
}
