import { withoutParentheses, type CallNode, type JavaFile, type Node } from "javalift";

/** The variable or parameter that is given this value. */
export function destinationOf(value: Node, { types }: JavaFile): Node | undefined {
  const parent = value.parent!;
  if (parent.kind === "VariableDeclarator") return parent.name;
  if (parent.kind === "AssignmentExpression")
    return parent.operator === "=" ? withoutParentheses(parent.left) : undefined;
  const node = callTaking(value);
  if (!node) return undefined;
  const call = types.call(node);
  const callee = call.unknown || call.method.owner.name.startsWith("java.") ? undefined : types.sourceOf(call.method);
  const parameters = callee?.parameters.children.filter((it) => it.kind === "FormalParameter");
  return parameters?.[parent.children.findIndex((it) => it === value)]?.name;
}

export function callTaking({ parent }: Node): CallNode | undefined {
  const call = parent!.kind === "ArgumentList" ? parent.parent : undefined;
  return call?.is("MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation") ? call : undefined;
}
