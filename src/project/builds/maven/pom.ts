import path from "node:path";
import { interpolate, unsited, type Value } from "../build-text.js";
import type { XmlElement } from "../xml.js";
import type { Coordinates } from "./repository.js";

export interface Dependency extends Coordinates {
  readonly type: string;
  readonly classifier: string;
  readonly scope: string | undefined;
  readonly isOptional: boolean;
  readonly systemPath: string | undefined;
  /** As `group:artifact`, either of which may be `*`. */
  readonly exclusions: readonly string[];
}

/** What makes two dependencies the same but for their versions. */
export function keyOf({ group, artifact, type, classifier }: Dependency): string {
  return `${group}:${artifact}:${type === "pom" ? "pom" : "jar"}:${classifier}`;
}

/** A pom with what it inherits. Values are interpolated here, so an inherited one uses this pom's properties. */
export class Pom {
  readonly folder: string;
  /** The `project` elements and their active profiles, those that override first. */
  readonly layers: readonly XmlElement[];
  private readonly properties = new Map<string, XmlElement>();

  constructor(
    readonly project: XmlElement,
    readonly parent: Pom | undefined,
    profiles = project.all("profiles/profile").filter(isActiveByDefault),
    private readonly defines: ReadonlyMap<string, Value> | undefined = parent?.defines,
  ) {
    this.folder = path.dirname(project.file.path);
    this.layers = [...profiles.toReversed(), project, ...(parent?.layers ?? [])];
    const own = [project, ...profiles].flatMap((layer) => layer.all("properties")).flatMap((list) => list.children);
    for (const property of own) this.properties.set(property.name, property);
  }

  get file(): string {
    return this.project.file.path;
  }

  get coordinates(): Coordinates {
    const [group = "", artifact = "", version] = ["groupId", "artifactId", "version"].map(
      (name) => this.property(`project.${name}`)?.text,
    );
    return { group, artifact, version };
  }

  /** The coordinates of a parent that this pom or one above it names, and that was not found. */
  get missingParent(): string | undefined {
    if (this.parent) return this.parent.missingParent;
    const [named] = this.project.all("parent");
    return named && ["groupId", "artifactId", "version"].map((name) => named.text(name)).join(":");
  }

  /** The elements at a path in all layers, those that override first. */
  all(elementPath: string): XmlElement[] {
    return this.layers.flatMap((layer) => layer.all(elementPath));
  }

  valueOf(element: XmlElement | undefined): Value | undefined {
    return this.expand(element?.value);
  }

  expand(value: Value | undefined): Value | undefined {
    return interpolate(value, (name) => this.lookup(name));
  }

  property(name: string): Value | undefined {
    return interpolate(unsited(`\${${name}}`), (other) => this.lookup(other));
  }

  /** The nearest declaration of each. */
  dependenciesAt(elementPath: string): Dependency[] {
    const byKey = new Map<string, Dependency>();
    for (const dependency of this.all(elementPath).map((element) => this.dependencyOf(element)))
      if (!byKey.has(keyOf(dependency))) byKey.set(keyOf(dependency), dependency);
    return [...byKey.values()];
  }

  private dependencyOf(element: XmlElement): Dependency {
    // What cannot be interpolated stays as written, and so matches no artifact.
    const read = (name: string, from = element): string | undefined =>
      (this.valueOf(from.all(name)[0])?.text ?? from.text(name)) || undefined;
    const type = read("type") ?? "jar";
    return {
      group: read("groupId") ?? "",
      artifact: read("artifactId") ?? "",
      version: read("version"),
      type,
      classifier: read("classifier") ?? (type === "test-jar" ? "tests" : ""),
      scope: read("scope"),
      isOptional: read("optional") === "true",
      systemPath: read("systemPath"),
      exclusions: element.all("exclusions/exclusion").map((it) => `${read("groupId", it)}:${read("artifactId", it)}`),
    };
  }

  private lookup(name: string): Value | undefined {
    const modelPath = name.replace(/^(project|pom)\./, "").replaceAll(".", "/");
    if (modelPath === "basedir") return unsited(this.folder);
    const property = this.defines?.get(name) ?? this.declared(name)?.value;
    return /^(project|pom)\./.test(name)
      ? (this.inModel(modelPath) ?? property)
      : (property ?? this.inModel(modelPath));
  }

  private declared(name: string): XmlElement | undefined {
    return this.properties.get(name) ?? this.parent?.declared(name);
  }

  private inModel(modelPath: string): Value | undefined {
    const inherited = /^(groupId|version)$/.test(modelPath) ? this.project.all(`parent/${modelPath}`) : [];
    const [element] = [...this.project.all(modelPath), ...inherited, ...this.all(modelPath)];
    return element?.value ?? (modelPath === "build/directory" ? unsited(path.join(this.folder, "target")) : undefined);
  }
}

/** Active in a plain `mvn compile` on any machine: by default, or unless some property is given. */
function isActiveByDefault(profile: XmlElement): boolean {
  const isUnlessProperty = profile.text("activation/property/name")?.startsWith("!") ?? false;
  return (
    profile.text("activation/activeByDefault") === "true" ||
    (isUnlessProperty && profile.all("activation")[0]!.children.length === 1)
  );
}
