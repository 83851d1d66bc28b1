import { type Expression, type Node } from "../../syntax/index.js";
import { isField } from "../flow/variable-uses.js";
import { fieldBehind } from "../symbols/member-symbols.js";
import type { CallNode, MethodSymbol, VariableSymbol } from "../type-questions.js";
import type { Knowledge } from "./knowledge.js";
import { mentionsOf, variableOf } from "./mentions.js";
import { identifiersSpelled } from "../name-search.js";

export type Callee = Node<"MethodDeclaration" | "ConstructorDeclaration">;

/** The expression that a method is called on; undefined if there is none, or it is `super`. */
export function receiverOf(call: CallNode): Expression | undefined {
  if (call.kind !== "MethodInvocation" || call.child("Super")) return undefined;
  return call.object as Expression | undefined;
}

/** Whether the call may run an override in place of the method it binds to. */
export function mayBeOverridden(call: CallNode, method: MethodSymbol, known: Knowledge): boolean {
  if (call.kind !== "MethodInvocation" || call.child("Super")) return false;
  if (["static", "private", "final"].some((modifier) => method.hasModifier(modifier))) return false;
  const { owner } = method;
  if (owner.hasModifier("final") || owner.kind === "record" || owner.name === "") return false;
  if (method.hasModifier("abstract") || owner.kind === "interface") return true;
  if (owner.hasModifier("private") && isDeclaredOnce(method, call)) return false;
  const receiver = receiverOf(call);
  return receiver ? !hasExactType(receiver, known) : !isInFinalClass(call, method, known);
}

/** The declaration that the call runs, if that is certain and its source is at hand. */
export function calleeOf(call: CallNode, method: MethodSymbol, known: Knowledge): Callee | undefined {
  const callee = mayBeOverridden(call, method, known) ? undefined : known.types.sourceOf(method);
  return callee?.body ? callee : undefined;
}

/** The parameter that receives an argument as it is, not packed into an array. */
export function parameterAt(callee: Callee, position: number, { types }: Knowledge): VariableSymbol | undefined {
  const parameter = callee.parameters.children.filter((child) => child.kind !== "ReceiverParameter")[position];
  const variable = parameter?.kind === "FormalParameter" ? types.variable(parameter.name) : undefined;
  return variable?.unknown ? undefined : variable;
}

/** A private class can only be extended in its own file. */
function isDeclaredOnce(method: MethodSymbol, call: Node): boolean {
  const headers = identifiersSpelled(method.name, call.source).filter(
    ({ parent }) => parent?.kind === "MethodDeclaration",
  );
  const extending = new RegExp(
    `\\bextends\\s+[\\w.]*\\b${method.owner.name.split(".").at(-1)!.replaceAll("$", "\\$")}\\b`,
  );
  return headers.length === (fieldBehind(method) ? 0 : 1) && !extending.test(call.source.text);
}

function isInFinalClass(call: Node, method: MethodSymbol, { types }: Knowledge): boolean {
  const declaration = call.closest("ClassBody")?.parent;
  if (declaration?.kind !== "ClassDeclaration" || !declaration.hasModifier("final")) return false;
  const type = types.lookUpType(declaration.name.text, call);
  const own = type && types.methodsOf(type, method.name);
  return Array.isArray(own) && own.includes(method);
}

/** Whether the object's class is its static type, and no subclass of it. */
function hasExactType(expression: Expression, known: Knowledge): boolean {
  const type = known.types.of(expression);
  if (type.unknown) return false;
  if (type.declaration?.hasModifier("final")) return true;
  const isExact = (value: Node): boolean =>
    value.kind === "ObjectCreationExpression" && !value.body && known.types.of(value).isSameAs(type.name).yes;
  if (isExact(expression)) return true;
  const variable = variableOf(expression, known);
  if (!variable || (isField(variable) && !variable.hasModifier("final"))) return false;
  return mentionsOf(variable, expression.source, known)?.values?.every(isExact) ?? false;
}
