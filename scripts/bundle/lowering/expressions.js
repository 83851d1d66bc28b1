// A loop is a statement, so it has to move in front of its expression, along with all that is evaluated before it.
import ts from "typescript";
import { addLoop, canBeLoop } from "./callbacks.js";
import { assign, callOn, declare } from "./new-code.js";
import { methodCallOf } from "./shortcuts.js";

const { factory, SyntaxKind } = ts;

/** For each operator that may skip its right side, the test on its left side for going on. */
const GOES_ON = new Map([
  [SyntaxKind.AmpersandAmpersandToken, (left) => left],
  [SyntaxKind.BarBarToken, (left) => factory.createLogicalNot(left)],
  [SyntaxKind.QuestionQuestionToken, (left) => factory.createEquality(left, factory.createNull())],
]);

/** Outside any function of its own. */
export function holdsLoop(node, lowering) {
  if (canBeLoop(node, lowering)) return true;
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  return ts.forEachChild(node, (child) => holdsLoop(child, lowering)) ?? false;
}

/** Adds to `statements` what has to run first, and gives the rest of the expression. Other forms keep their callbacks. */
export function unfold(node, statements, lowering) {
  const rest = holdsLoop(node, lowering) ? unfoldByForm(node, statements, lowering) : undefined;
  return rest ?? lowering.visit(node);
}

/** As `unfold`, but gives a variable that holds the value. */
export function evaluate(node, statements, lowering) {
  const [value, variable] = [unfold(node, statements, lowering), lowering.temporary()];
  statements.push(declare(variable, value));
  return variable;
}

function unfoldByForm(node, statements, lowering) {
  const first = (part) => unfold(part, statements, lowering);
  const all = (parts) => unfoldInOrder(parts, statements, lowering);
  const call = methodCallOf(node);
  if (canBeLoop(node, lowering))
    return addLoop(node, evaluate(call.receiver, statements, lowering), statements, lowering);
  if (ts.isOptionalChain(node)) return undefined;
  if (ts.isParenthesizedExpression(node)) return factory.createParenthesizedExpression(first(node.expression));
  if (ts.isNonNullExpression(node) || ts.isAsExpression(node)) return first(node.expression);
  if (ts.isPropertyAccessExpression(node))
    return factory.createPropertyAccessExpression(first(node.expression), node.name);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return factory.createLogicalNot(first(node.operand));
  if (ts.isConditionalExpression(node)) return unfoldChoice(node, statements, lowering);
  if (ts.isBinaryExpression(node)) return unfoldOperator(node, statements, lowering);
  if (ts.isArrayLiteralExpression(node)) return factory.createArrayLiteralExpression(all(node.elements));
  if (call && call.receiver.kind !== SyntaxKind.SuperKeyword) {
    const [receiver, ...args] = all([call.receiver, ...call.args]);
    return callOn(receiver, node.expression.name, args);
  }
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression))
    return factory.createCallExpression(node.expression, undefined, all(node.arguments));
  if (ts.isNewExpression(node) && ts.isIdentifier(node.expression))
    return factory.createNewExpression(node.expression, undefined, all(node.arguments));
  return undefined;
}

function unfoldInOrder(parts, statements, lowering) {
  const last = parts.findLastIndex((part) => holdsLoop(part, lowering));
  // A loop might change what an earlier part spreads.
  if (parts.slice(0, last).some(ts.isSpreadElement)) return parts.map(lowering.visit);
  return parts.map((part, index) => {
    if (index < last) return evaluate(part, statements, lowering);
    if (!ts.isSpreadElement(part)) return unfold(part, statements, lowering);
    return factory.createSpreadElement(unfold(part.expression, statements, lowering));
  });
}

function unfoldChoice({ condition, whenTrue, whenFalse }, statements, lowering) {
  const [test, result] = [unfold(condition, statements, lowering), lowering.temporary()];
  const branches = [whenTrue, whenFalse].map((branch) => blockThatAssigns(result, branch, lowering));
  statements.push(declare(result), factory.createIfStatement(test, ...branches));
  return result;
}

function unfoldOperator({ left, operatorToken: { kind }, right }, statements, lowering) {
  if (GOES_ON.has(kind)) {
    const result = evaluate(left, statements, lowering);
    statements.push(factory.createIfStatement(GOES_ON.get(kind)(result), blockThatAssigns(result, right, lowering)));
    return result;
  }
  if (kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment) {
    const [one, other] = unfoldInOrder([left, right], statements, lowering);
    return factory.createBinaryExpression(one, kind, other);
  }
  // No loop can change what such a target stands for.
  const isFixed =
    ts.isIdentifier(left) || (ts.isPropertyAccessExpression(left) && left.expression.kind === SyntaxKind.ThisKeyword);
  if (kind !== SyntaxKind.EqualsToken || !isFixed) return undefined;
  return factory.createAssignment(left, unfold(right, statements, lowering));
}

function blockThatAssigns(variable, value, lowering) {
  const statements = [];
  const rest = unfold(value, statements, lowering);
  return factory.createBlock([...statements, assign(variable, rest)]);
}
