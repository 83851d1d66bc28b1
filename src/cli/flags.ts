import type { Options } from "yargs";
import { isTarget, LOWEST_TARGET, NEWEST_TARGET } from "../run/run-options.js";
import { UsageError } from "../run/usage-error.js";

/** What yargs makes of the command line, once each value has passed its check. */
export interface Flags {
  readonly write?: boolean;
  readonly patch?: string;
  readonly interactive?: boolean;
  readonly check?: boolean;
  readonly verify?: boolean;
  readonly "update-build"?: boolean;
  readonly format?: "keep" | "prettier";
  readonly report?: "json" | "sarif" | "html";
  readonly output?: string;
  readonly target?: number;
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  readonly unsafe?: boolean;
  readonly transform?: readonly string[];
  readonly pattern?: string;
  readonly rewrite?: string;
  readonly where?: readonly string[];
  readonly option?: readonly string[];
  readonly classpath?: readonly string[];
  readonly sourcepath?: readonly string[];
  readonly encoding?: string;
  readonly exclude?: readonly string[];
  readonly since?: string;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly jobs?: number;
  readonly "stdin-filename"?: string;
  readonly "include-generated"?: boolean;
  readonly exhaustive?: boolean;
  readonly "used-by"?: string;
}

/** Whether the run only looks for a pattern. */
export function isSearch(flags: Flags): boolean {
  return flags.pattern !== undefined && flags.rewrite === undefined && !flags.only && !flags.transform;
}

export type FlagName = keyof Flags;

export interface Flag {
  readonly effect: string;
  /** What `--help` calls its value. A flag without one is a switch. */
  readonly operand?: string;
  readonly alias?: string;
  /** Makes its value of the texts given, or throws a `UsageError`. */
  readonly read?: (texts: string[], name: string) => unknown;
}

function toggle(effect: string): Flag {
  return { effect };
}

/** May be given several times. */
function values(operand: string, effect: string, read: Flag["read"] = (texts) => texts): Flag {
  return { operand, effect, read };
}

/** The last one counts. */
function value(operand: string, effect: string, read: (text: string, name: string) => unknown = (text) => text): Flag {
  return values(operand, effect, (texts, name) => read(texts.at(-1)!, name));
}

function oneOf(choices: readonly string[], effect: string): Flag {
  return value(choices.join("|"), effect, (text, name) => {
    if (!choices.includes(text)) throw new UsageError(`--${name} takes one of ${choices.join(", ")}, not "${text}"`);
    return text;
  });
}

function readIds(texts: readonly string[], name: string): string[] {
  const ids = texts.flatMap((text) => text.split(/[,\s]+/)).filter((id) => id !== "");
  if (ids.length === 0) throw new UsageError(`--${name} needs the id of a transform`);
  return ids;
}

function readTarget(text: string): number {
  const level = Number(/^(?:1\.(?=[78]$))?(\d+)$/.exec(text)?.[1]);
  if (isTarget(level)) return level;
  throw new UsageError(`--target takes a language level from ${LOWEST_TARGET} to ${NEWEST_TARGET}, not "${text}"`);
}

function readJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`--jobs takes a whole number from 1, not "${text}"`);
}

function readShard(text: string): Flags["shard"] {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard takes i/n with i from 1 to n, such as 2/4, not "${text}"`);
}

/** By their heading in `--help`. */
export const FLAGS: Readonly<Record<string, Partial<Record<FlagName, Flag>>>> = {
  "What to do": {
    write: toggle("Apply the changes in place"),
    patch: value("FILE", "Save the patch"),
    interactive: toggle("Ask about each change, then apply those accepted"),
    check: toggle("Exit 1 if anything would change (audit: on a leak)"),
    verify: toggle("Compile before and after; withdraw what breaks"),
    "update-build": toggle("Raise the build files' language level too"),
    format: oneOf(["keep", "prettier"], "Keep the layout, or reprint changed files whole"),
    report: oneOf(["json", "sarif", "html"], "Print a report"),
    output: value("FILE", "Save the report"),
  },
  "Which changes": {
    target: value(
      "N",
      `Java ${LOWEST_TARGET} to ${NEWEST_TARGET} (default: the build's, at least ${LOWEST_TARGET})`,
      readTarget,
    ),
    only: values("a,b", "Run only these transforms", readIds),
    skip: values("a,b", "Leave out these transforms", readIds),
    unsafe: toggle("Also make the changes that alter a named behaviour"),
    transform: { ...values("FILE", "Run your own transform: a file, folder or package"), alias: "t" },
    option: values("id.name=value", "Set a transform's option"),
    pattern: value("CODE", "Find code like this; $name is a hole"),
    rewrite: value("CODE", "Replace what --pattern finds with this"),
    where: values("'x: TYPE'", "Constrain a hole of the pattern"),
    "used-by": value("TYPE#METHOD", "Only resources that reach this method"),
  },
  Input: {
    classpath: values("LIST", "Jars and class folders, as for javac; 'lib/*' works"),
    sourcepath: values("LIST", "More source folders to take types from"),
    encoding: value("NAME", "The sources' encoding (default: build's or detected)"),
    exclude: values("PATTERN", "Leave out what matches, as in .gitignore"),
    since: value("REF", "Only files changed since this git revision"),
    "stdin-filename": value("FILE", "Read this file's text from stdin; print the result"),
    "include-generated": toggle("Also rewrite generated files"),
    exhaustive: toggle("Parse every file whole, to name every syntax error"),
    shard: value("i/n", "Do one of n parts of the files", readShard),
    jobs: value("N", "The most threads to use (default: one a core)", readJobs),
  },
};

const BY_NAME = Object.assign({}, ...Object.values(FLAGS)) as Record<FlagName, Flag>;

export const ALL_FLAGS = Object.keys(BY_NAME) as FlagName[];

export function flagDefinitions(names: readonly FlagName[]): Record<string, Options> {
  return Object.fromEntries(names.map((name) => [name, definitionOf(name, BY_NAME[name])]));
}

function definitionOf(name: FlagName, { alias, read }: Flag): Options {
  if (!read) return { type: "boolean" };
  const coerce = (given: unknown): unknown => {
    const texts = [given].flat();
    // An empty --rewrite deletes what the pattern finds.
    if (!texts.every((text) => typeof text === "string" && (text !== "" || name === "rewrite")))
      throw new UsageError(`--${name} needs a value`);
    return read(texts as string[], name);
  };
  return { type: "string", requiresArg: true, alias, coerce };
}
