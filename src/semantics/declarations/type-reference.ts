import type { Node } from "../../syntax/index.js";
import type { CompiledReference, NamedReference, TypeParameterDeclaration, TypeReference } from "./declaration.js";

export const NONE: readonly never[] = [];

function withoutAnnotations(nodes: readonly Node[]): Node[] {
  return nodes.filter((node) => node.kind !== "Annotation" && node.kind !== "MarkerAnnotation");
}

/** Also takes a name that the grammar reads as an expression, such as the qualifier of `Map.Entry::getKey`. */
export function referenceTo(node: Node): TypeReference {
  switch (node.kind) {
    case "GenericType":
      return { ...asNamed(referenceTo(node.name)), args: node.typeArguments.children.map(referenceTo) };
    case "ScopedTypeIdentifier":
    case "ScopedIdentifier":
    case "FieldAccess": {
      const { children } = node;
      return { kind: "named", qualifier: referenceTo(children[0]!), name: children.at(-1)!.text, args: NONE };
    }
    case "ArrayType":
      return withDimensions(referenceTo(node.element), node.dimensions);
    case "AnnotatedType":
      return referenceTo(node.children.at(-1)!);
    case "Wildcard": {
      const bound = withoutAnnotations(node.children).at(-1);
      return { kind: "wildcard", bound: bound && referenceTo(bound), isSuper: node.child("Super") !== undefined };
    }
    default:
      return node.text;
  }
}

export function asNamed(reference: TypeReference): NamedReference {
  if (typeof reference !== "string") return reference as NamedReference;
  return { kind: "named", qualifier: undefined, name: reference, args: NONE };
}

export function countDimensions(dimensions: Node | undefined): number {
  if (dimensions && dimensions.end - dimensions.start === "[]".length) return 1;
  return dimensions?.parts.filter((part) => part.kind === "Token" && part.text === "[").length ?? 0;
}

export function withDimensions(type: TypeReference, dimensions: Node<"Dimensions"> | undefined): TypeReference {
  for (let left = countDimensions(dimensions); left > 0; left--) type = { kind: "array", element: type };
  return type;
}

export function compiledReference(binaryName: string, args: readonly TypeReference[] = NONE): CompiledReference {
  return { kind: "compiled", binaryName, args, outer: undefined };
}

export function typeParametersOf(node: Node<"TypeParameters"> | undefined): readonly TypeParameterDeclaration[] {
  if (!node) return NONE;
  return node.children.map(({ name, bound }) => ({
    name: name.text,
    bounds: bound?.children.map(referenceTo) ?? NONE,
  }));
}

export type ParameterNode = Node<"FormalParameter" | "SpreadParameter">;

/** Without a receiver parameter, which is none. */
export function parametersIn(list: Node<"FormalParameters">): ParameterNode[] {
  return list.children.filter((parameter) => parameter.kind !== "ReceiverParameter");
}

export function parameterName(parameter: ParameterNode): Node {
  return parameter.kind === "SpreadParameter" ? parameter.declarator.name : parameter.name;
}

export function parameterType(parameter: ParameterNode): TypeReference {
  const type = referenceTo(parameter.type);
  if (parameter.kind === "SpreadParameter") return { kind: "array", element: type };
  return withDimensions(type, parameter.dimensions);
}
