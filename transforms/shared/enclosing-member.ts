import type { Node } from "javalift";
import { lombokAnnotationIn } from "./lombok.js";

/** The field, enum constant, initializer, constructor or method that holds a node. */
export function enclosingMember(node: Node): Node {
  let member = node;
  while (
    !member.parent!.is(
      "ClassBody",
      "EnumBody",
      "EnumBodyDeclarations",
      "InterfaceBody",
      "AnnotationTypeBody",
      "Program",
    )
  )
    member = member.parent!;
  return member;
}

/** The lambda or class body that captures the outer locals which a node uses. */
export function closureAround(node: Node): Node | undefined {
  return node.closest("ClassBody", "LambdaExpression");
}

export function isStaticMember(member: Node): boolean {
  if (member.is("StaticInitializer", "EnumConstant", "ConstantDeclaration") || member.hasModifier("static"))
    return true;
  const classModifiers = member.kind === "Block" ? undefined : member.parent?.parent?.child("Modifiers");
  return lombokAnnotationIn(classModifiers, /^UtilityClass$/) !== undefined;
}

/** Whether a member runs once, as part of its class's static initialization. */
export function isStaticInitialization(member: Node): boolean {
  return (
    member.is("StaticInitializer", "EnumConstant", "ConstantDeclaration", "FieldDeclaration") && isStaticMember(member)
  );
}
