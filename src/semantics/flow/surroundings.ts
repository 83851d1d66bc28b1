import type { Node } from "../../syntax/index.js";

const IMPLICITLY_STATIC = [
  "StaticInitializer",
  "EnumConstant",
  "ConstantDeclaration",
  "EnumDeclaration",
  "InterfaceDeclaration",
  "RecordDeclaration",
] as const;

/** Finds the nearest node, from the given one upward, that passes a test. Each path is climbed only once. */
function nearest(test: (node: Node) => boolean): (start: Node | undefined) => Node | undefined {
  const climbed = (): Map<Node, Node | undefined> => new Map();
  return (start) => {
    if (!start) return undefined;
    const known = start.source.derived(climbed);
    const path: Node[] = [];
    let node: Node | undefined = start;
    for (; node && !known.has(node) && !test(node); node = node.parent) path.push(node);
    const found = node && known.has(node) ? known.get(node) : node;
    for (const passed of path) known.set(passed, found);
    return found;
  };
}

export function isClassBody(node: Node | undefined): boolean {
  return node?.is("ClassBody", "InterfaceBody", "EnumBody", "EnumBodyDeclarations", "AnnotationTypeBody") ?? false;
}

/** A method, constructor, field, initializer or class that stands directly in a class body or a file. */
export function isMember(node: Node): boolean {
  return isClassBody(node.parent) || node.parent?.kind === "Program";
}

export function isLoop(node: Node): boolean {
  return node.is("WhileStatement", "DoStatement", "ForStatement", "EnhancedForStatement");
}

export function loopAround(
  node: Node,
): Node<"WhileStatement" | "DoStatement" | "ForStatement" | "EnhancedForStatement"> | undefined {
  return node.closest("WhileStatement", "DoStatement", "ForStatement", "EnhancedForStatement");
}

export function isTry(node: Node): node is Node<"TryStatement" | "TryWithResourcesStatement"> {
  return node.is("TryStatement", "TryWithResourcesStatement");
}

/** The innermost member that is or holds the node. */
export const memberOf = nearest(isMember);

/** The class bodies around a node whose `this` it can use, innermost first (JLS 8.1.3, 8.8.7.1). */
export function instancesAround(node: Node): Node[] {
  const bodies: Node[] = [];
  for (let inner = node, member = memberOf(node); member; inner = member.parent!, member = memberOf(inner)) {
    const isStatic = member.hasModifier("static") || member.is(...IMPLICITLY_STATIC);
    if (isStatic || !isClassBody(member.parent)) break;
    const call = inner.closest("ExplicitConstructorInvocation");
    if (!call || !member.contains(call)) bodies.push(member.parent!);
  }
  return bodies;
}

const nearestConstruct = nearest(
  (node) =>
    isLoop(node) ||
    isTry(node) ||
    isMember(node) ||
    node.is("LabeledStatement", "SwitchStatement", "SwitchExpression", "LambdaExpression"),
);

/** The constructs around a node that can end a jump or an exception, innermost first, up to its lambda or member. */
export function* constructsAround(node: Node): Generator<Node> {
  for (let construct = nearestConstruct(node.parent); construct; construct = nearestConstruct(construct.parent)) {
    yield construct;
    if (construct.kind === "LambdaExpression" || isMember(construct)) return;
  }
}
