import type { Node } from "../../syntax/index.js";
import { choiceYieldedBy } from "../expressions/choices.js";

/**
 * The next construct outwards whose type or binding can depend on an expression's type: the call that takes it as an
 * argument, the conditional or switch that it is a result of, or the lambda that returns it.
 */
function consumerOf(expression: Node): Node | undefined {
  const parent = expression.parent;
  switch (parent?.kind) {
    case "ParenthesizedExpression":
      return parent;
    case "TernaryExpression":
      return parent.condition === expression ? undefined : parent;
    case "ArgumentList":
      return parent.parent;
    case "LambdaExpression":
      return parent;
    case "ReturnStatement": {
      const owner = parent.closest("LambdaExpression", "MethodDeclaration");
      return owner?.kind === "LambdaExpression" ? owner : undefined;
    }
    case "YieldStatement":
    case "ExpressionStatement":
      return choiceYieldedBy(parent);
    default:
      return undefined;
  }
}

/** Everything that is inferred together with an expression, from the inside out. */
export function surroundingsOf(expression: Node): Node[] {
  const surroundings: Node[] = [];
  for (let node = consumerOf(expression); node; node = consumerOf(node)) surroundings.push(node);
  return surroundings;
}

export function inferredWith(expression: Node): Node {
  return surroundingsOf(expression).at(-1) ?? expression;
}
