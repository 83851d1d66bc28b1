import { existsSync } from "node:fs";
import type { Argv } from "yargs";
import yargs from "yargs/yargs";
import { VERSION } from "../package-info.js";
import { didYouMean, UsageError } from "../run/usage-error.js";
import { ExitCode } from "./exit-code.js";
import { ALL_FLAGS, flagDefinitions, type Flags } from "./flags.js";
import { helpPage, type CommandHelp } from "./help-page.js";
import { emit } from "./output.js";

interface Command extends CommandHelp {
  /** Each command loads its own code, so that none pays for the others. */
  run(flags: Flags, operands: readonly string[]): Promise<number>;
}

const REWRITE: Command = {
  usage: "[paths..]",
  summary: "Upgrade Java source. Prints a patch and writes nothing unless told to.",
  flags: ALL_FLAGS.filter((name) => name !== "used-by"),
  examples: [
    ["src", "Preview the upgrade"],
    ["src --target 17 --write", "Apply all that Java 17 allows"],
    ["src --only diamond --patch d.patch", "Save one transform's patch"],
    ["--check --since origin/main", "Fail a build on new legacy code"],
    ["--pattern '$x.size() == 0' --rewrite '$x.isEmpty()'", "Make a change of your own"],
  ],
  run: async (flags, paths) => (await import("./rewrite-command.js")).rewriteCommand(flags, paths),
};

const COMMANDS: Readonly<Record<string, Command>> = {
  audit: {
    usage: "[paths..]",
    summary: "Classify every opened resource, and show the leaks",
    flags: [
      ...(["check", "report", "output", "used-by", "target", "classpath", "sourcepath"] as const),
      ...(["encoding", "exclude", "since", "shard", "jobs"] as const),
    ],
    examples: [
      ["audit src --check", "Fail a build on a leak"],
      ["audit src --used-by java.util.Properties#load", "Only what that method reads"],
    ],
    run: async (flags, paths) => (await import("./audit-command.js")).auditCommand(flags, paths),
  },
  list: {
    usage: "",
    summary: "List the transforms",
    flags: [],
    run: async () => (await import("./catalogue.js")).listCommand(),
  },
  explain: {
    usage: "<id>",
    summary: "Show what a transform does and what it refuses",
    flags: [],
    run: async (_, [id]) => (await import("./catalogue.js")).explainCommand(id!),
  },
  new: {
    usage: "<name>",
    summary: "Start a transform of your own, with a test",
    flags: [],
    run: async (_, [name]) => (await import("./new-command.js")).newCommand(name!),
  },
  tree: {
    usage: "<file[:line]>",
    summary: "Print a file's syntax tree with its types",
    flags: ["target", "classpath", "sourcepath", "encoding"],
    run: async (flags, [file]) => (await import("./tree-command.js")).treeCommand(flags, file!),
  },
};

/** Gives the exit code. */
export async function runCommandLine(args: readonly string[], startParser: () => Promise<void>): Promise<number> {
  if (args[0] === "help" && !existsSync("help")) return runCommandLine([...args.slice(1), "--help"], startParser);
  const name = Object.hasOwn(COMMANDS, args[0] ?? "") ? args[0] : undefined;
  const command = name === undefined ? REWRITE : COMMANDS[name]!;
  const invocation = ["javalift", name, command.usage].filter(Boolean).join(" ");
  const parser = parserFor(command, args.slice(name === undefined ? 0 : 1));
  const { _: words, help, version, ...flags } = parser.parseSync();
  if (help || version) {
    await emit(help ? helpPage(invocation, command, name === undefined ? COMMANDS : {}) : `${VERSION}\n`);
    return ExitCode.done;
  }

  const operands = words.map(String);
  const expected = command.usage.startsWith("[") ? operands.length : command.usage === "" ? 0 : 1;
  if (operands.length !== expected) throw new UsageError(`usage: ${invocation}`);
  if (name === undefined) refuseMistypedCommand(operands[0]);
  await startParser();
  return command.run(flags as Flags, operands);
}

function parserFor(command: Command, args: readonly string[]): Argv {
  return yargs(args)
    .locale("en")
    .parserConfiguration({ "camel-case-expansion": false, "dot-notation": false, "parse-positional-numbers": false })
    .help(false)
    .version(false)
    .options(flagDefinitions(command.flags))
    .option("help", { type: "boolean", alias: "h" })
    .option("version", { type: "boolean" })
    .strictOptions()
    .fail((message, error) => {
      throw new UsageError(explained(message ?? error.message, command));
    });
}

/** Puts yargs' complaints in the words that the rest of javalift uses. */
function explained(message: string, command: Command): string {
  const unknown = /^Unknown arguments?: ([^,]*)/.exec(message)?.[1];
  if (unknown === undefined)
    return message.replace(/^Not enough arguments following: (.*)/, (_, name) => `${spelled(name)} needs a value`);
  if ((ALL_FLAGS as readonly string[]).includes(unknown)) return `this command does not take ${spelled(unknown)}`;
  const suggestion = didYouMean(spelled(unknown), [...command.flags, "help", "version"].map(spelled));
  return `unknown flag ${spelled(unknown)}.${suggestion || " `javalift --help` shows them all."}`;
}

function spelled(flag: string): string {
  return flag.length === 1 ? `-${flag}` : `--${flag}`;
}

function refuseMistypedCommand(word: string | undefined): void {
  if (word === undefined || existsSync(word)) return;
  if (Object.hasOwn(COMMANDS, word)) throw new UsageError(`a command comes first: javalift ${word} …`);
  const suggestion = /^[a-z]{4,}$/.test(word) && didYouMean(word, Object.keys(COMMANDS));
  if (suggestion) throw new UsageError(`${word}: no such file, folder or command.${suggestion}`);
}
