import type { PomLoader } from "../maven/pom-loader.js";
import { inside, partOf, stringsIn } from "./code.js";
import type { GradleBuild } from "./gradle-build.js";
import type { GradleProject } from "./gradle-project.js";
import { moduleOf, requestOf, type Request } from "./requests.js";

export const SPRING_BOOT = "org.springframework.boot";
const MAX_IMPORT_DEPTH = 5;

/** The versions that Spring's dependency management plugin lays down, by `group:artifact`. */
export function springVersions(
  project: GradleProject,
  build: GradleBuild,
  loader: PomLoader,
): Map<string, string | undefined> {
  const versions = new Map<string, string | undefined>();
  const bootBill = (): string => `${SPRING_BOOT}:spring-boot-dependencies:${bootVersionOf(project, build) ?? ""}`;
  const addBill = (notation: string | undefined): void => {
    for (const entry of notation ? managedBy(requestOf(notation, "platform"), project, loader) : [])
      versions.set(...entry);
  };
  if (project.plugins.has(SPRING_BOOT) && project.plugins.has("io.spring.dependency-management")) addBill(bootBill());
  const own: Request[] = [];
  for (const statement of project.statements.filter(({ blocks }) => blocks.includes("dependencyManagement"))) {
    const kind = /^(mavenBom|dependency)\b/.exec(statement.text)?.[0];
    const rest = partOf(statement, kind?.length ?? 0);
    const notation = kind && project.textOf(inside(rest, /^$/) ?? rest, statement);
    if (kind === "mavenBom") addBill(rest.text.includes("BOM_COORDINATES") ? bootBill() : notation);
    else if (notation) own.push(requestOf(notation, "constraint"));
  }
  for (const request of own) versions.set(moduleOf(request), request.version);
  return versions;
}

/** The script that names the version may be the root's. */
function bootVersionOf(project: GradleProject, build: GradleBuild): string | undefined {
  for (const step of project.steps) {
    const alias = /^alias\W+([\w.]+)/.exec(step.text)?.[1];
    const inCatalog = build.catalog?.plugins.get(alias ?? "")?.split(":");
    if (inCatalog?.[0] === SPRING_BOOT) return inCatalog[1];
    const [first = ""] = stringsIn(step.text);
    if (first.includes(":spring-boot-gradle-plugin:")) return project.stringsIn(step, step)[0]?.split(":")[2];
    if (first === SPRING_BOOT && /^id\b/.test(step.text) && /\bversion\b/.test(step.text))
      return project.stringsIn(step, step)[1];
  }
  return undefined;
}

/** Unlike with Gradle's `platform`, a project's property overrides the bill's of the same name. */
function managedBy(
  bill: Request,
  project: GradleProject,
  loader: PomLoader,
  depth = 0,
): [string, string | undefined][] {
  const pom = depth < MAX_IMPORT_DEPTH ? loader.inRepository(bill) : undefined;
  const imported: [string, string | undefined][] = [];
  const listed: [string, string | undefined][] = [];
  // The first entry counts, so it has to come last.
  for (const element of pom?.all("dependencyManagement/dependencies/dependency").reverse() ?? []) {
    const [group, artifact, version] = ["groupId", "artifactId", "version"].map((name) =>
      pom!.valueOf(element.all(name)[0]),
    );
    const property = /^\$\{(?!project\.)(.*)\}$/.exec(element.text("version") ?? "")?.[1];
    const override = property === undefined ? undefined : project.property(property);
    const entry = requestOf(`${group?.text}:${artifact?.text}:${override ?? version?.text ?? ""}`, "platform");
    if (element.text("scope") === "import") imported.push(...managedBy(entry, project, loader, depth + 1));
    else listed.push([moduleOf(entry), entry.version]);
  }
  return [...imported, ...listed];
}
