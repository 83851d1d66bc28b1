import type { Node } from "javalift";

export const LOCAL_CLASSES = [
  "ClassDeclaration",
  "RecordDeclaration",
  "EnumDeclaration",
  "InterfaceDeclaration",
] as const;

/** `var`, or Lombok's `var` or `val`. */
export function isInferredType(type: Node): boolean {
  return /^(lombok\.)?va[rl]$/.test(type.text);
}
