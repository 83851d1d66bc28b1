// Whether a closeable value is new, or one that whatever gave it may still have.
import type { Node } from "../../syntax/index.js";
import { receiverOf } from "../effects/callees.js";
import { localOf, methodOf, summary, type Context } from "./context.js";
import { fatesOfValue } from "./fate.js";
import * as jdk from "./jdk-resources.js";

export type Supply = Node<"MethodInvocation" | "ArrayAccess">;

/** A getter's result, an element of a collection or an array, or what a method gives whose source is not at hand. */
export function isHandedOut(node: Node, context: Context): node is Supply {
  if (!node.is("MethodInvocation", "ArrayAccess")) return false;
  const value = node.parent!.kind === "CastExpression" ? node.parent! : node;
  if (!jdk.isCloseable(context.types.of(value))) return false;
  return node.kind === "ArrayAccess" || !makesAnew(node, context);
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
  const body = context.types.sourceOf(method)?.body;
  return body !== undefined && summary(context, "makes", body, false, () => keepsNothing(body, context));
}

/** Every closeable thing in a method's body is made there or passed in, and none is stored. */
function keepsNothing(body: Node, context: Context): boolean {
  return body
    .find("Identifier", "FieldAccess", "MethodInvocation", "ObjectCreationExpression", "ArrayAccess")
    .every((node) => {
      if (node.is("Identifier", "FieldAccess")) return !isCloseableField(node, context);
      if (isHandedOut(node, context)) return false;
      if (!jdk.isCloseable(context.types.of(node))) return true;
      return fatesOfValue(node, context).every(({ end, tie }) => end !== "kept" || tie === "view");
    });
}

export function isCloseableField(name: Node, context: Context): boolean {
  const variable = localOf(name, context) ? undefined : context.types.variable(name);
  return variable !== undefined && !variable.unknown && jdk.isCloseable(variable.type);
}
