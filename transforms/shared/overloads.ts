import type { Expression, JavaFile, Node } from "javalift";
import { conditionalOver } from "./conditionals.js";
import { withParentheses } from "./name-for-expression.js";

/** Whether the expression is an argument of a call that may have more than one method to choose from. */
export function goesToOverloads(argument: Expression, file: JavaFile): boolean {
  let whole = argument;
  for (let outer; (outer = conditionalOver(whole));) whole = outer;
  const list = withParentheses(whole).parent!;
  return list.kind === "ArgumentList" && mayBeOverloaded(list.parent!, file);
}

function mayBeOverloaded(node: Node, { types }: JavaFile): boolean {
  if (!node.is("MethodInvocation", "ObjectCreationExpression")) return true;
  const call = types.call(node);
  if (call.unknown) return true;
  const { owner, name } = call.method;
  if (node.kind === "ObjectCreationExpression") return owner.methods.filter((it) => it.name === name).length > 1;
  if (!node.object && types.declared(node.closest("ClassBody") ?? node) !== owner) return true;
  const overloads = types.methodsOf(node.object ? types.of(node.object) : types.named(owner.name), name);
  return "unknown" in overloads || overloads.length !== 1;
}
