import path from "node:path";
import { literalsIn, partOf } from "./code.js";
import type { GradleProject } from "./gradle-project.js";
import { flattened, type Statement } from "./statements.js";

const LOOKUP = String.raw`\.(?:named|getByName|create|register|maybeCreate)(?:<\w+>)?\(\s*["']`;
const NO_NAME =
  "(?:all|each|forEach|configureEach|configure|matching|withType|named|getByName|create|register|add|val|def)\\b";
const IN_SOURCE_SET = new RegExp(
  String.raw`^(?:\w+\.)?(?:sourceSets|testing\.suites)(?:${LOOKUP}|\[["']|\.val\s+|\.(?!${NO_NAME}))(\w+)|^val\s+(\w+)[^=]*(?:=|\bby)\s*sourceSets\.(?:creat|regist|getting)`,
);
const SOURCE_FOLDERS = /\bjava\.(srcDirs?|setSrcDirs)\b\s*(=?)(.*)$/s;

/** The source set that a statement defines or configures. */
export function sourceSetAt(statement: Statement): string | undefined {
  return IN_SOURCE_SET.exec(flattened(statement))?.findLast(Boolean);
}

/** `main` is the first and `test` the last. */
export function sourceSetNames(project: GradleProject): string[] {
  const others = new Set(project.statements.flatMap((statement) => sourceSetAt(statement) ?? []));
  if (project.plugins.has("java-test-fixtures")) others.add("testFixtures");
  return ["main", ...[...others].filter((name) => name !== "main" && name !== "test"), "test"];
}

export function sourceFolders(project: GradleProject, name: string): string[] {
  let folders = [`src/${name}/java`];
  for (const { statement, replaces, named } of folderStatements(project))
    if (sourceSetAt(statement) === name) folders = [...(replaces ? [] : folders), ...named];
  const generated = `build/generated/sources/annotationProcessor/java/${name}`;
  return [...folders, generated].map((folder) => path.resolve(project.folder, folder));
}

/** False also if there are no statements, as when the script is damaged. */
export function hasPlainFolders(project: GradleProject): boolean {
  return project.statements.length > 0 && folderStatements(project).every(({ isPlain }) => isPlain);
}

interface FolderStatement {
  readonly statement: Statement;
  readonly replaces: boolean;
  readonly named: readonly string[];
  readonly isPlain: boolean;
}

function folderStatements(project: GradleProject): FolderStatement[] {
  return project.statements.flatMap((statement) => {
    const [, method, equals, rest = ""] = SOURCE_FOLDERS.exec(flattened(statement)) ?? [];
    if (!method || rest.length > statement.text.length) return [];
    const code = partOf(statement, statement.text.length - rest.length);
    const literals = literalsIn(code);
    const named =
      literals.length > 0 ? project.stringsIn(code, statement) : [project.textOf(code, statement) ?? []].flat();
    const isPlain = named.length >= Math.max(literals.length, 1) && sourceSetAt(statement) !== undefined;
    return [{ statement, replaces: equals === "=" || method === "setSrcDirs", named, isPlain }];
  });
}
