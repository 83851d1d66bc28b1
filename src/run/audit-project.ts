import { openFile } from "../engine/open-file.js";
import type { AuditReport } from "../report/audit/audit-report.js";
import { parse } from "../syntax/index.js";
import auditTask, { type AuditSetup } from "./audit-task.js";
import { runPool, type ProgressListener } from "./pool.js";
import type { InputOptions } from "./run-options.js";
import { didYouMean, UsageError } from "./usage-error.js";
import type { Workspace } from "./workspace.js";

const SIGNATURE = /^([^\s#()]+)#(<init>|[^\s#().]+)(\([^()]*\))?$/;

export async function auditProject(
  options: InputOptions,
  setup: AuditSetup,
  onProgress?: ProgressListener,
): Promise<AuditReport> {
  const { usedBy } = setup;
  if (usedBy !== undefined && !SIGNATURE.test(usedBy))
    throw new UsageError(`--used-by takes TYPE#METHOD, such as java.util.Properties#load, not "${usedBy}"`);
  const { workspace, results: files } = await runPool(auditTask, setup, options, onProgress);
  const { plan } = workspace;
  if (usedBy !== undefined && files.every(({ sites }) => sites.length === 0)) requireMethod(usedBy, workspace);
  return { fileCount: plan.files.length, files, usedBy, warnings: plan.warnings };
}

/** A mistyped name would otherwise look like a clean audit. */
function requireMethod(signature: string, workspace: Workspace): void {
  const [, typeName, methodName] = SIGNATURE.exec(signature)!;
  const targets = new Map(
    workspace.plan.files.map((file) => {
      const target = workspace.targetFor(file);
      return [workspace.project.classesFor(file, target), target];
    }),
  );
  for (const [classes, target] of targets) {
    const { types } = openFile("", parse(""), classes, target);
    const type = types.named(typeName!);
    if (type.unknown) continue;
    const methods = types.methodsOf(type, methodName!);
    if (methodName === "<init>" || "unknown" in methods || methods.length > 0) return;
    const names = type.declaration?.methods.map(({ name }) => name) ?? [];
    throw new UsageError(`--used-by: ${typeName} has no method "${methodName}".${didYouMean(methodName!, names)}`);
  }
  if (targets.size > 0)
    throw new UsageError(`--used-by: there is no class ${typeName}. Give its full name, and its jar with --classpath.`);
}
