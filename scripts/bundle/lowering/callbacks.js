// Writes `items.some((item) => …)` and its like as loops.
import ts from "typescript";
import { assign, callOn, countingLoop, declare, lengthOf } from "./new-code.js";
import { callHelper, methodCallOf } from "./shortcuts.js";

const { factory } = ts;

const run = (expression) => factory.createExpressionStatement(expression);
const emptyArray = () => factory.createArrayLiteralExpression();
const endIf = (test, result, value) =>
  factory.createIfStatement(test, factory.createBlock([assign(result, value), factory.createBreakStatement()]));

/** For each method, its result before the loop and what it does with the callback's value. */
const METHODS = new Map(
  Object.entries({
    some: {
      start: () => factory.createFalse(),
      step: ({ value, result }) => endIf(value, result, factory.createTrue()),
    },
    every: {
      start: () => factory.createTrue(),
      step: ({ value, result }) => endIf(factory.createLogicalNot(value), result, factory.createFalse()),
    },
    find: { step: ({ value, result, item }) => endIf(value, result, item) },
    findLast: { step: ({ value, result, item }) => endIf(value, result, item), isBackwards: true },
    findIndex: {
      start: () => factory.createPrefixMinus(factory.createNumericLiteral(1)),
      step: ({ value, result, index }) => endIf(value, result, index),
    },
    filter: {
      start: emptyArray,
      step: ({ value, result, item }) => factory.createIfStatement(value, run(callOn(result, "push", [item]))),
    },
    map: {
      start: (length) => factory.createNewExpression(factory.createIdentifier("Array"), undefined, [length]),
      step: ({ value, result, index }) => assign(factory.createElementAccessExpression(result, index), value),
    },
    flatMap: { start: emptyArray, step: ({ value, result }) => run(callHelper("addFlat", result, value)) },
    forEach: { step: ({ value }) => run(value) },
  }),
);

/** Whether it calls one of the methods on an array, with a function's name or an arrow that a block can stand in for. */
export function canBeLoop(node, { isArray }) {
  const call = methodCallOf(node);
  if (!call || !METHODS.has(call.method) || call.args.length !== 1) return false;
  const [callback] = call.args;
  if (ts.isIdentifier(callback)) return isArray(call.receiver);
  if (!ts.isArrowFunction(callback) || callback.modifiers || callback.parameters.length > 2) return false;
  return callback.parameters.every((it) => !it.initializer && !it.dotDotDotToken) && isArray(call.receiver);
}

/** Adds the loop over `array`, which is a variable, to `statements`. Gives the variable that then holds the result. */
export function addLoop(call, array, statements, lowering) {
  const { method, args } = methodCallOf(call);
  const { start, step, isBackwards } = METHODS.get(method);
  const [length, result, index, item] = Array.from({ length: 4 }, lowering.temporary);
  const round = [declare(item, factory.createElementAccessExpression(array, index))];
  const value = addCallback(args[0], [item, index, array], round, lowering);
  round.push(step({ value, result, index, item }));
  statements.push(
    declare(length, lengthOf(array)),
    declare(result, start?.(length)),
    countingLoop(index, length, round, isBackwards),
  );
  return result;
}

/** Gives its value. */
function addCallback(callback, args, round, { visit, addBody }) {
  if (ts.isIdentifier(callback)) return factory.createCallExpression(callback, undefined, args);
  round.push(...callback.parameters.map(({ name }, position) => declare(visit(name), args[position])));
  return addBody(callback.body, round);
}
