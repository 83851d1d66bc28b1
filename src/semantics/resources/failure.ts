import { withoutParentheses, type Expression, type Node, type NodeKind } from "../../syntax/index.js";
import { calleeOf } from "../effects/callees.js";
import { isBoxName } from "../model/conversions.js";
import type { CallNode, JavaType, MethodSymbol } from "../type-questions.js";
import { walkOwnCode } from "./bodies.js";
import { closeCanFail, isSurelyUnchecked } from "./close-method.js";
import { closedByCall } from "./closing.js";
import { methodOf, summary, type Context } from "./context.js";
import { isCloseable, isJdkName, isJdkOpener, isPlainValue, keyOf } from "./jdk-resources.js";
import type { Closing } from "./resource-questions.js";

/** Every JVM supports these. */
const STANDARD_CHARSET = /^"(UTF-?8|UTF-16(BE|LE)?|US-ASCII|ISO-8859-1)"$/i;
const HARMLESS_CALLS =
  /^(System\.(currentTimeMillis|nanoTime|(out|err)\.print(ln)?)|Thread\.currentThread|\w+\.printStackTrace)$/;
const HARMLESS_WITHOUT_ARGUMENTS = /^java\.(lang|util|util\.concurrent(\.atomic)?|util\.zip)\.\w+#<init>$/;

export function canFail(code: Node, context: Context): boolean {
  let fails = false;
  walkOwnCode(code, (node) => (fails ||= failsItself(node, context) || failsImplicitly(node, context)));
  return fails;
}

/** What the language does unasked: it dereferences a selector or a lock, calls `toString()`, and unboxes. */
function failsImplicitly(node: Node, context: Context): boolean {
  if (node.is("SwitchStatement", "SwitchExpression", "SynchronizedStatement")) {
    const subject = withoutParentheses(node.children[0] as Expression);
    return context.types.of(subject).kind !== "primitive" && mayBeNull(subject, context);
  }
  const isConcatenated = node.parent!.kind === "BinaryExpression" && node.parent!.operator === "+";
  if (isConcatenated && node.is("Identifier", "FieldAccess", "This") && !isPlainValue(context.types.of(node)))
    return true;
  return mayUnboxNull(node, context);
}

/** Unboxing throws on null (JLS 5.1.8). */
function mayUnboxNull(node: Node, context: Context): boolean {
  const variable = node.kind === "Identifier" ? context.types.variable(node) : undefined;
  if (!variable || variable.unknown || variable.declaration === node || variable.type.unknown) return false;
  return isBoxName(variable.type.name) && !node.parent!.child("NullLiteral") && mayBeNull(node, context);
}

/** Whether a failure of `close()` ends in its handlers, which may report it. */
export function isContained({ handlers }: Closing): boolean {
  return handlers.length > 0 && !handlers.some(({ rethrows }) => rethrows);
}

type FailureRules = { readonly [Kind in NodeKind]?: (node: Node<Kind>, context: Context) => boolean };

const always = (): boolean => true;

const FAILURE_RULES: FailureRules = {
  MethodInvocation: callCanFail,
  ObjectCreationExpression: callCanFail,
  ExplicitConstructorInvocation: callCanFail,
  ThrowStatement: always,
  AssertStatement: always,
  ArrayAccess: always,
  EnhancedForStatement: always,
  Resource: always,
  CastExpression: ({ types }) => types[0]!.kind !== "PrimitiveType",
  DimensionsExpr: ({ children }, context) => !isPositiveConstant(children.at(-1) as Expression, context),
  BinaryExpression: mayDivideByZero,
  AssignmentExpression: mayDivideByZero,
  FieldAccess: ({ object }, context) => mayBeNull(object, context),
};

/** Those for which `failsItself` may hold. */
export const FAILING_KINDS = Object.keys(FAILURE_RULES);

/** Whether this one operation may throw, whatever its operands do. */
export function failsItself(node: Node, context: Context): boolean {
  return FAILURE_RULES[node.kind]?.(node as never, context) ?? false;
}

function mayDivideByZero(node: Node<"BinaryExpression" | "AssignmentExpression">, context: Context): boolean {
  return /^[/%]/.test(node.operator) && !isPositiveConstant(node.right, context);
}

function isPositiveConstant(expression: Expression, { types }: Context): boolean {
  const constant = types.constant(expression);
  return constant !== undefined && !constant.unknown && Number(constant.value) > 0;
}

function mayBeNull(qualifier: Node, { types, flow }: Context): boolean {
  if (qualifier.is("Super", "This")) return false;
  const isClassName = qualifier.is("Identifier", "FieldAccess") && types.variable(qualifier) === undefined;
  return !isClassName && !flow.isNonNull(qualifier as Expression).yes;
}

function callCanFail(call: CallNode, context: Context): boolean {
  const closings = call.kind === "MethodInvocation" ? closedByCall(call, context) : undefined;
  if (closings) return closings.some((it) => !isContained(it) && closeCanFail(it.resource, context));
  // Only constructors and the class's own methods are looked into.
  if (call.kind === "MethodInvocation" && call.object)
    return !HARMLESS_CALLS.test(call.source.text.slice(call.start, call.name.end));
  const method = methodOf(call, context);
  if (!method || (call.kind === "ObjectCreationExpression" && call.body)) return true;
  if (isJdkName(method.owner.name)) return jdkCallCanFail(call, method, context);
  const callee = method.thrownTypes.length > 0 ? undefined : calleeOf(call, method, context);
  if (!callee) return true;
  return summary(
    context,
    "canFail",
    callee,
    true,
    () =>
      canFail(callee, context) || (callee.kind === "ConstructorDeclaration" && setUpCanFail(callee, method, context)),
  );
}

function jdkCallCanFail(call: CallNode, method: MethodSymbol, context: Context): boolean {
  if (method.kind === "method" || isJdkOpener(method)) return true;
  const given = call.arguments.children;
  const isSupported = given.some((argument) => STANDARD_CHARSET.test(argument.text));
  const isRuledOut = (thrown: JavaType): boolean =>
    isSurelyUnchecked(thrown) || (isSupported && thrown.isSameAs("java.io.UnsupportedEncodingException").yes);
  if (!method.thrownTypes.every(isRuledOut)) return true;
  const key = keyOf(method);
  if (given.length === 0 && HARMLESS_WITHOUT_ARGUMENTS.test(key)) return false;
  // A wrapper only notes its arguments, though it refuses a buffer size that is not positive.
  const isWrapper = given.some((argument) => isCloseable(context.types.of(argument)));
  const isHarmless = (argument: Expression): boolean =>
    argument.kind === "StringLiteral" ||
    isPositiveConstant(argument, context) ||
    (isWrapper && !context.types.of(argument).isSameAs("int").yes);
  return (
    !(isWrapper ? isCloseable(context.types.named(method.owner.name)) : key.startsWith("java.io.")) ||
    !given.every(isHarmless)
  );
}

/** What runs before a constructor's own statements: the superclass's constructor and the initializers. */
function setUpCanFail(constructor: Node<"ConstructorDeclaration">, method: MethodSymbol, context: Context): boolean {
  const members = constructor.parent!;
  const hasSuperclass = members.parent!.kind === "ClassDeclaration" && members.parent!.child("Superclass");
  if (hasSuperclass && !constructor.body.invocation) {
    const superclass = method.owner.supertypes[0];
    if (!superclass || superclass.unknown || !superclass.name.startsWith("java.io.")) return true;
  }
  return members.children.some(
    (member) => member.is("Block", "FieldDeclaration") && !member.hasModifier("static") && canFail(member, context),
  );
}
