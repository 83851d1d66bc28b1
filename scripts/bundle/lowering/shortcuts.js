// Rewrites that fit wherever the original stands.
import ts from "typescript";
import { callOn } from "./new-code.js";

const { factory } = ts;

/** The name under which each file imports arrays.js. */
export const ARRAYS = "$arrays";

export function callHelper(name, ...args) {
  return callOn(factory.createIdentifier(ARRAYS), name, args);
}

/** The receiver, name and arguments of `a.b(c)`; undefined for anything else, `a?.b(c)` included. */
export function methodCallOf(node) {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return { receiver: node.expression.expression, method: node.expression.name.text, args: [...node.arguments] };
}

/** Undefined if there is none for this node. */
export function shortcutFor(node, lowering) {
  if (ts.isArrayBindingPattern(node)) return byIndex(node, lowering);
  const call = methodCallOf(node);
  if (!call) return undefined;
  const { receiver, method, args } = call;
  const { visit, isArray, isTreeNode } = lowering;
  if (method === "is" && args.length > 0 && args.every(ts.isStringLiteral) && isTreeNode(receiver))
    return hasKind(visit(receiver), args, lowering);
  if (method === "flatMap" && args.length === 1 && isArray(receiver))
    return callHelper("flatMap", visit(receiver), visit(args[0]));
  if (method === "flat" && args.length === 0 && isArray(receiver)) return callHelper("flat", visit(receiver));
  if (method === "at" && args[0].getText() === "-1" && isArray(receiver)) return callHelper("last", visit(receiver));
  return undefined;
}

/** `[a, , b]` becomes `{ 0: a, 2: b }`, which needs no iterator. */
function byIndex(pattern, { visit, isArray }) {
  if (pattern.elements.some((element) => element.dotDotDotToken) || !isArray(pattern)) return undefined;
  const elements = pattern.elements.flatMap(({ name, initializer }, index) => {
    const key = factory.createNumericLiteral(index);
    return name ? [factory.createBindingElement(undefined, key, visit(name), initializer && visit(initializer))] : [];
  });
  return factory.createObjectBindingPattern(elements);
}

function hasKind(node, kinds, { hoistedTemporary }) {
  const read = factory.createPropertyAccessExpression(node, "kind");
  const kind = kinds.length > 1 ? hoistedTemporary() : undefined;
  const first = kind ? factory.createAssignment(kind, read) : read;
  const tests = kinds.map((wanted, index) => factory.createStrictEquality(index === 0 ? first : kind, wanted));
  return factory.createParenthesizedExpression(tests.reduce((all, test) => factory.createLogicalOr(all, test)));
}
