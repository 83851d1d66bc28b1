import { suppressedIdsIn } from "../engine/suppressions.js";
import { LineMap } from "../syntax/index.js";
import { didYouMean, misspeltFrom } from "./usage-error.js";

/**
 * Warnings about ids in a file's suppressions that name no known transform. One that is no near miss may be that of a
 * user's transform which this run has not loaded, so it is named only if the file changes.
 */
export function unknownSuppressions(text: string, known: readonly string[], fileChanges: boolean): string[] {
  let lines: LineMap | undefined;
  return suppressedIdsIn(text)
    .filter(([id]) => !known.includes(id) && (fileChanges || misspeltFrom(id, known) !== undefined))
    .map(([id, offset]) => {
      const { line } = (lines ??= new LineMap(text)).positionOf(offset);
      return `line ${line} suppresses the unknown transform "${id}".${didYouMean(id, known)}`;
    });
}
