import { isOfKind, kindSet, walk, type Node } from "../../syntax/index.js";

const BODY_KINDS = kindSet([
  "MethodDeclaration",
  "ConstructorDeclaration",
  "CompactConstructorDeclaration",
  "StaticInitializer",
  "FieldDeclaration",
  "ConstantDeclaration",
  "EnumConstant",
  "LambdaExpression",
]);
const CLASS_BODIES = kindSet(["ClassBody", "EnumBody", "InterfaceBody"]);

/** Whether the node holds code that runs as one piece: a member, an initializer block or a lambda. */
export function isBody(node: Node): boolean {
  if (node.kind === "Block") return node.parent!.is("ClassBody", "EnumBodyDeclarations");
  return isOfKind(node, BODY_KINDS);
}

export function bodyAround(node: Node): Node {
  let body = node.parent!;
  while (body.parent && !isBody(body)) body = body.parent;
  return body;
}

/** Visits what runs when the code runs, which the lambdas and classes inside it do not. */
export function walkOwnCode(code: Node, visit: (node: Node) => void): void {
  walk(code, (node) => {
    if (node !== code && (isBody(node) || isOfKind(node, CLASS_BODIES))) return false;
    visit(node);
    return true;
  });
}
