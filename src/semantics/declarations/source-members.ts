import type { Node } from "../../syntax/index.js";
import { hasConstantForm } from "../constants/constant-form.js";
import { CONSTRUCTOR, type FieldDeclaration, type MethodDeclaration, type MethodSignature } from "./declaration.js";
import { ABSTRACT, DEFAULT, FINAL, flagOf, MAY_BE_CONSTANT, PRIVATE, PUBLIC, STATIC, VARARGS } from "./flags.js";
import { NONE, parametersIn, parameterType, referenceTo } from "./type-reference.js";
import { typeParametersOf, withDimensions } from "./type-reference.js";

export function writtenFlags(declaration: Node): number {
  const first = declaration.parts[0];
  let flags = 0;
  if (first?.kind === "Modifiers")
    for (const part of first.parts) if (part.kind === "Modifier") flags |= flagOf(part.text);
  return flags;
}

export function fieldsOf(node: Node<"FieldDeclaration" | "ConstantDeclaration">, implied: number): FieldDeclaration[] {
  const flags = writtenFlags(node) | implied;
  const type = referenceTo(node.type);
  return node.declarators.map(({ name, dimensions, value }) => ({
    name: name.text,
    flags: flags & FINAL && value && hasConstantForm(value) ? flags | MAY_BE_CONSTANT : flags,
    at: name.start,
    type: withDimensions(type, dimensions),
  }));
}

type MethodNode = Node<"MethodDeclaration" | "ConstructorDeclaration">;

/** Its signature is read when it is first asked for, and until then it holds on to the tree. */
export class SourceMethod implements MethodDeclaration {
  readonly name: string;
  readonly flags: number;
  readonly at: number;
  private content: MethodNode | MethodSignature;

  constructor(node: MethodNode, implied: number) {
    const { name } = node;
    const isVarargs = node.parameters.parts.at(-2)!.kind === "SpreadParameter";
    this.name = node.kind === "MethodDeclaration" ? name.text : CONSTRUCTOR;
    this.flags = writtenFlags(node) | implied | (isVarargs ? VARARGS : 0);
    this.at = name.start;
    this.content = node;
  }

  get signature(): MethodSignature {
    return this.detach();
  }

  detach(): MethodSignature {
    return (this.content = "kind" in this.content ? signatureOf(this.content) : this.content);
  }
}

function signatureOf(node: MethodNode): MethodSignature {
  const parameters = parametersIn(node.parameters);
  return {
    typeParameters: typeParametersOf(node.typeParameters),
    parameters: parameters.length > 0 ? parameters.map(parameterType) : NONE,
    returnType: node.kind === "MethodDeclaration" ? withDimensions(referenceTo(node.type), node.dimensions) : "void",
    thrown: node.throws?.children.map(referenceTo) ?? NONE,
  };
}

/** JLS 9.4. */
export function impliedInInterface(method: Node<"MethodDeclaration">): number {
  const written = writtenFlags(method);
  return (written & PRIVATE ? 0 : PUBLIC) | (written & (DEFAULT | STATIC | PRIVATE) ? 0 : ABSTRACT);
}

export function annotationElementOf(node: Node<"AnnotationTypeElementDeclaration">): MethodDeclaration {
  const returnType = withDimensions(referenceTo(node.type), node.dimensions);
  return {
    name: node.name.text,
    flags: PUBLIC | ABSTRACT,
    at: node.name.start,
    signature: { typeParameters: NONE, parameters: NONE, returnType, thrown: NONE },
  };
}
