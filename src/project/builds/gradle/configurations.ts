import type { GradleProject } from "./gradle-project.js";
import { sourceSetAt, sourceSetNames } from "./source-sets.js";
import { flattened, type Statement } from "./statements.js";

const FOR_MAIN = ["api", "implementation", "compile", "compileOnlyApi", "provided", "providedCompile"];
const FOR_CONSUMERS = ["api", "compile", "compileOnlyApi"];
const NAMED = /^(?:configurations\b)?(?:\.(?:named|getByName|create|register)\(["']|\[["']|\.val\s+|\.|val\s+)?(\w+)/;

/** As Gradle names it: `implementation` of `test` is `testImplementation`. */
export function configurationOf(sourceSet: string, kind: string): string {
  return sourceSet === "main" ? kind : sourceSet + kind[0]!.toUpperCase() + kind.slice(1);
}

/** The configuration that a statement sets up, such as `all` or `testImplementation`. */
export function configurationAt(statement: Statement): string | undefined {
  const text = flattened(statement).replace(/^project\./, "");
  const name = /^configurations\b|\.extendsFrom\b/.test(text) ? NAMED.exec(text)?.[1] : undefined;
  return name?.replace(/^(configureEach|each|forEach)$/, "all");
}

/** The configurations whose dependencies a source set is compiled against. */
export function compileConfigurations(
  project: GradleProject,
  sourceSet: string,
  seen = new Set<string>(),
): Set<string> {
  seen.add(sourceSet);
  const own = ["compileClasspath", "compileOnly", ...FOR_MAIN].map((kind) => configurationOf(sourceSet, kind));
  const names = [...own, ...(sourceSet === "test" ? FOR_MAIN : [])];
  for (const text of classPathAdditions(project, sourceSet)) {
    names.push(...Array.from(text.matchAll(/\bconfigurations\W+(\w+)/g), ([, name]) => name!));
    for (const other of sourceSetNames(project).filter((it) => !seen.has(it)))
      if (new RegExp(`\\b${other}(\\W+(get\\W+)?(compile|runtime)|Compile|Runtime)Classpath`).test(text))
        names.push(...compileConfigurations(project, other, seen));
  }
  return withExtended(project, names);
}

/** The configurations whose dependencies a source set passes on to those that use it. */
export function exportedConfigurations(project: GradleProject, sourceSet: string): Set<string> {
  return withExtended(
    project,
    FOR_CONSUMERS.map((kind) => configurationOf(sourceSet, kind)),
  );
}

/** The statements that change a source set's `compileClasspath`. */
export function classPathAdditions(project: GradleProject, sourceSet: string): string[] {
  return project.statements.flatMap((statement) => {
    const added = /\bcompileClasspath\s*\+?=(.*)/s.exec(statement.text)?.[1];
    return added !== undefined && sourceSetAt(statement) === sourceSet ? [added] : [];
  });
}

function withExtended(project: GradleProject, names: readonly string[]): Set<string> {
  const all = new Set(names);
  const extensions = project.statements.filter(({ text }) => text.includes("extendsFrom"));
  for (const name of all)
    for (const statement of extensions.filter((it) => configurationAt(it) === name))
      for (const word of statement.text.split("extendsFrom")[1]!.match(/\w+/g) ?? []) all.add(word);
  return all;
}
