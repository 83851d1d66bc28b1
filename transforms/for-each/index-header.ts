import { withoutParentheses, type Expression, type Node } from "javalift";
import { statementsBefore, withLabels } from "../shared/statement-order.js";
import { settingOf, type Setting } from "./cursor.js";

/** `for (int i = 0; i < items.length; i++)` in any of its spellings. */
export interface IndexHeader {
  readonly index: Setting;
  readonly container: Expression;
  readonly isArray: boolean;
  /** The local that the length is kept in, set in the header or before the loop. */
  readonly bound: Setting | undefined;
}

/** By syntax alone. */
export function indexHeaderOf(loop: Node<"ForStatement">): IndexHeader | undefined {
  const name = loop.update.length === 1 ? incremented(loop.update[0]!) : undefined;
  const limit = name && loop.condition && limitOf(name, loop.condition);
  if (!limit) return undefined;
  const parts = loop.init.flatMap((part): readonly Node[] =>
    part.kind === "LocalVariableDeclaration" ? part.declarators : [part],
  );
  const settings = parts.map(settingOf);
  const index = settings.find((setting) => setting?.name.text === name);
  if (index?.value.text !== "0") return undefined;
  const bound = limit.kind === "Identifier" ? boundNamed(limit.text, settings, loop) : undefined;
  if (settings.some((setting) => setting !== index && (!bound || setting !== bound))) return undefined;

  const length = bound?.value ?? limit;
  if (length.kind === "FieldAccess" && length.field.text === "length" && isValue(length.object))
    return { index, bound, container: length.object, isArray: true };
  if (length.kind !== "MethodInvocation" || length.name.text !== "size" || length.arguments.children.length > 0)
    return undefined;
  return length.object && isValue(length.object)
    ? { index, bound, container: length.object, isArray: false }
    : undefined;
}

function isValue(object: Node): object is Expression {
  return object.kind !== "Super" && object.kind !== "This";
}

function incremented(update: Expression): string | undefined {
  if (update.kind === "UpdateExpression") return update.token("++") && update.operand.text;
  if (update.kind !== "AssignmentExpression") return undefined;
  const name = update.left.text;
  const step = update.operator + update.right.text.replace(/\s/g, "");
  return ["+=1", `=${name}+1`, `=1+${name}`].includes(step) ? name : undefined;
}

function limitOf(index: string, condition: Expression): Expression | undefined {
  const test = withoutParentheses(condition);
  if (test.kind !== "BinaryExpression") return undefined;
  if (test.left.text === index && test.operator === "<=") return lessOne(withoutParentheses(test.right));
  if (test.left.text === index && ["<", "!="].includes(test.operator)) return withoutParentheses(test.right);
  return test.right.text === index && [">", "!="].includes(test.operator) ? withoutParentheses(test.left) : undefined;
}

/** The `n` in `n - 1`. */
function lessOne(last: Expression): Expression | undefined {
  const isLessOne = last.kind === "BinaryExpression" && last.operator === "-" && last.right.text === "1";
  return isLessOne ? withoutParentheses(last.left) : undefined;
}

function boundNamed(name: string, inHeader: readonly (Setting | undefined)[], loop: Node): Setting | undefined {
  const own = inHeader.find((setting) => setting?.name.text === name);
  if (own) return own;
  const declarator = statementsBefore(withLabels(loop))
    .flatMap((statement) => (statement.kind === "LocalVariableDeclaration" ? statement.declarators : []))
    .find((it) => it.name.text === name);
  return declarator && settingOf(declarator);
}
