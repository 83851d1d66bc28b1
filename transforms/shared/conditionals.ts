import type { Expression, Node } from "javalift";
import { withParentheses } from "./name-for-expression.js";

/** The `?:` that has this expression as its second or third operand. */
export function conditionalOver(operand: Expression): Node<"TernaryExpression"> | undefined {
  const parent = withParentheses(operand).parent!;
  return parent.kind === "TernaryExpression" && !parent.condition.contains(operand) ? parent : undefined;
}
