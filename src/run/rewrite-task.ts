import type { ActiveTransform, FileError, RewriteRequest } from "../engine/file-result.js";
import { rewriteFile } from "../engine/rewrite-file.js";
import { PrettierConfig } from "../project/files/prettier-config.js";
import type { FileReport } from "../report/run-report.js";
import { changeTo } from "./file-change.js";
import type { FileTask } from "./file-task.js";
import type { RunOptions } from "./run-options.js";
import type { SourceFile } from "./source-file.js";
import { chooseTransforms, knownTransformIds } from "./transform-choice.js";
import { unknownSuppressions } from "./unknown-suppressions.js";
import type { Workspace } from "./workspace.js";

/** Which fixes land when a file is rewritten again. Passing `prettier: undefined` keeps the file's layout. */
export type FixChoice = Pick<RewriteRequest, "withheld" | "only" | "prettier">;

export interface RewriteSetup {
  readonly options: RunOptions;
  readonly choice?: FixChoice;
}

/** Rewrites files in one thread, each with its own settings. It writes nothing. */
export class FileRewriter {
  private readonly prettierConfig = new PrettierConfig((file, message) => this.workspace.warn(file, message));

  constructor(
    private readonly workspace: Workspace,
    private readonly options: RunOptions,
    private readonly transforms: readonly ActiveTransform[],
  ) {}

  async rewrite(file: SourceFile, choice: FixChoice = {}): Promise<FileReport> {
    const { unsafe, includeGenerated, withReplacements, withText } = this.options;
    const { path, absolutePath, text, target, classes } = file;
    const { output, findings, error, generated } = await rewriteFile({
      path,
      text,
      outline: file.outline,
      target,
      classes,
      unsafe,
      includeGenerated,
      withReplacements,
      withheld: choice.withheld,
      only: choice.only,
      transforms: this.transforms,
      prettier: "prettier" in choice ? choice.prettier : await this.prettierOptionsFor(absolutePath),
      layout: file.editorSettings,
      exhaustive: this.options.exhaustive ?? this.workspace.plan.isSmall,
    });
    return {
      path,
      absolutePath,
      target,
      findings,
      generated,
      charset: file.encoding.charset,
      error: error && withEncodingHint(error, file),
      change: changeTo(output, file, this.options.onlyPreviews),
      text: withText && !generated ? { original: text, output } : undefined,
    };
  }

  private async prettierOptionsFor(file: string): Promise<Record<string, unknown> | undefined> {
    const { format } = this.options;
    const { buildFile } = this.workspace.project.settingsFor(file);
    const reprints = format === undefined ? this.prettierConfig.formats(file, buildFile) : format === "prettier";
    return reprints ? this.prettierConfig.optionsFor(file) : undefined;
  }
}

function withEncodingHint(error: FileError, { encoding }: SourceFile): FileError {
  if (!encoding.guessed || error.transform !== undefined) return error;
  return { ...error, message: `${error.message} (the file is not UTF-8; --encoding may help)` };
}

const rewriteTask: FileTask<RewriteSetup, FileReport> = {
  name: "rewrite",
  async start(workspace, { options, choice }) {
    const transforms = await chooseTransforms(options.transforms ?? {}, options.cwd);
    const rewriter = new FileRewriter(workspace, options, transforms);
    const knownIds = await knownTransformIds(transforms);
    return async (absolutePath) => {
      const file = workspace.read(absolutePath);
      workspace.noteClassesOf(file);
      const report = await rewriter.rewrite(file, choice);
      for (const warning of unknownSuppressions(file.text, knownIds, report.change !== undefined))
        workspace.warn(absolutePath, warning);
      const isOfInterest = report.findings.length > 0 || report.change || report.error || report.generated || choice;
      return isOfInterest ? report : undefined;
    };
  },
  // A user's transform may log, keep state or end its thread, all of which is plainer for one file at a time.
  allowsGroups: ({ options }) => !options.transforms?.modules?.length,
  failed: (file, error) => ({ ...file, findings: [], error }),
};

export default rewriteTask;
