import type { Dependency } from "../maven/pom.js";

/** What a script or a library asks of a module. */
export interface Request extends Dependency {
  /** A constraint only bears on the version of a module that something else brings in. */
  readonly role: "library" | "platform" | "constraint";
  /** Its version wins over later ones. For a platform, those that it lists do. */
  readonly isStrict?: boolean;
  /** It is declared under a condition. */
  readonly isConditional?: boolean;
}

/** From `group:artifact:version:classifier@extension`. A version `[1,2)!!1.5` is strict and prefers 1.5. */
export function requestOf(notation: string, role: Request["role"], exclusions: readonly string[] = []): Request {
  const [coordinates = "", extension] = notation.split("@");
  const [group = "", artifact = "", written = "", classifier = ""] = coordinates.split(":");
  const [version, preferred] = written.split("!!");
  return {
    group,
    artifact,
    version: preferred || version || undefined,
    type: role === "library" ? (extension ?? "jar") : "pom",
    classifier,
    scope: "compile",
    isOptional: false,
    systemPath: undefined,
    exclusions: extension ? ["*:*"] : exclusions,
    role,
    isStrict: preferred !== undefined,
  };
}

export function moduleOf({ group, artifact }: Request): string {
  return `${group}:${artifact}`;
}
