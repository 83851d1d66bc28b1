import type { Node } from "javalift";

export const LOCAL_CLASSES = [
  "ClassDeclaration",
  "RecordDeclaration",
  "EnumDeclaration",
  "InterfaceDeclaration",
] as const;

/** `var`, or Lombok's `var` or `val`. */
export function isInferredType(type: Node | undefined): boolean {
  return type !== undefined && /^(lombok\.(experimental\.)?)?va[rl]$/.test(type.text);
}

export function declaresInferredType(declaration: Node): boolean {
  return isInferredType(declaration.child("TypeIdentifier", "ScopedTypeIdentifier"));
}
