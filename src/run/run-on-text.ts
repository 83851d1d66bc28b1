import type { ActiveTransform } from "../engine/file-result.js";
import { rewriteFile } from "../engine/rewrite-file.js";
import { defineTransform, type OptionValues, type Transform } from "../engine/transform.js";
import { classesInMemory } from "../project/classes-in-memory.js";
import { jsonErrors, jsonFindings, type JsonError, type JsonFinding } from "../report/json-report.js";
import { LOWEST_TARGET } from "./run-options.js";
import { checkTarget, type LibraryOptions } from "./library-options.js";
import { chooseAmong } from "./transform-choice.js";

export interface TextOptions extends LibraryOptions {
  /** Your own transforms. The built-in ones then run only if `only` names them. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each has options of its own
  readonly transforms?: readonly Transform<any>[];
  /** The file's name in findings and for `file.path`. Default: `Main.java`. */
  readonly path?: string;
  /** By their paths, the texts of other files that declare classes. */
  readonly sources?: Readonly<Record<string, string>>;
}

export interface TextResult {
  /** The text as it was if nothing changed or there is an error. */
  readonly output: string;
  readonly findings: readonly JsonFinding[];
  readonly error: JsonError | undefined;
}

/** Rewrites the text of one Java file, with the types of the JDK and of `sources`. The default target is 7. */
export async function runOnText(text: string, settings: TextOptions = {}): Promise<TextResult> {
  const { target = LOWEST_TARGET, path = "Main.java", sources, unsafe } = settings;
  checkTarget(target);
  const own = (settings.transforms ?? []).map((transform: Transform<OptionValues>): ActiveTransform => {
    return { transform: defineTransform(transform), loadedFrom: process.argv[1] ?? transform.id };
  });
  const byteOrderMark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const code = text.slice(byteOrderMark.length);
  const { output, findings, error } = await rewriteFile({
    ...{ path, target, unsafe, text: code, exhaustive: true, includeGenerated: true },
    classes: classesInMemory({ ...sources, [path]: code }, target),
    transforms: await chooseAmong(own, settings),
  });
  const files = [{ path, findings, error }];
  return { output: byteOrderMark + output, findings: jsonFindings(files), error: jsonErrors(files)[0] };
}
