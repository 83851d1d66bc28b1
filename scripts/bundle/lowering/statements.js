// The walk over one file. It finds the statements in front of which a loop can go.
import ts from "typescript";
import { evaluate, holdsLoop, unfold } from "./expressions.js";
import { assign, countingLoop, declare, lengthOf } from "./new-code.js";
import { shortcutFor } from "./shortcuts.js";

const { factory } = ts;

/** A transformer of source files. */
export function statementLowering(checker, context) {
  const isArrayType = (type) =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  let temporaries = 0;
  /** Inside a callback that has become a block, the variable and the label that stand in for `return`. */
  let exit;

  const lowering = {
    visit,
    addBody,
    isArray: (node) => isArrayType(checker.getTypeAtLocation(node)),
    isTreeNode: (node) => checker.getTypeAtLocation(node).getProperty("closest") !== undefined,
    temporary: () => factory.createIdentifier(`$${temporaries++}`),
    hoistedTemporary() {
      const variable = lowering.temporary();
      context.hoistVariableDeclaration(variable);
      return variable;
    },
  };
  return visit;

  function visit(node) {
    if (ts.isFunctionLike(node)) return withExit(undefined, () => loweredFunction(node));
    return loweredStatement(node) ?? shortcutFor(node, lowering) ?? ts.visitEachChild(node, visit, context);
  }

  function withExit(inner, lower) {
    const outer = exit;
    exit = inner;
    const result = lower();
    exit = outer;
    return result;
  }

  /** Adds a callback's body to `statements`, and gives its value. */
  function addBody(body, statements) {
    if (!ts.isBlock(body)) return unfold(body, statements, lowering);
    const [value, label] = [lowering.temporary(), lowering.temporary()];
    const block = withExit({ value, label }, () => visit(body));
    statements.push(declare(value), factory.createLabeledStatement(label, block));
    return value;
  }

  function loweredFunction(node) {
    if (!ts.isArrowFunction(node) || ts.isBlock(node.body) || !holdsLoop(node.body, lowering))
      return ts.visitEachChild(node, visit, context);
    const { modifiers, typeParameters, parameters, type, equalsGreaterThanToken: arrow } = node;
    const body = factory.createBlock([factory.createReturnStatement(node.body)]);
    return visit(factory.updateArrowFunction(node, modifiers, typeParameters, parameters, type, arrow, body));
  }

  function loweredStatement(node) {
    if (ts.isForOfStatement(node)) return loweredForOf(node);
    if (ts.isVariableStatement(node)) return loweredDeclaration(node);
    if (ts.isReturnStatement(node) && exit) {
      const { value, label } = exit;
      const leave = factory.createBreakStatement(label);
      return node.expression ? blockFor(node.expression, (rest) => [assign(value, rest), leave]) : leave;
    }
    if (ts.isExpressionStatement(node) && isParallelAssignment(node.expression)) return oneByOne(node.expression);
    const isSimple = ts.isReturnStatement(node) || ts.isExpressionStatement(node) || ts.isIfStatement(node);
    if (!isSimple || !node.expression || !holdsLoop(node.expression, lowering)) return undefined;
    return blockFor(node.expression, (rest) => [withExpression(node, rest)]);
  }

  function blockFor(expression, statementsWith) {
    const statements = [];
    const rest = unfold(expression, statements, lowering);
    return factory.createBlock([...statements, ...statementsWith(rest)]);
  }

  function withExpression(node, expression) {
    if (ts.isReturnStatement(node)) return factory.createReturnStatement(expression);
    if (ts.isExpressionStatement(node)) return factory.createExpressionStatement(expression);
    const { thenStatement, elseStatement } = node;
    return factory.createIfStatement(expression, visit(thenStatement), elseStatement && visit(elseStatement));
  }

  function loweredDeclaration({ parent, declarationList: { declarations } }) {
    const [{ name, initializer }] = declarations;
    if (ts.isSourceFile(parent) || declarations.length > 1 || !initializer) return undefined;
    const isParallel = ts.isArrayBindingPattern(name) && arePaired(name.elements, initializer);
    if (!isParallel && !holdsLoop(initializer, lowering)) return undefined;
    const pairs = isParallel
      ? name.elements.map((element, index) => [element.name, initializer.elements[index]])
      : [[name, initializer]];
    const statements = [];
    for (const [target, value] of pairs) {
      const rest = unfold(value, statements, lowering);
      statements.push(declare(visit(target), rest));
    }
    return statements;
  }

  /** `[a, b] = [b, a]` */
  function oneByOne({ left, right }) {
    const statements = [];
    const values = right.elements.map((value) => evaluate(value, statements, lowering));
    return factory.createBlock([
      ...statements,
      ...left.elements.map((target, index) => assign(visit(target), values[index])),
    ]);
  }

  function loweredForOf({ parent, awaitModifier, initializer, expression, statement }) {
    if (awaitModifier || ts.isLabeledStatement(parent) || !ts.isVariableDeclarationList(initializer)) return undefined;
    if (!lowering.isArray(expression)) return undefined;
    const statements = [];
    const [array, index] = [evaluate(expression, statements, lowering), lowering.temporary()];
    const item = declare(visit(initializer.declarations[0].name), factory.createElementAccessExpression(array, index));
    // Like an iterator, the loop sees what its body appends.
    return factory.createBlock([...statements, countingLoop(index, lengthOf(array), [item, visit(statement)])]);
  }
}

function isParallelAssignment(node) {
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (!isAssignment || !ts.isArrayLiteralExpression(node.left)) return false;
  const { elements } = node.left;
  return (
    elements.every((it) => ts.isIdentifier(it) || ts.isPropertyAccessExpression(it)) && arePaired(elements, node.right)
  );
}

/** Whether the value is an array literal with one element for each target. */
function arePaired(targets, value) {
  const isPlain = (it) =>
    !ts.isOmittedExpression(it) && !ts.isSpreadElement(it) && !it.dotDotDotToken && !it.initializer;
  if (!ts.isArrayLiteralExpression(value) || value.elements.length !== targets.length) return false;
  return [...targets, ...value.elements].every(isPlain);
}
