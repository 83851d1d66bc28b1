import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import type { Unknown } from "../answer.js";
import { returnsIn } from "../returns.js";
import type { JavaType, MethodSymbol, TypeQuestions } from "../type-questions.js";
import { functionTypeOf } from "../types/index.js";
import { differenceInTypes } from "./enclosing-calls.js";
import type { Difference } from "./what-if-questions.js";

/** A lambda has exactly the signature of its function type. A method that overrides may depart from it (JLS 8.4.8). */
export function differenceInSignature(
  declaration: Node<"MethodDeclaration">,
  type: JavaType,
  types: TypeQuestions,
): Difference | undefined {
  const method = types.declared(declaration) as MethodSymbol | Unknown;
  if (method.unknown) return method;
  const wanted = functionTypeOf(type) ?? `\`${type.toString()}\` is no functional interface`;
  if (typeof wanted === "string" || wanted.unknown) return wanted;
  return (
    differenceInTypes(method.parameterTypes, wanted.parameterTypes, "a lambda's parameters would have other types") ??
    differenceInResults(declaration, method.returnType, wanted.returnType, types) ??
    differenceInExceptions(method.thrownTypes, wanted.thrownTypes, types)
  );
}

function differenceInResults(
  method: Node<"MethodDeclaration">,
  declared: JavaType,
  wanted: JavaType,
  types: TypeQuestions,
): Difference | undefined {
  if (declared.unknown || wanted.unknown)
    return differenceInTypes([declared], [wanted], "a lambda would have another return type");
  if (declared.isSameAs(wanted).yes) return undefined;
  const results = returnsIn(method.body!);
  const fits =
    declared.isSubtypeOf(wanted).yes && results.every(({ expression }) => ignoresTarget(expression!, declared, types));
  const name = declared.name.split(".").at(-1)!;
  return fits ? undefined : `the method returns \`${name}\`, and a lambda would convert its result to another type`;
}

/** Whether a result has the same value for any supertype of its target: nothing is inferred, and nothing narrowed. */
function ignoresTarget(result: Expression, target: JavaType, types: TypeQuestions): boolean {
  const value = withoutParentheses(result);
  if (value.is("LambdaExpression", "MethodReference", "TernaryExpression", "SwitchExpression")) return false;
  if (value.kind === "ObjectCreationExpression" && value.type.kind === "GenericType")
    return value.type.typeArguments.children.length > 0;
  if (value.kind === "MethodInvocation") {
    const call = types.call(value);
    if (call.unknown || (call.method.typeParameters.length > 0 && !value.typeArguments)) return false;
  }
  const type = types.of(value);
  return type.isAssignableTo(target).yes && !(type.kind === "primitive" && isNarrowBox(target));
}

/** JLS 5.2: an `int` constant is narrowed to fit these. */
function isNarrowBox(type: JavaType): boolean {
  return ["Byte", "Short", "Character"].some((name) => type.isSameAs(`java.lang.${name}`).yes);
}

function differenceInExceptions(
  declared: readonly JavaType[],
  allowed: readonly JavaType[],
  types: TypeQuestions,
): Difference | undefined {
  const covering = [...allowed, types.named("java.lang.RuntimeException"), types.named("java.lang.Error")];
  const uncovered = declared.find((thrown) => !covering.some((type) => thrown.isSubtypeOf(type).yes));
  return uncovered?.unknown ? uncovered : uncovered && `a lambda could not throw \`${uncovered.name}\` here`;
}
