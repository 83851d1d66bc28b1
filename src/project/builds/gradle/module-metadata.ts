import { cached } from "../../cached.js";
import type { Warnings } from "../../warnings.js";
import { readBuildFile } from "../build-text.js";
import { relocated } from "../maven/dependency-graph.js";
import type { PomLoader } from "../maven/pom-loader.js";
import { moduleOf, requestOf, type Request } from "./requests.js";

/** What one version of a module puts on a compile class path. */
export interface Metadata {
  readonly requests: readonly Request[];
  /** False if it only stands for other modules. */
  readonly hasJar: boolean;
}

interface Entry {
  readonly group: string;
  readonly module: string;
  readonly version?: { readonly strictly?: string; readonly requires?: string; readonly prefers?: string };
  readonly attributes?: Readonly<Record<string, unknown>>;
  readonly excludes?: readonly Entry[];
}

interface Variant {
  readonly attributes?: Readonly<Record<string, unknown>>;
  readonly dependencies?: readonly Entry[];
  readonly dependencyConstraints?: readonly Entry[];
  readonly files?: readonly unknown[];
  readonly "available-at"?: { readonly group: string; readonly module: string; readonly version: string };
}

/** Reads Gradle's own `.module` file where a library has one, as that may say more than its pom. */
export class MetadataReader {
  private readonly known = new Map<string, Metadata>();

  constructor(
    readonly loader: PomLoader,
    private readonly warnings: Warnings,
  ) {}

  read(request: Request): Metadata {
    return cached(this.known, `${request.role} ${moduleOf(request)}:${request.version}`, () => {
      const file = this.loader.repository.find(request, ".module");
      const metadata = file && this.warnings.attempt(file, () => readModuleFile(file, request.role));
      return metadata || this.readPom(request);
    });
  }

  private readPom(request: Request): Metadata {
    const { loader } = this;
    const pom = loader.inRepository(request);
    if (!pom) return { requests: [], hasJar: request.role === "library" };
    if (request.role === "platform") {
      const managed = [...loader.managedBy(pom, new Map()).values()];
      return { requests: managed.map((it) => ({ ...it, role: "constraint" })), hasJar: false };
    }
    const moved = relocated(request, pom);
    if (moved && moved.group + moved.artifact !== request.group + request.artifact)
      return { requests: [{ ...moved, exclusions: [], role: "library" }], hasJar: false };
    const passedOn = loader.dependenciesOf(pom, new Map()).filter((it) => it.scope === "compile" && !it.isOptional);
    const hasJar = pom.project.text("packaging") !== "pom" || !!loader.repository.find(request, ".jar");
    return { requests: passedOn.map((it) => ({ ...it, role: "library" })), hasJar };
  }
}

function readModuleFile(file: string, role: Request["role"]): Metadata | undefined {
  const { variants = [] } = JSON.parse(readBuildFile(file).text) as { variants?: Variant[] };
  const wanted = {
    "org.gradle.usage": "java-api",
    "org.gradle.category": role,
    "org.gradle.jvm.environment": "standard-jvm",
    "org.jetbrains.kotlin.platform.type": "jvm",
  };
  const variant = variants.find(
    ({ attributes = {} }) =>
      "org.gradle.usage" in attributes &&
      Object.entries(wanted).every(([name, value]) => (attributes[name] ?? value) === value),
  );
  if (!variant) return undefined;
  const { "available-at": moved, dependencies = [], dependencyConstraints = [], files = [] } = variant;
  if (moved) return { requests: [requestOf(`${moved.group}:${moved.module}:${moved.version}`, role)], hasJar: false };
  const requests = [
    ...dependencies.map((it) =>
      requestIn(it, /platform/.test(String(it.attributes?.["org.gradle.category"])) ? "platform" : "library"),
    ),
    ...dependencyConstraints.map((it) => requestIn(it, "constraint")),
  ];
  return { requests, hasJar: files.length > 0 };
}

function requestIn({ group, module, version = {}, excludes = [] }: Entry, role: Request["role"]): Request {
  const exclusions = excludes.map((it) => `${it.group}:${it.module}`);
  const asked = version.prefers ?? version.strictly ?? version.requires ?? "";
  return requestOf(`${group}:${module}:${asked}`, role, exclusions);
}
