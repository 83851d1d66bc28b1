import { sameCode, withoutParentheses, type Expression, type Node } from "javalift";
import { comparedWithNull } from "../shared/null-comparison.js";
import { operandsOf } from "../shared/switches/if-chain.js";

/** What has the shape of a comparison of two strings. */
export interface Comparison {
  readonly call: Node<"MethodInvocation">;
  readonly operands: readonly [Expression, Expression];
  /** The operands for which it throws if they are null. */
  readonly dereferenced: readonly Expression[];
}

/** The alternatives of a condition, or nothing unless every one is a comparison. */
export function comparisonsIn(condition: Expression): Comparison[] {
  const comparisons = operandsOf(condition, "||").map(asComparison);
  return comparisons.every((comparison) => comparison !== undefined) ? comparisons : [];
}

export function subjectsOf(condition: Expression): Expression[] {
  const comparisons = comparisonsIn(condition);
  return (comparisons[0]?.operands ?? []).filter(
    (subject) =>
      !subject.kind.endsWith("Literal") &&
      comparisons.every(({ operands }) => operands.some((operand) => sameCode(operand, subject))),
  );
}

/** `a.equals(b)`, `Objects.equals(a, b)`, `a.compareTo(b) == 0`, or `a != null &&` before one of these. */
function asComparison(test: Expression): Comparison | undefined {
  if (test.kind === "MethodInvocation") return asCall(test, "equals");
  if (test.kind !== "BinaryExpression") return undefined;
  const [left, right] = [withoutParentheses(test.left), withoutParentheses(test.right)];
  const [order, zero] = left.text === "0" ? [right, left] : [left, right];
  if (test.operator === "==" && order.kind === "MethodInvocation" && zero.text === "0")
    return asCall(order, "compareTo");
  const checked = test.operator === "&&" ? comparedWithNull(left, "!=") : undefined;
  const comparison = checked && asComparison(right);
  if (!comparison?.operands.some((operand) => sameCode(operand, checked!))) return undefined;
  return { ...comparison, dereferenced: comparison.dereferenced.filter((operand) => !sameCode(operand, checked!)) };
}

function asCall(call: Node<"MethodInvocation">, name: "equals" | "compareTo"): Comparison | undefined {
  if (call.name.text !== name || !call.object || call.object.kind === "Super") return undefined;
  const [first, second, ...others] = call.arguments.children.map(withoutParentheses);
  if (!first || others.length > 0) return undefined;
  if (second) return name === "equals" ? { call, operands: [first, second], dereferenced: [] } : undefined;
  const operands = [withoutParentheses(call.object), first] as const;
  return { call, operands, dereferenced: name === "equals" ? [operands[0]] : operands };
}
