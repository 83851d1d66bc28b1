// Whether a closeable value is new, or one that whatever gave it may still have.
import type { Expression, Node } from "../../syntax/index.js";
import { calleeOf, receiverOf } from "../effects/callees.js";
import { localOf, methodOf, summary, valuesOf, type Context } from "./context.js";
import { fatesOfValue } from "./fate.js";
import * as jdk from "./jdk-resources.js";
import { isDependent } from "./tie.js";

export type Supply = Node<"MethodInvocation" | "ArrayAccess">;

/** A getter's result, an element of a collection or an array, or what a method gives whose source is not at hand. */
export function isHandedOut(node: Node, context: Context): node is Supply {
  return node.kind === "ArrayAccess" || (node.kind === "MethodInvocation" && !makesAnew(node, context));
}

/** Whether a value is closeable, as it is cast, or is of a missing class and stands where a wrapper takes what it wraps. */
export function mayBeResource(node: Expression, context: Context): boolean {
  let value = node;
  while (value.parent!.is("CastExpression", "ParenthesizedExpression")) value = value.parent;
  const type = context.types.of(value);
  if (!type.unknown) return jdk.isCloseable(type);
  const parent = value.parent!;
  if (parent.kind !== "ArgumentList")
    return parent.is("ReturnStatement", "VariableDeclarator", "AssignmentExpression", "TernaryExpression");
  const taker = parent.parent!;
  if (taker.kind !== "ObjectCreationExpression")
    return taker.kind === "MethodInvocation" && mayBeResource(taker, context) && !isOpener(taker, context);
  const created = context.types.of(taker.type);
  return created.unknown || (jdk.isCloseable(created) && !jdk.OPENERS.has(`${created.name}#<init>`));
}

function isOpener(call: Node<"MethodInvocation">, context: Context): boolean {
  const method = methodOf(call, context);
  return method !== undefined && jdk.OPENERS.has(jdk.keyOf(method));
}

function makesAnew(call: Node<"MethodInvocation">, context: Context): boolean {
  const method = methodOf(call, context);
  if (!method) return false;
  if (jdk.isJdkName(method.owner.name)) {
    const key = jdk.keyOf(method);
    if (method.hasModifier("static") || jdk.OPENERS.has(key)) return !jdk.SHARING_OPENERS.has(key);
    // What another resource gives is traced as part of that one.
    const receiver = receiverOf(call);
    return receiver !== undefined && jdk.isCloseable(context.types.of(receiver));
  }
  const body = calleeOf(call, method, context)?.body;
  return body !== undefined && summary(context, "makes", body, false, () => keepsNothing(body, context));
}

/** Every closeable thing in a method's body is made there or passed in, and none is stored. */
function keepsNothing(body: Node, context: Context): boolean {
  const isOwn = (name: Node): boolean => {
    const local = localOf(name, context);
    if (!local) return !isCloseableField(name, context);
    return local.kind === "parameter" || !jdk.isCloseable(local.type) || valuesOf(local, context) !== undefined;
  };
  const isLetGo = (value: Expression): boolean =>
    !isHandedOut(value, context) &&
    fatesOfValue(value, context).every(({ end, tie }) => end !== "kept" || isDependent(tie));
  const values = body.find("MethodInvocation", "ObjectCreationExpression", "ArrayAccess");
  return (
    body.find("Identifier", "FieldAccess").every(isOwn) &&
    values.every((it) => !mayBeResource(it, context) || isLetGo(it))
  );
}

export function isCloseableField(name: Node, context: Context): boolean {
  const variable = localOf(name, context) ? undefined : context.types.variable(name);
  return variable !== undefined && !variable.unknown && jdk.isCloseable(variable.type);
}
