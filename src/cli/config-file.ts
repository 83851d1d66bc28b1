import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { OptionValues } from "../engine/transform.js";
import { decodeSource } from "../project/files/encoding.js";
import { lineAt } from "../project/files/encoding-guess.js";
import { causeOf } from "../project/files/file-problem.js";
import { foldersUpFrom, isInside, relativePath, repositoryAround } from "../project/files/folders.js";
import { checkEncoding } from "../run/check-encoding.js";
import { isTarget, LOWEST_TARGET, NEWEST_TARGET } from "../run/run-options.js";
import { didYouMean, UsageError } from "../run/usage-error.js";

const FILE_NAME = "javalift.json";
const FORMAT_VERSION = 1;

/** As schema/javalift.schema.json describes it. Nothing in it can make javalift run code. */
export interface Config {
  readonly target?: number;
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  readonly enable?: readonly string[];
  readonly unsafe?: boolean;
  readonly options?: Readonly<Record<string, OptionValues>>;
  readonly format?: "keep" | "prettier";
  readonly exclude?: readonly string[];
  readonly includeGenerated?: boolean;
  readonly classpath?: readonly string[];
  readonly sourcepath?: readonly string[];
  readonly encoding?: string;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const TEXT: Rule = ["a string", (value) => typeof value === "string" && value !== ""];
const TEXTS: Rule = ["a list of strings", (value) => Array.isArray(value) && value.every(TEXT[1])];
const BOOLEAN: Rule = ["true or false", (value) => typeof value === "boolean"];

const CONFIG_RULES: Readonly<Record<keyof Config | "$schema" | "version", Rule>> = {
  $schema: TEXT,
  version: [`${FORMAT_VERSION}, the only format that this javalift reads`, (value) => value === FORMAT_VERSION],
  target: [`a number from ${LOWEST_TARGET} to ${NEWEST_TARGET}`, isTarget],
  only: TEXTS,
  skip: TEXTS,
  enable: TEXTS,
  unsafe: BOOLEAN,
  options: [
    "an object that holds, for each transform's id, an object of strings, numbers and booleans",
    objectOf(objectOf((value) => typeof value !== "object")),
  ],
  format: ['"keep" or "prettier"', (value) => value === "keep" || value === "prettier"],
  exclude: TEXTS,
  includeGenerated: BOOLEAN,
  classpath: TEXTS,
  sourcepath: TEXTS,
  encoding: TEXT,
};

export const CONFIG_KEYS = Object.keys(CONFIG_RULES);

function objectOf(accepts: (value: unknown) => boolean): (value: unknown) => value is Record<string, unknown> {
  return (value): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value) && Object.values(value).every(accepts);
}

/** The nearest javalift.json above all the paths, or else above the current folder. The search ends at a repository's root. */
export function findConfig(paths: readonly string[], cwd: string): { folder: string; file: string; config: Config } {
  const absolute = paths.map((given) => path.resolve(cwd, given));
  const common = foldersUpFrom(absolute[0]!).find((folder) => absolute.every((entry) => isInside(folder, entry)));
  const folder = [common ?? cwd, cwd].flatMap(foldersToSearch).find((it) => existsSync(path.join(it, FILE_NAME)));
  if (folder === undefined) return { folder: cwd, file: FILE_NAME, config: {} };
  const location = path.join(folder, FILE_NAME);
  const file = relativePath(cwd, location);
  try {
    const config = parseConfig(decodeSource(readFileSync(location)).text);
    checkEncoding(config.encoding);
    return { folder, file, config };
  } catch (error) {
    throw new UsageError(`${file}: ${causeOf(error)}`);
  }
}

function foldersToSearch(start: string): string[] {
  const repository = repositoryAround(start);
  return foldersUpFrom(start).filter((folder) => repository === undefined || isInside(repository, folder));
}

export function parseConfig(text: string): Config {
  const json = parseJson(text);
  if (!objectOf(() => true)(json)) throw new UsageError("it must hold a JSON object");
  // The version comes first: a later format may have keys that are unknown here.
  for (const [key, value] of Object.entries({ version: FORMAT_VERSION, ...json })) {
    if (/^transforms?$/.test(key))
      throw new UsageError(`"${key}" is not allowed: code runs only when the command line names it, with --transform`);
    if (!Object.hasOwn(CONFIG_RULES, key)) throw new UsageError(`unknown key "${key}".${didYouMean(key, CONFIG_KEYS)}`);
    const [expected, accepts] = CONFIG_RULES[key as keyof Config];
    if (!accepts(value)) throw new UsageError(`"${key}" must be ${expected}, not ${JSON.stringify(value)}`);
  }
  return json as Config;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, cause, position] = /^(.*) in JSON at position (\d+)/s.exec(causeOf(error)) ?? [];
    const where = position === undefined ? "" : ` at line ${lineAt(text, Number(position))}`;
    throw new UsageError(`it is not valid JSON${where}: ${cause ?? causeOf(error).replace(/\s+/g, " ")}`);
  }
}
