import { sameCode, withoutParentheses, type Expression, type Node } from "javalift";
import { comparedWithNull } from "../shared/null-comparison.js";
import { operandsOf } from "../shared/switches/if-chain.js";

export type TypeTest = Node<"InstanceofExpression">;

/** `x instanceof A || x instanceof B`, or either one followed by `&&` and further conditions. */
export interface TypeCondition {
  readonly tests: readonly TypeTest[];
  readonly guards: readonly Expression[];
}

export function readCondition(condition: Expression): TypeCondition {
  const operands = operandsOf(condition, "&&");
  const [first, ...guards] = isImpliedNullTest(operands) ? operands.slice(1) : operands;
  const tests = operandsOf(first!, "||");
  return tests.every((test) => test.kind === "InstanceofExpression") ? { tests, guards } : { tests: [], guards: [] };
}

/** `x != null && x instanceof A` says no more than its second half. */
function isImpliedNullTest([first, second]: readonly Expression[]): boolean {
  const tested = second && comparedWithNull(first!, "!=");
  if (!tested) return false;
  return operandsOf(second, "||").every(
    (test) => test.kind === "InstanceofExpression" && sameCode(withoutParentheses(test.left), tested),
  );
}

export function subjectsOf(condition: Expression): Expression[] {
  const [subject, ...others] = readCondition(condition).tests.map((test) => withoutParentheses(test.left));
  return subject && others.every((other) => sameCode(other, subject)) ? [subject] : [];
}
