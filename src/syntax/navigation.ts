import type { Node, NodeKind } from "./base-node.js";
import { Tag } from "./flat-tree.js";
import type { Expression, Statement } from "./generated/nodes.js";
import * as shapes from "./generated/shapes.js";
import { kindSet, type KindSet } from "./kind-sets.js";
import type { TreeNode } from "./tree-node.js";

const STATEMENTS = kindSet(shapes.Statement);
const EXPRESSIONS = kindSet(shapes.Expression);

export const statementKinds = shapes.Statement as readonly NodeKind[];
export const expressionKinds = shapes.Expression as readonly NodeKind[];

export function isNodeKind(name: string): name is NodeKind {
  return Object.hasOwn(shapes.MEMBERS, name);
}

/** The name of the member under which a node's parent has it, such as `left`. */
export function memberNameOf(node: Node): string | undefined {
  const parent = node.parent as unknown as (Record<string, unknown> & { kind: NodeKind }) | undefined;
  return parent && Object.keys(shapes.MEMBERS[parent.kind]!).find((name) => [parent[name]].flat().includes(node));
}

export function isOfKind(node: Node, kinds: KindSet): boolean {
  return kinds[(node as unknown as TreeNode).tag & Tag.KindMask] === 1;
}

export function isStatement(node: Node): node is Statement {
  return isOfKind(node, STATEMENTS);
}

/** The expressions that may be evaluated for their effect alone (JLS 14.8). */
export function isStatementExpression(node: Node): boolean {
  return node.is("MethodInvocation", "ObjectCreationExpression", "AssignmentExpression", "UpdateExpression");
}

export function isCall(
  node: Node,
): node is Node<"MethodInvocation" | "ObjectCreationExpression" | "ExplicitConstructorInvocation"> {
  return node.is("MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation");
}

/** By kind alone: an `Identifier` passes even where it names a method or a declaration. */
export function isExpression(node: Node): node is Expression {
  return isOfKind(node, EXPRESSIONS);
}

/** Whether this is the name in the declaration of a variable, parameter, field or enum constant. */
export function declaresVariable(name: Node): boolean {
  if (name.kind !== "Identifier") return false;
  const parent = name.parent!;
  if (parent.kind === "LambdaExpression") return parent.parameters === name;
  if (parent.is("InferredParameters", "RecordPatternComponent", "TypePattern", "EnumConstant")) return true;
  const mayDeclare = parent.is(
    "VariableDeclarator",
    "FormalParameter",
    "CatchFormalParameter",
    "EnhancedForStatement",
    "Resource",
    "InstanceofExpression",
  );
  return mayDeclare && parent.name === name;
}

/** The names of a method, a class or the fields of one declaration. It costs less than a look at their nodes. */
export function namesDeclaredBy(member: Node): string[] {
  return (member as unknown as TreeNode).ownNames();
}

/** The expression inside any parentheses. */
export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === "ParenthesizedExpression") expression = expression.expression;
  return expression;
}

/** Visits nodes in source order, parents first. Where `enter` returns false, the node's children are left out. */
export function walk(root: Node, enter: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node) === false) continue;
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!);
  }
}

/**
 * As `walk`, but only for nodes of some kinds, and much faster. A body of a method, constructor or initializer is left
 * out, and stays unparsed, where `entersBody` refuses its start.
 */
export function walkKinds(
  root: Node,
  kinds: KindSet,
  enter: (node: Node) => boolean | void,
  entersBody?: (start: number) => boolean,
): void {
  (root as unknown as TreeNode).visit(kinds, enter as never, entersBody);
}

/** The innermost node that holds the offset. */
export function nodeAt(root: Node, offset: number): Node {
  for (let node = root; ;) {
    const { children } = node;
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (children[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    if (!child || child.start > offset) return node;
    node = child;
  }
}

/** Whether two nodes have the same shape and tokens, whatever their layout and comments. */
export function sameCode(a: Node, b: Node, sameLeaf = (x: Node, y: Node): boolean => x.text === y.text): boolean {
  const pending: [Node, Node][] = [[a, b]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    if (left.kind !== right.kind || left.parts.length !== right.parts.length) return false;
    if (left.parts.length === 0 && !sameLeaf(left, right)) return false;
    for (let i = left.parts.length - 1; i >= 0; i--) {
      const [x, y] = [left.parts[i]!, right.parts[i]!];
      if (x.kind !== "Token" && y.kind !== "Token") pending.push([x, y]);
      else if (x.kind !== y.kind || x.text !== y.text) return false;
    }
  }
  return true;
}
