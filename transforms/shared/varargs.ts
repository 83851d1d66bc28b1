import type { JavaFile, Node } from "javalift";

/** Whether the only argument of a call may be the array of its varargs, and not an element of that (JLS 15.12.4.2). */
export function takesArray(node: Node<"MethodInvocation">, { types }: JavaFile): boolean {
  const [argument, ...others] = node.arguments.children;
  if (!argument || others.length > 0) return false;
  const call = types.call(node);
  return call.unknown || types.of(argument).unknown || (call.method.isVarargs && !call.usesVarargs);
}
