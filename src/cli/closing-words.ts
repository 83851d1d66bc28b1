import type { RunReport } from "../report/run-report.js";
import { problemLines } from "../report/problems.js";
import { sitesOf, summaryParagraphs } from "../report/summary.js";
import { counted, grouped } from "../report/wording.js";
import type { Run } from "../run/rewrite-project.js";
import type { Flags } from "./flags.js";
import { colorsFor, say } from "./terminal.js";

export interface Ending {
  readonly run: Run;
  readonly report: RunReport;
  readonly flags: Flags;
  readonly wasWritten: boolean;
  /** What `--verify` has to say. */
  readonly notes: readonly string[];
}

/** Problems, the summary, the outcome in one line, and what to run next. */
export function sayClosingWords(ending: Ending): void {
  const { report, notes } = ending;
  const colors = colorsFor(process.stderr);
  const advice = nextSteps(ending);
  const width = Math.max(...advice.map(([flag]) => flag.length));
  const steps = advice.map(([flag, effect]) => `  ${colors.cyan(flag.padEnd(width))}  ${effect}`);
  const paragraphs = [
    problemLines(report.files, [...report.warnings, ...patchWarnings(ending)], colors),
    ...summaryParagraphs(report, colors, process.stderr.columns || Infinity),
    notes,
    [colors.bold(outcome(ending)), ...(steps.length > 0 ? ["Next, add:", ...steps] : [])],
  ];
  say(
    paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n"),
  );
}

/** Problems and these lines, without a summary. */
export function sayBriefly(report: RunReport, lines: readonly string[]): void {
  [...problemLines(report.files, report.warnings, colorsFor(process.stderr)), ...lines].forEach(say);
}

export function matchCount(report: RunReport): string {
  const files = report.files.filter((file) => file.findings.length > 0).length;
  return `${counted(sitesOf(report).length, "match", "matches")} in ${grouped(files)} of ${counted(report.fileCount, "file")}.`;
}

function patchWarnings({ report, flags, wasWritten }: Ending): string[] {
  const gavePatch = flags.patch !== undefined || !(wasWritten || flags.report || flags.check || process.stdout.isTTY);
  return gavePatch && report.files.some((file) => file.change && file.path.startsWith("../"))
    ? ["git apply and patch refuse paths outside the current folder: run javalift in a folder that holds the sources"]
    : [];
}

function outcome({ run, report, flags, wasWritten }: Ending): string {
  const sources = new Set(run.sources);
  if (sources.size === 0) return "No Java files are left to look at.";
  const changed = report.files.filter((file) => file.change);
  const changedSources = changed.filter((file) => sources.has(file.absolutePath)).length;
  const buildFiles = changed.length - changedSources;
  const failed = report.files.filter((file) => file.error);
  const soundSources = sources.size - failed.filter((file) => sources.has(file.absolutePath)).length;
  const targets = [...new Set(run.sources.map((file) => run.workspace.targetFor(file)))].sort((a, b) => a - b);
  const all = counted(sources.size, "file");
  const what = `${grouped(changedSources)} of ${all}${buildFiles > 0 ? ` and ${counted(buildFiles, "build file")}` : ""}`;
  const verdict =
    changed.length === 0
      ? `Nothing ${wasWritten ? "changed" : "to change"} in ${counted(soundSources, "file")}`
      : `${wasWritten ? "Changed" : "Would change"} ${what}`;
  return [
    (soundSources > 0 || changed.length > 0) && `${verdict} (Java ${targets.join(", ")}).`,
    failed.length > 0 && `${counted(failed.length, "file")} failed and stayed untouched.`,
    flags.patch !== undefined && flags.patch !== "-" && `The patch is in ${flags.patch}.`,
    flags.output !== undefined && flags.output !== "-" && `The report is in ${flags.output}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function nextSteps({ run, report, flags, wasWritten }: Ending): [flag: string, effect: string][] {
  const sites = sitesOf(report);
  const unsafe = sites.filter((site) => site.status === "unsafe").length;
  const generated = report.files.filter((file) => file.generated).length;
  const isPending = !wasWritten && report.files.some((file) => file.change);
  const hasFailed = report.files.some((file) => file.error);
  const steps: [boolean, string, string][] = [
    [isPending, "--write", "to apply the changes, or --interactive to choose"],
    [isPending && !flags.verify, "--verify", "to compile before and after"],
    [unsafe > 0, "--unsafe", `to also make the ${counted(unsafe, "change")} held back`],
    [
      !flags.report && sites.some((site) => site.status !== "fixed"),
      "--report html",
      "to see every site with its reason (with --output FILE)",
    ],
    [generated > 0, "--include-generated", `to look at ${counted(generated, "generated file")} too`],
    [
      run.options.target === undefined && !hasFailed && !flags.check && !flags.transform && !flags.pattern,
      "--target N",
      "to write for a later Java (see `javalift list`)",
    ],
  ];
  return steps.filter(([applies]) => applies).map(([, flag, effect]) => [flag, effect]);
}
