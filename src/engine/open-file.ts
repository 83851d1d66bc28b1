import type { ClassSource } from "../semantics/class-source.js";
import { createEffectQuestions } from "../semantics/effects/index.js";
import { createFlowQuestions } from "../semantics/flow/index.js";
import { createResourceQuestions } from "../semantics/resources/index.js";
import { createTypeQuestions } from "../semantics/types/index.js";
import { createWhatIfQuestions } from "../semantics/what-if/index.js";
import type { ParsedSource } from "../syntax/index.js";
import type { JavaFile } from "./java-file.js";

/** What all transforms share of one version of a file. */
export type OpenFile = Omit<JavaFile, "options" | "freshName" | "match" | "wroteItself">;

export function openFile(
  path: string,
  source: ParsedSource,
  classes: ClassSource,
  target: number,
  isDraft = false,
): OpenFile {
  const types = createTypeQuestions(source, classes, target, isDraft);
  const flow = createFlowQuestions(types, target, () => classes.mayHaveFinalFields?.(path) ?? false);
  return {
    path,
    target,
    source,
    types,
    flow,
    analyse: (version) => openFile(path, version, classes, target, true),
    effects: createEffectQuestions(types, flow),
    resources: createResourceQuestions(types, flow),
    whatIf: createWhatIfQuestions(types, target),
  };
}
