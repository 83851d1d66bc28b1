import { cached } from "../../cached.js";
import type { Warnings } from "../../warnings.js";
import type { PomLoader, Reactor } from "./pom-loader.js";
import { keyOf, type Dependency, type Pom } from "./pom.js";

export interface GraphRules {
  readonly reactor: Reactor;
  /** Overrides the versions and scopes of transitive dependencies. */
  readonly managed: ReadonlyMap<string, Dependency>;
  /** What an earlier pass has chosen, by `keyOf`. */
  readonly pinned?: ReadonlyMap<string, Partial<Pick<Dependency, "version" | "exclusions">>>;
  /** The scopes in which a dependency passes its own dependencies on. */
  readonly scopes: readonly string[];
}

/** A dependency as resolved: a module of the same build, a jar, or neither if it has not been downloaded. */
export interface Resolved {
  readonly dependency: Dependency;
  readonly module: Pom | undefined;
  readonly jar: string | undefined;
}

const NOT_CLASSES = /^(pom|war|ear|zip|tar\.gz|aar|so|dll|exe|xml)$/;

/** All dependencies by `keyOf`, in Maven's class path order. Of several versions the nearest wins, then the first. */
export function resolveGraph(
  direct: readonly Dependency[],
  rules: GraphRules,
  loader: PomLoader,
): Map<string, Resolved> {
  const { repository } = loader;
  const resolved = new Map<string, Resolved>();
  const broughtInBy = new Map<string | undefined, string[]>();
  const queue: [asked: Dependency, by?: string][] = direct.map((asked) => [asked]);
  for (const [asked, by] of queue) {
    const key = keyOf(asked);
    if (resolved.has(key)) continue;
    const version = repository.versionOf(asked) ?? asked.version;
    cached(broughtInBy, by, () => []).push(key);
    const dependency = { ...asked, version, ...rules.pinned?.get(key) };
    const module = loader.inReactor(asked, rules.reactor);
    const pom = asked.systemPath ? undefined : (module ?? loader.inRepository(dependency));
    const moved = pom && relocated(dependency, pom);
    if (moved && keyOf(moved) !== key) {
      resolved.set(key, { dependency: { ...dependency, type: "pom" }, module, jar: undefined });
      queue.push([moved, key]);
      continue;
    }
    const hasJar = !module && !NOT_CLASSES.test(dependency.type);
    const jar = hasJar ? (dependency.systemPath ?? repository.jarOf(dependency)) : undefined;
    resolved.set(key, { dependency, module, jar });
    for (const next of pom ? passedOn(dependency, loader.dependenciesOf(pom, rules.reactor), rules) : [])
      queue.push([next, key]);
  }
  const depthFirst = (by?: string): string[] => (broughtInBy.get(by) ?? []).flatMap((key) => [key, ...depthFirst(key)]);
  return new Map(depthFirst().map((key) => [key, resolved.get(key)!]));
}

/** `remedy` is the command that downloads them. */
export function warnOfMissing(all: Iterable<Resolved>, remedy: string, warnings: Warnings): void {
  for (const { dependency, module, jar } of all) {
    const { group, artifact, version, type } = dependency;
    if (!module && !jar && !NOT_CLASSES.test(type))
      warnings.addMissing([group, artifact, version].filter(Boolean).join(":"), remedy);
  }
}

function passedOn(from: Dependency, own: readonly Dependency[], { managed, scopes }: GraphRules): Dependency[] {
  return own
    .filter((it) => !it.isOptional && /^(compile|runtime|system)$/.test(it.scope!) && !isExcluded(it, from.exclusions))
    .map((it) => {
      const override = managed.get(keyOf(it));
      const exclusions = [...from.exclusions, ...it.exclusions, ...(override?.exclusions ?? [])];
      return { ...it, version: override?.version ?? it.version, scope: override?.scope ?? it.scope, exclusions };
    })
    .filter((it) => scopes.includes(it.scope!));
}

export function isExcluded({ group, artifact }: Dependency, exclusions: readonly string[]): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, "*:*"].some((name) => exclusions.includes(name));
}

export function relocated(dependency: Dependency, pom: Pom): Dependency | undefined {
  const [relocation] = pom.project.all("distributionManagement/relocation");
  if (!relocation) return undefined;
  const [group = dependency.group, artifact = dependency.artifact, version = dependency.version] = [
    "groupId",
    "artifactId",
    "version",
  ].map((name) => pom.valueOf(relocation.all(name)[0])?.text);
  return { ...dependency, group, artifact, version };
}
