import { remove, replace, type Edit } from "../edits/edit.js";
import type { Unknown } from "../semantics/answer.js";
import { JavaSyntaxError, type ParsedSource, type Span } from "../syntax/index.js";
import { brokenCallAround, reboundCallAround } from "./calls-around.js";
import { lostConstant } from "./constant-checks.js";
import { changeByConditional } from "./conversions.js";
import { capturedOperands, changeInEvaluation, type Operand } from "./evaluation.js";
import { excerpt } from "./excerpt.js";
import type { Surroundings } from "./filling.js";
import { catchersOf, changedReachability, idleCatch, unhandledException } from "./flow-checks.js";
import type { Fragment } from "./fragment.js";
import { changeByHoisting, hoistedOperands } from "./hoisting.js";
import { changeByInference, wrongInference } from "./inferred-variables.js";
import { newerClass, newerSyntax } from "./level-checks.js";
import { changedInstance, hiddenField, missingInstance } from "./member-checks.js";
import type { Site } from "./pattern.js";
import { asCode } from "./pieces.js";
import { Precedents } from "./precedents.js";
import { replacementFor, type Replacement } from "./replacement.js";
import {
  clashingVariable,
  lostVariable,
  reassignedVariable,
  scopesOfBlankLocals,
  strayJump,
  unassignedVariable,
  unusableVariable,
} from "./scope-checks.js";
import { Trial, type Analysis } from "./trial.js";
import { changeAround, lostType, misfitWithin, userOfNewType, wrongType } from "./type-changes.js";
import { newRecursion, unboundCall, wrongForm } from "./type-checks.js";

export interface Host extends Surroundings, Analysis {
  /** The same questions about another version of the file. */
  analyse(source: ParsedSource): Analysis;
}

type Refusal = { readonly obstacle: string | Unknown };

export type Verdict =
  Refusal | { readonly edits: readonly Edit[]; readonly risk: string | undefined; readonly dependsOn: readonly Span[] };

/** Each names a reason why the file would not compile, or not work at all, with the replacement in it. */
const CHECKS = [
  wrongForm,
  lostConstant,
  newerSyntax,
  newerClass,
  lostVariable,
  clashingVariable,
  unassignedVariable,
  unusableVariable,
  reassignedVariable,
  strayJump,
  unboundCall,
  missingInstance,
  hiddenField,
  changedInstance,
  newRecursion,
  wrongType,
  misfitWithin,
  wrongInference,
  lostType,
  brokenCallAround,
  unhandledException,
  idleCatch,
  changedReachability,
];

/** `shared` is the code around the match on which the result rests. */
type TrialResult = (Refusal | { readonly risk: string | undefined }) & { readonly shared: readonly Span[] };

const precedents = new Precedents<TrialResult>(({ shared }) => shared.length === 0);

/** The edits that put a rewrite in place of a match, and what they may change besides; or why there are none. */
export function rewrite(site: Site, template: Fragment, file: Host): Verdict {
  const typeArguments = site.extras.find((extra) => extra.is("TypeArguments"));
  if (typeArguments)
    return { obstacle: `the pattern does not capture the type arguments ${excerpt(typeArguments.text)}` };
  const replacement = replacementFor(site, template, file);
  if (typeof replacement === "string" || "unknown" in replacement) return { obstacle: replacement };

  const operands = capturedOperands(site, template, file);
  const hoisted = hoistedOperands(operands, site, template);
  const decide = (): TrialResult => tryOut(site, replacement, hoisted, file);
  // Whether one of those can throw does not follow from its type.
  const result = hoisted.length > 0 ? decide() : precedents.decide(site, template, file.types, decide);
  if ("obstacle" in result) return result;
  const { target, pieces } = replacement;
  return {
    edits: [pieces.every((piece) => piece === "") ? remove(target) : replace(target, asCode(pieces))],
    risk: changeInEvaluation(operands, site, template, file) ?? result.risk,
    dependsOn: [site, ...result.shared],
  };
}

function tryOut(site: Site, replacement: Replacement, hoisted: readonly Operand[], file: Host): TrialResult {
  try {
    const trial = new Trial(site.nodes[0]!.source, file, replacement, file.analyse);
    // Two replacements that each pass their trial may fail together, so these are decided one after the other.
    const shared = [catchersOf, userOfNewType, scopesOfBlankLocals].flatMap((find): Span[] => find(site, trial));
    for (const check of CHECKS) {
      const obstacle = check(site, trial);
      if (obstacle) return { obstacle, shared };
    }
    return {
      risk:
        reboundCallAround(site, trial) ??
        changeAround(site, trial) ??
        changeByConditional(site, trial) ??
        changeByInference(site, trial) ??
        changeByHoisting(hoisted, trial),
      shared,
    };
  } catch (error) {
    if (error instanceof JavaSyntaxError)
      return { obstacle: "the rewrite would not be valid Java here", shared: [site] };
    throw error;
  }
}
