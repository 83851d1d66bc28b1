import type { Expression, Node } from "../../syntax/index.js";
import { calleeOf } from "../effects/callees.js";
import { unknown } from "../answer.js";
import type { JavaType, MethodSymbol, VariableSymbol } from "../type-questions.js";
import { resultsOf } from "../returns.js";
import { localOf, methodOf, summary, valuesOf, withoutCasts, type Context } from "./context.js";
import { IN_MEMORY, isCloseable, isJdkName, isJdkOpener, isOneOf, keyOf, RELIABLE_INPUT } from "./jdk-resources.js";
import type { ResourceQuestions } from "./resource-questions.js";

const RELIABLE_TYPES = new Set([
  ...IN_MEMORY,
  ...["FileInputStream", "FileReader", "PrintStream", "PrintWriter"].map((name) => `java.io.${name}`),
]);
const OUTPUT = ["java.io.OutputStream", "java.io.Writer"];
const INPUT = ["java.io.InputStream", "java.io.Reader", "java.util.Scanner"];

export function closeMethodsOf(type: JavaType, { types }: Context): readonly MethodSymbol[] {
  const methods = types.methodsOf(type, "close");
  return "unknown" in methods ? [] : methods.filter((method) => method.parameterTypes.length === 0);
}

/** False for a type that is not known. */
export function isSurelyUnchecked(exception: JavaType): boolean {
  return isOneOf(exception, ["java.lang.RuntimeException", "java.lang.Error"]);
}

export function thrownByClose(type: JavaType, context: Context): ReturnType<ResourceQuestions["thrownByClose"]> {
  const named = context.types.methodsOf(type, "close");
  if ("unknown" in named) return named;
  const methods = closeMethodsOf(type, context);
  const declared = methods.flatMap((method) => method.thrownTypes);
  const missing = declared.find((thrown) => thrown.unknown);
  if (missing) return missing;
  if (methods.length === 0 || declared.some((thrown) => thrown.kind !== "class"))
    return unknown(`what \`close()\` of \`${type.toString()}\` throws is not known`);
  // A type that inherits several abstract `close()` methods throws only what all of them allow (JLS 15.12.2.5).
  const isAllowed = (thrown: JavaType): boolean =>
    methods.every((method) => method.thrownTypes.some((allowed) => thrown.isSubtypeOf(allowed).yes));
  return { unknown: false, types: declared.filter((thrown) => !isSurelyUnchecked(thrown) && isAllowed(thrown)) };
}

export function closeCanFail(resource: Expression, context: Context): boolean {
  const value = withoutCasts(resource);
  if (value.kind === "NullLiteral") return false;
  const anyCanFail = (values: readonly Expression[] | undefined): boolean =>
    summary(context, "closeCanFail", value, true, () => values?.some((it) => closeCanFail(it, context)) ?? true);
  if (value.kind === "TernaryExpression") return anyCanFail([value.consequence, value.alternative]);
  const variable = localOf(value, context);
  const values = variable && valuesOf(variable, context);
  if (values) return anyCanFail(values.filter((it) => !rewrapsInput(it, variable, context)));

  const type = context.types.of(value);
  if (type.unknown || (value.kind === "ObjectCreationExpression" && value.body)) return true;
  if (RELIABLE_TYPES.has(type.name)) return false;
  const method = value.is("MethodInvocation", "ObjectCreationExpression") ? methodOf(value, context) : undefined;
  if (!method || !value.is("MethodInvocation", "ObjectCreationExpression")) return true;
  if (RELIABLE_INPUT.has(keyOf(method))) return false;
  if (method.kind === "method") {
    const helper = isJdkName(method.owner.name) ? undefined : calleeOf(value, method, context);
    return anyCanFail(helper && resultsOf(helper));
  }
  if (type.name.startsWith("java.io.") && isOneOf(type, OUTPUT)) return !writesToMemory(value, context);
  // A cipher stream checks its padding when it is closed.
  if (!isJdkInput(type)) return true;
  if (isJdkOpener(method)) return false;
  const wrapped = closeablesGivenTo(value, context);
  return wrapped.length === 0 || anyCanFail(wrapped);
}

/** `in = new BufferedInputStream(in)` closes as reliably as the variable's other values do. */
function rewrapsInput(value: Expression, variable: VariableSymbol, context: Context): boolean {
  if (value.kind !== "ObjectCreationExpression" || value.body) return false;
  if (!isJdkInput(context.types.of(value))) return false;
  const [wrapped, ...others] = closeablesGivenTo(value, context);
  if (!wrapped || others.length > 0) return false;
  return localOf(wrapped, context) === variable || rewrapsInput(wrapped, variable, context);
}

function isJdkInput(type: JavaType): boolean {
  return !type.unknown && type.name.startsWith("java.") && isOneOf(type, INPUT);
}

function closeablesGivenTo(
  call: Node<"MethodInvocation" | "ObjectCreationExpression">,
  context: Context,
): Expression[] {
  return call.arguments.children.filter((argument) => isCloseable(context.types.of(argument)));
}

/** An in-memory writer or stream, under any of the wrappers of `java.io`. */
function writesToMemory(target: Expression, context: Context): boolean {
  const value = withoutCasts(target);
  const type = context.types.of(value);
  if (type.unknown || !type.name.startsWith("java.io.")) return false;
  if (IN_MEMORY.includes(type.name)) return true;
  const wrapped = value.kind === "ObjectCreationExpression" ? value.arguments.children[0] : undefined;
  return wrapped !== undefined && writesToMemory(wrapped, context);
}
