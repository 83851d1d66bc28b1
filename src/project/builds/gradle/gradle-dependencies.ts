import path from "node:path";
import { jarsMatching } from "../../compiled/jar-search.js";
import type { Listings } from "../../listings.js";
import { inside, itemsOf, partOf, split, stringsIn, type Code } from "./code.js";
import {
  classPathAdditions,
  compileConfigurations,
  configurationOf,
  exportedConfigurations,
} from "./configurations.js";
import type { GradleBuild } from "./gradle-build.js";
import type { GradleProject } from "./gradle-project.js";
import { requestOf, type Request } from "./requests.js";
import { exclusionOf } from "./resolution-rules.js";
import { sourceSetAt, sourceSetNames } from "./source-sets.js";
import { flattened, isConditional, type Statement } from "./statements.js";
import { dotted } from "./version-catalog.js";

const DECLARATION = /^(?:add\s*\(?\s*["'](\w+)["']\s*,|["']?(\w+)["']?(?=[\s(]))/;
const FIELDS = ["group", "name", "version", "classifier"];
const IN_DEPENDENCIES = /(?:^|\.)dependencies(\.constraints)?\.$/;

/** A source set that another is compiled against. */
interface Upstream {
  readonly project: GradleProject;
  readonly sourceSet: string;
  /** Those of the declaration that brings it in. */
  readonly exclusions: readonly string[];
}

/** One line of a `dependencies` block. */
interface Declaration {
  readonly project: GradleProject;
  readonly statement: Statement;
  readonly exclusions: readonly string[];
  readonly isConstraint: boolean;
  /** The statements of its own block. */
  readonly details: readonly Statement[];
}

/** What the `dependencies` blocks of a project, and of the projects that it uses, put on a compile class path. */
export class DeclaredDependencies {
  readonly configurations: ReadonlySet<string>;
  readonly upstream: Upstream[] = [];
  readonly requests: Request[] = [];
  /** Those of the project itself. */
  readonly ownRequests: readonly Request[];
  readonly files: string[][] = [];
  /** False if a declaration takes running the script to understand. */
  arePlain = true;

  constructor(
    project: GradleProject,
    sourceSet: string,
    private readonly build: GradleBuild,
    private readonly listings: Listings,
  ) {
    this.configurations = compileConfigurations(project, sourceSet);
    const hasFixtures = project.plugins.has("java-test-fixtures");
    if (sourceSet === "testFixtures") this.use(project, "main", []);
    if (sourceSet === "test" && hasFixtures) this.use(project, "testFixtures", []);
    this.collect(project, this.configurations, []);
    this.ownRequests = [...this.requests];
    for (const { project: other, sourceSet: name, exclusions } of this.upstream)
      this.collect(other, exportedConfigurations(other, name), exclusions);

    // These give their classes alone, without their dependencies.
    const additions = classPathAdditions(project, sourceSet);
    const named = sourceSetNames(project).filter((name) => new RegExp(`\\b${name}\\b`).test(additions.join()));
    for (const name of sourceSet === "test" ? ["main", ...named] : named) this.use(project, name, []);
    if (additions.length > 0) this.arePlain = false;
  }

  private collect(project: GradleProject, configurations: ReadonlySet<string>, excluded: readonly string[]): void {
    const { statements } = project;
    statements.forEach((statement, index) => {
      const { blocks, text } = statement;
      const place = IN_DEPENDENCIES.exec(flattened({ blocks, text: "" }));
      if (blocks.includes("buildscript") || blocks.includes("dependencyManagement")) return;
      if (!place) {
        // Such as a declaration in a loop, or a test suite's framework.
        const word = DECLARATION.exec(text)?.findLast(Boolean) ?? "";
        if (blocks.includes("dependencies") && configurations.has(word)) this.arePlain = false;
        return this.addFramework(project, statement, configurations);
      }
      const match = DECLARATION.exec(text);
      if (!match || !configurations.has(configurationOf(sourceSetAt(statement) ?? "main", match[1] ?? match[2]!)))
        return;
      const end = statements.findIndex((it, at) => at > index && it.blocks[blocks.length] !== text);
      const details = statements.slice(index + 1, end < 0 ? undefined : end);
      const exclusions = [...excluded, ...details.flatMap(exclusionOf)];
      const rest = partOf(
        statement,
        match[0].length,
        match[1] && text.endsWith(")") && /^add\s*\(/.test(text) ? -1 : undefined,
      );
      const declaration = { project, statement, exclusions, isConstraint: !!place[1], details };
      if (!this.addAll(inside(rest, /^$/) ?? rest, declaration)) this.arePlain = false;
    });
  }

  private addFramework(project: GradleProject, statement: Statement, configurations: ReadonlySet<string>): void {
    const version = statement.text.startsWith("useJUnit") && inside(statement, /^useJUnit(Jupiter)?$/);
    const suite = version && sourceSetAt(statement);
    if (!suite || !configurations.has(configurationOf(suite, "implementation"))) return;
    const name = statement.text.includes("Jupiter") ? "org.junit.jupiter:junit-jupiter" : "junit:junit";
    this.requests.push(requestOf(`${name}:${project.textOf(version, statement) ?? ""}`, "library"));
  }

  /** Returns whether the declaration was understood. */
  private addAll(code: Code, declaration: Declaration): boolean {
    const parts = itemsOf(code);
    const fields = new Map(parts.map((part) => split(part, /[:=]/g)).map(([key, value]) => [key!.text, value]));
    // Kotlin may leave the keys out: `implementation("group", "name", "1")`.
    if (parts.length > 1 && parts.every(({ text }) => /^"[^":]*"$/.test(text)))
      parts.forEach((part, index) => fields.set(FIELDS[index]!, part));
    if (!fields.get("name")) return parts.map((part) => this.add(part, declaration, "library")).every(Boolean);
    const texts = FIELDS.map((key) => {
      const value = fields.get(key);
      return value ? (declaration.project.textOf(value, declaration.statement) ?? value.text) : "";
    });
    if (texts[0]) this.request(texts.join(":"), declaration, "library");
    return texts[0] !== "";
  }

  private add(code: Code, declaration: Declaration, role: Request["role"], isStrict = false): boolean {
    const { project, statement } = declaration;
    const platform = inside(code, /^(enforcedP|p)latform$/);
    if (platform) return this.add(platform, declaration, "platform", code.text.startsWith("enforced"));
    if (/\bprojects\.|\bproject\s*\(/.test(code.text)) return this.addProject(code, declaration);
    const [, sourceSet] = /^sourceSets\W+(\w+)\W+(?:get\W+)?output$/.exec(code.text) ?? [];
    if (sourceSet) return this.use(project, sourceSet, []);
    if (/\b(files|fileTree)\s*\(/.test(code.text)) {
      const strings = project.stringsIn(code, statement);
      this.files.push(...this.filesOf(code.text, strings, project.folder));
      return strings.length > 0;
    }
    const alias = code.text.replace(/\.get\(\)$/, "").replace(/^.*\.findLibrary\(["'](.*)["']\)$/, "libs.$1");
    const known = this.build.catalog?.libraries.get(dotted(alias)) ?? project.textsOf(code, statement);
    // As written, it matches no jar, and the warning names it.
    const notations = [known ?? stringsIn(code.text)].flat().filter((it) => it.includes(":"));
    for (const notation of notations) this.request(notation, declaration, role, isStrict);
    return notations.length > 0;
  }

  private addProject(code: Code, { project, statement, exclusions }: Declaration): boolean {
    const accessor = /\bprojects\.([\w.]+)/.exec(code.text)?.[1];
    const [name = "?"] = project.stringsIn(code, statement);
    const named = accessor ? this.build.projectByAccessor(accessor) : this.build.projectNamed(name);
    const other = /\bproject\s*\(\s*\)/.test(code.text) ? project : named;
    if (other) this.use(other, "main", exclusions);
    if (other && code.text.startsWith("testFixtures")) this.use(other, "testFixtures", exclusions);
    return other !== undefined && stringsIn(code.text).length <= 1 && !code.text.includes("sourceSets");
  }

  private use(project: GradleProject, sourceSet: string, exclusions: readonly string[]): true {
    if (!this.upstream.some((it) => it.project === project && it.sourceSet === sourceSet))
      this.upstream.push({ project, sourceSet, exclusions });
    return true;
  }

  private request(notation: string, declaration: Declaration, role: Request["role"], isStrict = false): void {
    const { project, statement, exclusions, isConstraint, details } = declaration;
    const request = requestOf(notation, isConstraint ? "constraint" : role, exclusions);
    const detail = (name: RegExp): Statement | undefined => details.find(({ text }) => name.test(text));
    const rich = detail(/^prefer\b/) ?? detail(/^(strictly|require)\b/);
    this.requests.push({
      ...request,
      version: rich ? project.textOf(partOf(rich, rich.text.search(/\W/)), rich) : request.version,
      isStrict:
        isStrict || (request.isStrict && role !== "platform") || !!detail(/^strictly\b|^(force|isForce)\s*=\s*true/),
      isConditional: isConditional(statement),
    });
  }

  private filesOf(code: string, strings: readonly string[], folder: string): string[][] {
    if (!code.includes("fileTree")) return strings.map((file) => [path.resolve(folder, file)]);
    // Kotlin writes the keys as strings: `mapOf("dir" to "libs")`.
    const values = strings.filter((text) => !/^(dir|includes?|excludes?)$/.test(text));
    const excludes = stringsIn(/excludes?"?\s*(?::|to)\s*(\[.*?\]|listOf\(.*?\)|\S+)/s.exec(code)?.[1] ?? "");
    const includes = values.filter((text) => /\*|\.jar$/.test(text) && !excludes.includes(text));
    const tree = values.find((text) => !includes.includes(text) && !excludes.includes(text));
    return tree === undefined ? [] : [jarsMatching(path.resolve(folder, tree), includes, excludes, this.listings)];
  }
}
