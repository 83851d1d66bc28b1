import { withoutParentheses, type Expression } from "javalift";

/** The operand of `x == null` or `x != null`, in either order. */
export function comparedWithNull(condition: Expression, operator: "==" | "!="): Expression | undefined {
  const test = withoutParentheses(condition);
  if (test.kind !== "BinaryExpression" || test.operator !== operator) return undefined;
  const [left, right] = [withoutParentheses(test.left), withoutParentheses(test.right)];
  return right.kind === "NullLiteral" ? left : left.kind === "NullLiteral" ? right : undefined;
}
