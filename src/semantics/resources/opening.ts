import type { Expression, Node } from "../../syntax/index.js";
import { mayBeOverridden, receiverOf } from "../effects/callees.js";
import type { JavaType, MethodSymbol } from "../type-questions.js";
import { resultsOf } from "../returns.js";
import { walkOwnCode } from "./bodies.js";
import { closeMethodsOf } from "./close-method.js";
import { localOf, methodOf, summary, valuesOf, withoutCasts, type Context } from "./context.js";
import { fatesOfValue, overrideDoubt } from "./fate.js";
import * as jdk from "./jdk-resources.js";
import { isDependent } from "./tie.js";

export type OpeningCall = Node<"MethodInvocation" | "ObjectCreationExpression">;

export interface Opening {
  readonly call: OpeningCall;
  readonly type: string;
  /** What closes it along with itself: the statement of a result set, the zip file of an entry's stream. */
  readonly parent?: Expression;
  /** Why the caller may not be the only one who has it. */
  readonly doubt?: string;
  /** On some paths the call gives something that it did not open, such as a wrapper of `System.out`. */
  readonly mayBeShared?: boolean;
}

const EXECUTOR = "java.util.concurrent.ExecutorService";
/** Where a result is thrown away, only a call with such a name is looked into. */
const MAY_OPEN = /^(open|create|new|prepare|accept|connect|executeQuery)|(Stream|Reader|Writer|Connection)$/;
const PRIVILEGED = /^java\.security\.AccessController#doPrivileged/;

export function openingsIn(body: Node, context: Context, among?: (call: OpeningCall) => boolean): Opening[] {
  const openings: Opening[] = [];
  walkOwnCode(body, (node) => {
    if (node.kind !== "MethodInvocation" && node.kind !== "ObjectCreationExpression") return;
    const opening = (among?.(node) ?? true) && openingOf(node, context);
    if (opening) openings.push(opening);
  });
  return openings;
}

function openingOf(call: OpeningCall, context: Context): Opening | undefined {
  const method = mayGiveResource(call, context) && methodOf(call, context);
  if (!method) return undefined;
  const key = jdk.keyOf(method);
  if (PRIVILEGED.test(key)) return openedByAction(call, context);
  const type = context.types.of(call.kind === "ObjectCreationExpression" ? call.type : call);
  if (type.unknown || !isResourceType(type)) return undefined;
  if (jdk.isJdkOpener(method)) {
    const doubt = jdk.SHARING_OPENERS.has(key) ? `what \`${method.name}\` gives can be asked for again` : undefined;
    return { call, type: type.name, parent: jdk.CHILD_OPENERS.has(key) ? receiverOf(call) : undefined, doubt };
  }
  if (call.kind === "ObjectCreationExpression")
    return holdsSomething(call, type, context) ? { call, type: type.name, doubt: unprovenClass(call) } : undefined;
  return openedByHelper(call, method, context);
}

/** A cheap test that spares most calls their overload resolution. */
function mayGiveResource(call: OpeningCall, context: Context): boolean {
  if (call.kind === "ObjectCreationExpression") return isResourceType(context.types.of(call.type));
  const parent = call.parent!;
  if (parent.kind === "ExpressionStatement") return MAY_OPEN.test(call.name.text);
  if (parent.kind === "BinaryExpression") return parent.right.kind === "NullLiteral" && MAY_OPEN.test(call.name.text);
  const declaration = parent.kind === "VariableDeclarator" ? parent.parent! : undefined;
  const isPrimitive = declaration?.child("PrimitiveType") !== undefined;
  return !isPrimitive && !parent.is("UnaryExpression", "ThrowStatement", "ArrayAccess", "DimensionsExpr");
}

function isResourceType(type: JavaType): boolean {
  return jdk.isCloseable(type) || type.isSubtypeOf(EXECUTOR).yes;
}

function unprovenClass(call: Node<"ObjectCreationExpression">): string {
  return `a \`${call.type.text}\` may be in use by other code, such as a thread of its own`;
}

/** Whether a closeable class outside the JDK opens something: it wraps nothing, and its `close()` has work to do. */
function holdsSomething(call: Node<"ObjectCreationExpression">, type: JavaType, context: Context): boolean {
  if (type.unknown || jdk.isJdkName(type.name) || call.body || jdk.isOneOf(type, jdk.IN_MEMORY)) return false;
  const given = call.arguments.children.map((argument) => context.types.of(argument));
  if (given.some((argument) => argument.unknown || jdk.isCloseable(argument))) return false;
  return closeMethodsOf(type, context).some((close) => {
    if (jdk.isJdkName(close.owner.name)) return jdk.OPENERS.has(`${close.owner.name}#<init>`);
    return context.types.sourceOf(close)?.body?.statements.length !== 0;
  });
}

function openedByHelper(call: OpeningCall, method: MethodSymbol, context: Context): Opening | undefined {
  const helper = context.types.sourceOf(method);
  const opened = helper?.body && openedAndReturned(helper, context);
  return (
    opened && {
      ...opened,
      call,
      doubt: opened.doubt ?? (mayBeOverridden(call, method, context) ? overrideDoubt(method) : undefined),
    }
  );
}

/** `AccessController.doPrivileged` returns what its action returns. */
function openedByAction(call: OpeningCall, context: Context): Opening | undefined {
  const given = withoutCasts(call.arguments.children[0]!);
  const variable = localOf(given, context);
  const action = (variable && valuesOf(variable, context)?.[0]) ?? given;
  const run = action.kind === "ObjectCreationExpression" ? runMethodOf(action, context) : action;
  const opened = run?.is("MethodDeclaration", "LambdaExpression") && openedAndReturned(run, context);
  return opened ? { ...opened, call } : undefined;
}

function runMethodOf(action: Node<"ObjectCreationExpression">, context: Context): Node | undefined {
  const members = action.body ?? context.types.sourceOf(methodOf(action, context)!)?.parent;
  return members?.children.find((member) => member.kind === "MethodDeclaration" && member.name.text === "run");
}

/** A resource that a method opens and gives to its caller without keeping it. */
function openedAndReturned(
  helper: Node<"MethodDeclaration" | "ConstructorDeclaration" | "LambdaExpression">,
  context: Context,
): Omit<Opening, "call"> | undefined {
  return summary(context, "opens", helper, undefined, () => {
    const results = resultsOf(helper).filter((result) => result.kind !== "NullLiteral");
    if (results.length === 0) return undefined;
    const given = openingsIn(helper, context).flatMap((opening) => {
      const fates = fatesOfValue(opening.call, context);
      const isGiven = fates.some(({ end, tie }) => end === "returned" && !isDependent(tie));
      const doubt = opening.doubt ?? fates.find((fate) => fate.doubt)?.doubt;
      return isGiven && fates.every(({ end, tie }) => end !== "kept" || tie === "element")
        ? [{ ...opening, doubt }]
        : [];
    });
    if (given.length === 0) return undefined;
    const calls = new Set<Node>(given.map(({ call }) => call));
    const mayBeShared =
      given.some((it) => it.mayBeShared) || !results.every((result) => comesOnlyFrom(result, calls, context));
    const doubt = mayBeShared
      ? "the method that gives it may also give a shared one"
      : given.find((it) => it.doubt)?.doubt;
    return { type: given[0]!.type, doubt, mayBeShared };
  });
}

/** Whether every closeable thing that the value may be, or may wrap, is made by one of these calls. */
export function comesOnlyFrom(
  expression: Expression,
  calls: ReadonlySet<Node>,
  context: Context,
  seen = new Set<Node>(),
): boolean {
  const value = withoutCasts(expression);
  if (calls.has(value) || seen.has(value) || value.kind === "NullLiteral") return true;
  seen.add(value);
  const sources = sourcesOf(value, context);
  return sources.length > 0 && sources.every((source) => comesOnlyFrom(source, calls, context, seen));
}

function sourcesOf(value: Expression, context: Context): readonly Expression[] {
  if (value.kind === "TernaryExpression") return [value.consequence, value.alternative];
  const variable = localOf(value, context);
  if (variable) return valuesOf(variable, context) ?? [];
  if (!value.is("MethodInvocation", "ObjectCreationExpression")) return [];
  const method = methodOf(value, context);
  if (!method || !jdk.isJdkName(method.owner.name)) return [];
  return [receiverOf(value) ?? [], value.arguments.children].flat().filter((operand) => {
    const isClassName = operand.is("Identifier", "FieldAccess") && context.types.variable(operand) === undefined;
    return !isClassName && !operand.is("LambdaExpression", "MethodReference") && mayBeCloseable(operand, context);
  });
}

function mayBeCloseable(operand: Expression, { types }: Context): boolean {
  const type = types.of(operand);
  return type.unknown || jdk.isCloseable(type);
}
