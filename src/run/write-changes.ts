import { setImmediate as nextTurn } from "node:timers/promises";
import { causeOf } from "../project/files/file-problem.js";
import { replaceSource } from "../project/files/replace-file.js";
import type { FileReport, RunReport } from "../report/run-report.js";
import type { ProgressListener } from "./pool.js";

/** Saves each changed file. One that cannot be saved stays as it was, and has an error in place of its change. */
export async function writeChanges(report: RunReport, onProgress?: ProgressListener): Promise<RunReport> {
  const files: FileReport[] = [];
  for (const file of report.files) {
    files.push(written(file));
    onProgress?.(files.length, report.files.length);
    // Signal handlers run here, between files, and so never leave a temporary file behind.
    await nextTurn();
  }
  return { ...report, files };
}

function written(file: FileReport): FileReport {
  const { path, absolutePath, change } = file;
  if (!change) return file;
  try {
    if (!change.content) throw new Error("the run only previews");
    replaceSource(absolutePath, change.content.bytes, change.content.originalDigest);
    return file;
  } catch (error) {
    return { path, absolutePath, findings: [], error: { message: `not written: ${causeOf(error)}` } };
  }
}
