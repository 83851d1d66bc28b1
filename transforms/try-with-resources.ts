import { defineTransform, fix, skip, unsafe, type JavaFile, type Outcome } from "javalift";
import { enclosingMember } from "./shared/enclosing-member.js";
import { LITERAL } from "./shared/literal-pattern.js";
import { CLEANED_UP, hasCleanup } from "./shared/lombok.js";
import { convert, type Attempt } from "./shared/resources/conversion.js";
import type { Try } from "./shared/resources/exceptions.js";

const MAY_CLOSE = String.raw`[cC]lose|[(,]\s*[\w$.\u0080-\uffff]+\s*[,)]`;
/** A `finally` block, unless it has no inner block, no `close` and no call that takes a variable. */
const FINALLY_THAT_MAY_CLOSE = new RegExp(String.raw`finally(?!\s*\{(?:${LITERAL}|(?!${MAY_CLOSE})[^{}"']){0,400}\})`);

function allDifferencesOf(attempt: Attempt): string[] {
  return "refusal" in attempt ? [] : [...attempt.differences, ...(attempt.closedLeak ? [attempt.closedLeak] : [])];
}

function meritOf(attempt: Attempt): number {
  if ("refusal" in attempt) return 0;
  // Other things being equal, an `if` stays as it is written.
  const keepsChoices = attempt.resources.every(({ binding }) => !binding?.choice);
  return attempt.resources.length + (allDifferencesOf(attempt).length === 0 ? 0.5 : 0) + (keepsChoices ? 0.25 : 0);
}

function rewrite(statement: Try, file: JavaFile): Outcome | undefined {
  const declaring = convert(statement, false, file);
  if (!declaring) return undefined;
  if (hasCleanup(enclosingMember(statement))) return skip(CLEANED_UP);
  // From Java 9 a header can name a variable, which leaves its opening where it is.
  const naming = file.target >= 9 ? convert(statement, true, file)! : declaring;
  const canOnlyBeNamed = "refusal" in declaring && declaring.canOnlyBeNamed;
  const best = meritOf(naming) > meritOf(declaring) || canOnlyBeNamed ? naming : declaring;
  if ("refusal" in best) return skip(best.refusal);
  const differences = allDifferencesOf(best);
  const details = { dependsOn: best.dependsOn };
  return differences.length > 0 ? unsafe(differences.join("; "), best.edits, details) : fix(best.edits, details);
}

export default defineTransform({
  id: "try-with-resources",
  summary: "Close resources with try-with-resources in place of a finally block.",
  since: 7,
  mentions: [FINALLY_THAT_MAY_CLOSE],
  visit: { TryStatement: rewrite, TryWithResourcesStatement: rewrite },
});
