import type { Expression, Node } from "../../syntax/index.js";
import { isField } from "../flow/variable-uses.js";
import { resultsOf } from "../returns.js";
import { calleeOf, receiverOf } from "./callees.js";
import { isJdkClass, isQuiet, returnsFresh, returnsImmutable } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { mentionsOf, variableOf } from "./mentions.js";
import { sightingsOf } from "./value-flow.js";

const MAX_DEPTH = 3;

/** Whether a value is an array or a JDK collection that nothing else refers to yet, and a view of no other. */
export function isFresh(value: Node, known: Knowledge, depth = 0): boolean {
  switch (value.kind) {
    case "ArrayCreationExpression":
    case "ArrayInitializer":
    case "NullLiteral":
      return true;
    case "ParenthesizedExpression":
      return isFresh(value.expression, known, depth);
    case "CastExpression":
      return isFresh(value.value, known, depth);
    case "TernaryExpression":
      return isFresh(value.consequence, known, depth) && isFresh(value.alternative, known, depth);
    case "ObjectCreationExpression": {
      const type = known.types.of(value);
      return !value.body && !type.unknown && isJdkClass(type.name) && type.name !== "java.util.Properties";
    }
    case "MethodInvocation":
      return isFreshResult(value, known, depth);
    default:
      return false;
  }
}

/** Whether a value is a collection that nobody can change, whoever gets hold of it. */
export function isImmutable(value: Node, known: Knowledge): boolean {
  if (value.kind !== "MethodInvocation") return false;
  const call = known.types.call(value);
  if (call.unknown) return false;
  const isWrapper = call.method.owner.name === "java.util.Collections" && call.method.name.startsWith("unmodifiable");
  return isWrapper ? isFresh(value.arguments.children[0]!, known) : returnsImmutable(call.method);
}

function isFreshResult(node: Node<"MethodInvocation">, known: Knowledge, depth: number): boolean {
  const receiver = receiverOf(node);
  const [argument] = node.arguments.children;
  if (node.name.text === "clone" && receiver && known.types.of(receiver).kind === "array") return true;
  const call = known.types.call(node);
  if (call.unknown) return false;
  const { method } = call;
  if (method.owner.kind === "enum" && method.name === "values" && !argument) return true;
  if (isQuiet(node, method)) {
    if (method.name === "toArray" || method.name === "asList")
      return !argument || call.usesVarargs || isFresh(argument, known, depth);
    if (method.owner.name === "java.util.Collections" && method.name.startsWith("synchronized"))
      return isFresh(argument!, known, depth);
    return returnsFresh(method) || returnsImmutable(method);
  }
  const callee = depth < MAX_DEPTH ? calleeOf(node, method, known) : undefined;
  return callee !== undefined && resultsOf(callee).every((result) => isHandedOver(result, known, depth + 1));
}

/** Whether a method that returns this keeps no reference to it. */
function isHandedOver(result: Expression, known: Knowledge, depth: number): boolean {
  const variable = variableOf(result, known);
  if (!variable) return isFresh(result, known, depth);
  const mentions = isField(variable) ? undefined : mentionsOf(variable, result.source, known);
  if (!mentions?.values?.every((value) => isFresh(value, known, depth))) return false;
  const owner = result.closest("LambdaExpression", "ClassBody");
  return mentions.reads.every(
    (read) =>
      read.closest("LambdaExpression", "ClassBody") === owner &&
      (read.parent!.kind === "ReturnStatement" ||
        sightingsOf(read, known).every(({ role, stored }) => role !== "escapes" && !stored)),
  );
}
