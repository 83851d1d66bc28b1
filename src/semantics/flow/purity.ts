import { walk, type Expression, type Node } from "../../syntax/index.js";
import { NO, unknown, YES, type Answer } from "../answer.js";
import { isBoxName } from "../model/conversions.js";
import { fieldBehind } from "../symbols/member-symbols.js";
import type { MethodSymbol, TypeQuestions } from "../type-questions.js";
import { isPureJdkMethod } from "./jdk-methods.js";
import { and, every } from "./logic.js";
import { storedInto } from "./variable-uses.js";

export function isPure(expression: Expression, types: TypeQuestions): Answer {
  let result = YES;
  walk(expression, (node) => {
    if (!result.no) result = and(result, isPureStep(node, types));
    return !result.no;
  });
  return result;
}

/** One operation, without its operands. */
function isPureStep(node: Node, types: TypeQuestions): Answer {
  switch (node.kind) {
    case "AssignmentExpression":
    case "UpdateExpression":
    case "ObjectCreationExpression":
    case "ArrayCreationExpression":
    case "LambdaExpression":
    case "MethodReference":
      return NO;
    case "MethodInvocation": {
      const call = types.call(node);
      if (call.unknown) return unknown(call);
      if (isPureJdkMethod(call.method) || isPlainGetter(call.method, types)) return YES;
      if (assignsField(call.method, types)) return NO;
      return unknown(`\`${node.name.text}()\` may have side effects`);
    }
    case "BinaryExpression":
      return node.operator === "+" ? every(node.children, (operand) => convertsQuietly(operand, types)) : YES;
    case "Identifier":
    case "FieldAccess":
      return isVolatile(node, types) ? unknown(`another thread may assign \`${node.text}\``) : YES;
    default:
      return YES;
  }
}

function isVolatile(name: Node, types: TypeQuestions): boolean {
  const variable = types.variable(name);
  return variable?.unknown === false && variable.hasModifier("volatile");
}

/** Concatenation calls `toString` on an object. */
function convertsQuietly(operand: Expression, types: TypeQuestions): Answer {
  if (operand.kind === "BinaryExpression") return YES;
  const type = types.of(operand);
  if (type.unknown) return unknown(type);
  if (type.kind === "primitive" || type.kind === "null") return YES;
  if (type.name === "java.lang.String" || isBoxName(type.name)) return YES;
  return unknown(`the \`toString()\` of \`${operand.text}\` may have side effects`);
}

/** A method that nothing can override and that only returns a field. */
function isPlainGetter(method: MethodSymbol, types: TypeQuestions): boolean {
  const { owner } = method;
  const isFixed = owner.hasModifier("final") || ["private", "static", "final"].some((word) => method.hasModifier(word));
  if (!isFixed || method.parameterTypes.length > 0 || method.hasModifier("synchronized")) return false;
  if (fieldBehind(method)) return true;
  const declaration = types.sourceOf(method);
  if (!declaration)
    return (
      owner.kind === "record" && owner.origin === "source" && owner.fields.some(({ name }) => name === method.name)
    );
  const [first] = declaration.body?.statements ?? [];
  const result = first?.kind === "ReturnStatement" ? first.expression : undefined;
  const isField = result?.kind === "Identifier" || (result?.kind === "FieldAccess" && result.object.kind === "This");
  return isField && !isVolatile(result, types);
}

function assignsField(method: MethodSymbol, types: TypeQuestions): boolean {
  const stores = types.sourceOf(method)?.body?.find("AssignmentExpression", "UpdateExpression") ?? [];
  return stores.some((store) => {
    const variable = types.variable(storedInto(store)!);
    return variable?.unknown === false && variable.kind === "field";
  });
}
