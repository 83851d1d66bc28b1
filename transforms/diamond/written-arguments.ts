import type { Node } from "javalift";
import { isInferredType } from "../shared/local-declarations.js";

export type Creation = Node<"ObjectCreationExpression">;

/** The `<String>` of `new ArrayList<String>()`; undefined for a diamond or a raw type. */
export function writtenArguments({ type }: Creation): Node<"TypeArguments"> | undefined {
  return type.kind === "GenericType" && type.typeArguments.children.length > 0 ? type.typeArguments : undefined;
}

/** Why the type arguments stay whatever inference would find. */
export function objectionToPlace(creation: Creation): string | undefined {
  // JLS 15.9: a diamond cannot go with type arguments for the constructor itself.
  if (creation.typeArguments) return "`<>` cannot be used where the constructor has type arguments of its own";
  if (writtenArguments(creation)!.find("Annotation", "MarkerAnnotation").length > 0)
    return "the annotations on the type arguments would be lost";
  if (creation.source.commentsIn(writtenArguments(creation)!).length > 0)
    return "a comment among the type arguments would have nothing left to explain";

  let value: Node = creation;
  while (value.parent!.is("ParenthesizedExpression", "TernaryExpression")) value = value.parent;
  if (isReceiver(value)) return "a receiver has no target type to infer from";
  if (initializesVar(value)) return "`var` takes its type from these type arguments";
  return undefined;
}

function isReceiver(value: Node): boolean {
  // Arguments have an argument list for their parent.
  return value.parent!.is("MethodInvocation", "FieldAccess", "MethodReference", "ObjectCreationExpression");
}

function initializesVar({ parent }: Node): boolean {
  const declaration = parent?.kind === "VariableDeclarator" ? parent.parent : parent;
  if (!declaration?.is("LocalVariableDeclaration", "Resource")) return false;
  // `val` is Lombok's `final var`.
  return isInferredType(declaration.type);
}
