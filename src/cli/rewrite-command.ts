import { statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { jsonReport } from "../report/json-report.js";
import { printable } from "../report/printable.js";
import { patchOf, type RunReport } from "../report/run-report.js";
import { sitesOf } from "../report/summary.js";
import { placeOf } from "../report/wording.js";
import { terminalDiff } from "../report/unified-diff.js";
import { raiseBuildLevels, warnOfBuildLevels } from "../run/build-levels.js";
import { rewriteProject, type Run } from "../run/rewrite-project.js";
import type { RunOptions } from "../run/run-options.js";
import { UsageError } from "../run/usage-error.js";
import type { VerifiedRun } from "../run/verify/verify-run.js";
import { writeChanges } from "../run/write-changes.js";
import { matchCount, sayBriefly, sayClosingWords } from "./closing-words.js";
import { ExitCode } from "./exit-code.js";
import { refuseConflicts } from "./flag-conflicts.js";
import { isSearch, type Flags } from "./flags.js";
import { emit } from "./output.js";
import { pacingRuntime } from "./runtime-tuning.js";
import { runOptionsFrom } from "./settings.js";
import { colorsFor, say, withProgress, withStatus } from "./terminal.js";

const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** The main command: work out the changes, let the user and the compiler veto some, then save or show the rest. */
export async function rewriteCommand(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseConflicts(flags);
  const options = await optionsFor(flags, paths);
  let run = await withProgress("Reading", (onProgress) => rewriteProject(options, pacingRuntime(onProgress)));
  if (flags.interactive) run = await (await import("./interactive.js")).reviewInteractively(run);
  const verified = flags.verify ? await verify(run) : undefined;
  let report = (flags["update-build"] ? raiseBuildLevels : warnOfBuildLevels)(run, (verified ?? run).report);
  const notes = verified?.messages ?? [];

  const writes = flags.write === true || (flags.interactive === true && flags.patch === undefined);
  if (writes) report = await writeWithPatch(report, flags.patch);
  else if (flags.patch !== undefined) await emit(patchOf(report), flags.patch);

  try {
    if (flags.report) await emit(await rendered(report, flags.report), flags.output);
    else if (!writes && flags.patch === undefined) await preview(report, flags, options.content);
  } catch (error) {
    // The sources have changed all the same, which the user must learn.
    if (writes) sayClosingWords({ run, report, flags, wasWritten: true, notes });
    throw error;
  }

  if (options.content) sayBriefly(report, notes);
  else if (isSearch(flags)) sayBriefly(report, [matchCount(report)]);
  else sayClosingWords({ run, report, flags, wasWritten: writes, notes });
  return exitCodeOf(report, flags);
}

async function optionsFor(flags: Flags, paths: readonly string[]): Promise<RunOptions> {
  const name = flags["stdin-filename"];
  if (name !== undefined && paths.some((given) => given !== "-"))
    throw new UsageError("--stdin-filename takes no other paths");
  if (name === undefined && paths.includes("-"))
    throw new UsageError("to read stdin, name the file with --stdin-filename");
  const withReplacements = flags.verify || flags.report === "sarif";
  return {
    ...runOptionsFrom(flags, name === undefined ? paths : [name]),
    content: name === undefined ? undefined : await buffer(process.stdin),
    withText: withReplacements || flags.interactive || flags.report === "html" || process.stdout.isTTY,
    withReplacements,
    onlyPreviews: name === undefined && !flags.write && !flags.interactive && !flags.verify,
  };
}

/** The patch is the way to undo the writing. So it is saved first, and again without any file that was not written. */
async function writeWithPatch(report: RunReport, patchFile: string | undefined): Promise<RunReport> {
  if (patchFile === undefined) return write(report);
  const planned = patchOf(report);
  await emit(planned, patchFile);
  const written = await write(report);
  const actual = patchOf(written);
  if (Buffer.compare(actual, planned) !== 0 && statSync(patchFile, { throwIfNoEntry: false })?.isFile())
    await emit(actual, patchFile);
  return written;
}

function write(report: RunReport): Promise<RunReport> {
  for (const [signal, code] of Object.entries(SIGNAL_EXIT_CODES))
    process.once(signal, () => {
      say("\nStopped. Each file is either as it was or wholly rewritten; run again to do the rest.");
      process.exit(code);
    });
  return withProgress("Writing", (onProgress) => writeChanges(report, onProgress));
}

async function verify(run: Run): Promise<VerifiedRun> {
  const { verifyRun } = await import("../run/verify/verify-run.js");
  return withStatus("Compiling before and after…", () => verifyRun(run));
}

async function rendered(report: RunReport, format: NonNullable<Flags["report"]>): Promise<string> {
  if (format === "html") return (await import("../report/html-report.js")).htmlReport(report);
  if (format === "sarif") return (await import("../report/sarif-report.js")).sarifReport(report);
  return jsonReport(report);
}

async function preview(report: RunReport, flags: Flags, stdin: Uint8Array | undefined): Promise<void> {
  if (isSearch(flags)) {
    const lines = sitesOf(report).map((site) => `${placeOf(site.path, site)}: ${printable(site.reason ?? "")}\n`);
    return emit(lines.join(""));
  }
  // An editor replaces its buffer with this, so a file that failed comes back as it was.
  if (stdin && !flags.check) return emit(report.files[0]?.change?.content?.bytes ?? stdin);
  if (!process.stdout.isTTY) return emit(patchOf(report));
  const colors = colorsFor(process.stdout);
  const diffs = report.files.flatMap(({ path, change, text }) =>
    change && text ? [`${terminalDiff(path, text.original, text.output, colors)}\n`] : [],
  );
  return emit(diffs.join(""));
}

function exitCodeOf(report: RunReport, flags: Flags): number {
  if (report.files.some((file) => file.error)) return ExitCode.failed;
  const hasFound = report.files.some((file) => file.change ?? (isSearch(flags) && file.findings.length > 0));
  return flags.check && hasFound ? ExitCode.found : ExitCode.done;
}
