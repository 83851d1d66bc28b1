// The few forms of code that the lowering writes.
import ts from "typescript";

const { factory } = ts;

export function declare(name, value) {
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value ?? factory.createVoidZero());
  return factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Let),
  );
}

export function assign(target, value) {
  return factory.createExpressionStatement(factory.createAssignment(target, value));
}

export function callOn(receiver, method, args) {
  return factory.createCallExpression(factory.createPropertyAccessExpression(receiver, method), undefined, args);
}

export function lengthOf(array) {
  return factory.createPropertyAccessExpression(array, "length");
}

/** `for (let index = 0; index < limit; index++)`, or the same values from the last to the first. */
export function countingLoop(index, limit, statements, isBackwards = false) {
  const zero = factory.createNumericLiteral(0);
  const [first, test, step] = isBackwards
    ? [limit, factory.createGreaterThan(factory.createPostfixDecrement(index), zero), undefined]
    : [zero, factory.createLessThan(index, limit), factory.createPostfixIncrement(index)];
  return factory.createForStatement(declare(index, first).declarationList, test, step, factory.createBlock(statements));
}
