import { auditJson, isLeak, sitesIn, type AuditReport } from "../report/audit/audit-report.js";
import { problemsView, totalsView } from "../report/audit/terminal-view.js";
import { problemLines } from "../report/problems.js";
import { auditProject } from "../run/audit-project.js";
import { ExitCode } from "./exit-code.js";
import { refuseConflicts } from "./flag-conflicts.js";
import type { Flags } from "./flags.js";
import { emit } from "./output.js";
import { pacingRuntime } from "./runtime-tuning.js";
import { runOptionsFrom } from "./settings.js";
import { colorsFor, say, withProgress } from "./terminal.js";

export async function auditCommand(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseConflicts(flags);
  const setup = { usedBy: flags["used-by"], withText: flags.report === undefined || flags.report === "html" };
  const report = await withProgress("Reading", (onProgress) =>
    auditProject(runOptionsFrom(flags, paths), setup, pacingRuntime(onProgress)),
  );
  await emit(await rendered(report, flags.report), flags.output);
  const colors = colorsFor(process.stderr);
  say([...problemLines(report.files, report.warnings, colors), ...totalsView(report, colors)].join("\n"));

  if (report.files.some((file) => file.error)) return ExitCode.failed;
  return flags.check && sitesIn(report).some(isLeak) ? ExitCode.found : ExitCode.done;
}

async function rendered(report: AuditReport, format: Flags["report"]): Promise<string> {
  if (format === "html") return (await import("../report/audit/html-view.js")).auditHtml(report);
  if (format === "sarif") return (await import("../report/audit/sarif-view.js")).auditSarif(report);
  return format === "json" ? auditJson(report) : problemsView(report, colorsFor(process.stdout));
}
