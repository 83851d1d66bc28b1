import { withoutParentheses, type Expression, type Node } from "javalift";
import { statementsBefore, withLabels } from "../shared/statement-order.js";
import { initOf, partsOf, settingOf, type Loop, type Setting } from "./cursor.js";

/** `for (int i = 0; i < items.length; i++)` in any of its spellings. */
export interface IndexHeader {
  readonly index: Setting;
  /** The `i++`. */
  readonly step: Expression;
  readonly container: Expression;
  readonly isArray: boolean;
  /** The local that the length is kept in, set in the header or before the loop. */
  readonly bound: Setting | undefined;
  /** Something else that the header does. */
  readonly extra: Node | undefined;
}

/** A `while` loop, or a `for` loop with no or several start values, up to the length that it tests. */
export const LOOSE_HEADER =
  /\b(?:while\s*\(|for\s*\((?:[^;{},]*,[^;{}]*|\s*);)\s*[\w$]+\s*<\s*[\w$.]+\.(?:length|size\s*\()/;

/** By syntax alone. */
export function indexHeaderOf(loop: Loop): IndexHeader | undefined {
  const { condition } = loop;
  if (!condition) return undefined;
  const steps = stepsOf(loop);
  const step = steps.find((it) => limitOf(incremented(it), condition));
  if (!step) return undefined;
  const name = incremented(step)!;
  const limit = limitOf(name, condition)!;
  const init = initOf(loop);
  const settings = init.map(settingOf);
  const index = init.length > 0 ? settings.find((setting) => setting?.name.text === name) : startBefore(name, loop);
  if (index?.value.text !== "0") return undefined;
  const bound = limit.kind === "Identifier" ? boundNamed(limit.text, settings, loop) : undefined;
  const extraStart = init.find((part) => part !== index.node && part !== bound?.node);
  // Of these, only what the transform's mentions find is a candidate.
  const isLoose = (init.length === 0 || extraStart) && !bound;
  if (isLoose && !LOOSE_HEADER.test(loop.source.text.slice(loop.start, condition.end))) return undefined;
  const extra = steps.find((it) => it !== step) ?? extraStart;

  const length = bound?.value ?? limit;
  if (length.kind === "FieldAccess" && length.field.text === "length" && isValue(length.object))
    return { index, step, bound, extra, container: length.object, isArray: true };
  if (length.kind !== "MethodInvocation" || length.name.text !== "size" || length.arguments.children.length > 0)
    return undefined;
  const container = length.object;
  return container && isValue(container) ? { index, step, bound, extra, container, isArray: false } : undefined;
}

/** A `while` loop counts in its last statement. */
function stepsOf(loop: Loop): readonly Expression[] {
  if (loop.kind === "ForStatement") return loop.update;
  const last = loop.body.kind === "Block" ? loop.body.statements.at(-1) : undefined;
  return last?.kind === "ExpressionStatement" ? [last.expression] : [];
}

/** The last code before the loop that names the index, if that sets it. */
function startBefore(name: string, loop: Loop): Setting | undefined {
  const last = statementsBefore(withLabels(loop))
    .flatMap(partsOf)
    .findLast((part) => part.text.includes(name) && part.find("Identifier").some(({ text }) => text === name));
  const setting = last && settingOf(last);
  return setting?.name.text === name ? setting : undefined;
}

/** The transform's mentions do not look past braces, and code with any is no steady container. */
function isValue(object: Node): object is Expression {
  return (
    !object.is("Super", "This") && object.find("ArrayInitializer", "SwitchBlock", "ClassBody", "Block").length === 0
  );
}

function incremented(update: Expression): string | undefined {
  if (update.kind === "UpdateExpression") return update.token("++") && update.operand.text;
  if (update.kind !== "AssignmentExpression") return undefined;
  const name = update.left.text;
  const step = update.operator + update.right.text.replace(/\s/g, "");
  return ["+=1", `=${name}+1`, `=1+${name}`].includes(step) ? name : undefined;
}

function limitOf(index: string | undefined, condition: Expression): Expression | undefined {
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
