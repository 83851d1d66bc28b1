import type { Node } from "javalift";

export function hasDiamond({ type }: Node<"ObjectCreationExpression">): boolean {
  return type.kind === "GenericType" && type.typeArguments.children.length === 0;
}
