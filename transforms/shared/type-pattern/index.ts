import {
  withoutParentheses,
  type Change,
  type Edit,
  type JavaFile,
  type Node,
  type TypeNode,
  type Unknown,
} from "javalift";
import { CLASS_BODIES } from "../class-access.js";
import { codeGuardedBy, stretchUpTo, type Guarded } from "../guarded-code.js";
import { withParentheses } from "../name-for-expression.js";
import { looksAlike, meansTheSame } from "../same-value.js";
import { bindingFor } from "./binding.js";
import { losesPromotion } from "./numeric-conditional.js";
import { castsForPattern, type Cast, type Test } from "./pattern-type.js";
import { isPrimitiveCast } from "./unboxing.js";

/** The pattern that can stand in for a test and the casts that follow it. */
export interface TypePattern {
  readonly type: TypeNode;
  readonly name: string;
  /** They put the binding in place of the casts. The test itself is left to the caller. */
  readonly edits: Edit[];
  readonly casts: Cast[];
  /** The behaviour that may differ. */
  readonly doubt: string | undefined;
  /** A `test == false`, which has to become `!(test)` to hand the binding on (JLS 6.3.1). */
  readonly negation: Node | undefined;
}

/** The pattern, or why there can be none. Undefined if no cast repeats the test. */
export function patternFor(
  test: Node<"InstanceofExpression">,
  file: JavaFile,
  reservedName?: string,
): TypePattern | string | Unknown | undefined {
  if (!isPlainTest(test)) return undefined;
  const negation = comparisonWithFalse(test);
  const guarded = withCaseBody(codeGuardedBy(negation ?? test, !negation, file));
  const found = castsOfSubject(test, guarded, file);
  if (found.length === 0) return undefined;
  const ofType = castsForPattern(test, found, file);
  if (!Array.isArray(ofType)) return ofType;
  if (ofType.length === 0) return undefined;
  const candidates = ofType.filter((cast) => !losesPromotion(cast, test, file));
  if (candidates.length === 0) return "with a binding, javac would no longer convert the operands of `?:` to one type";

  // A cast that may see another value stays, and the others can still use the binding.
  const changes = candidates.map((cast) => changeBefore(cast, test, guarded, file));
  const proven = candidates.filter((_, index) => !changes[index]);
  const casts = proven.length > 0 ? proven : candidates.filter((_, index) => !changes[index]!.certain);
  if (casts.length === 0) return `${changes[0]!.reason}, so the cast may not see the value that was tested`;
  const risk = proven.length > 0 ? undefined : changes.find((change) => !change!.certain);
  const doubt = risk && `${risk.reason}; the binding keeps the value that was tested`;
  const type = isPrimitiveCast(casts[0]!) ? test.right : casts[0]!.types[0]!;
  return { type, casts, doubt, negation, ...bindingFor(test, casts, guarded, reservedName, file) };
}

function isPlainTest(test: Node<"InstanceofExpression">): test is Test {
  return test.right !== undefined && !test.name && test.right.kind !== "PrimitiveType";
}

function comparisonWithFalse(test: Test): Node | undefined {
  const comparison = withParentheses(test).parent!;
  const isEquality = comparison.kind === "BinaryExpression" && comparison.operator === "==";
  return isEquality && comparison.children.some(({ text }) => text === "false") ? comparison : undefined;
}

/** JLS 6.3.4: a guard hands its bindings on to its case. One with a colon may also be fallen into. */
function withCaseBody(guarded: Guarded): Guarded {
  const owner = guarded.condition.parent!;
  const arm = owner.kind === "Guard" && guarded.holds ? owner.parent!.parent! : undefined;
  return arm?.kind === "SwitchRule" ? { ...guarded, parts: [...guarded.parts, arm.body] } : guarded;
}

/** In a nested class, a member that it inherits could hide the binding. */
function castsOfSubject(test: Test, { parts }: Guarded, file: JavaFile): Cast[] {
  const owner = test.closest(...CLASS_BODIES);
  return parts
    .flatMap((part) => part.find("CastExpression"))
    .filter((cast) => cast.types.length === 1 && looksAlike(cast.value, test.left))
    .filter((cast) => cast.closest(...CLASS_BODIES) === owner && meansTheSame(cast.value, test.left, file));
}

function changeBefore(cast: Cast, test: Test, { parts }: Guarded, file: JavaFile): Change | undefined {
  if (cast.closest("LambdaExpression") === test.closest("LambdaExpression"))
    return file.effects.changeOfValue(test.left, stretchUpTo(cast, parts));
  // A lambda may run at any later time. The locals that it uses are effectively final (JLS 15.27.2).
  const subject = withoutParentheses(test.left);
  const variable = subject.kind === "Identifier" ? file.types.variable(subject) : undefined;
  const isFixed = variable?.unknown === false && (variable.kind !== "field" || variable.hasModifier("final"));
  if (isFixed || subject.kind === "This") return undefined;
  return { certain: true, reason: `a lambda evaluates \`${subject.text}\` later` };
}
