import { isExpression, walk, type Expression, type Node } from "../syntax/index.js";

/** The `return` statements of a body, without those of the lambdas and classes inside it. */
export function returnsIn(body: Node): Node<"ReturnStatement">[] {
  const returns: Node<"ReturnStatement">[] = [];
  walk(body, (node) => {
    if (node.kind === "ReturnStatement") returns.push(node);
    return !node.is(
      "ReturnStatement",
      "ExpressionStatement",
      "LambdaExpression",
      "ClassBody",
      "InterfaceBody",
      "EnumBody",
    );
  });
  return returns;
}

/** The expressions that a method or lambda returns. */
export function resultsOf({ body }: { readonly body?: Node | undefined }): Expression[] {
  if (!body) return [];
  return isExpression(body) ? [body] : returnsIn(body).flatMap(({ expression }) => expression ?? []);
}
