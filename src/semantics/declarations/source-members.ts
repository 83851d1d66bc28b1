import { passingCopy, type Node } from "../../syntax/index.js";
import { hasConstantForm } from "../constants/constant-form.js";
import type { FieldDeclaration, MethodDeclaration, MethodSignature, TypeReference } from "./declaration.js";
import { ABSTRACT, DEFAULT, FINAL, flagOf, MAY_BE_CONSTANT, PRIVATE, PUBLIC, STATIC, VARARGS } from "./flags.js";
import { NONE, parametersIn, parameterType, referenceTo } from "./type-reference.js";
import { typeParametersOf, withDimensions } from "./type-reference.js";

export function writtenFlags(declaration: Node): number {
  const first = declaration.children[0];
  let flags = 0;
  if (first?.kind === "Modifiers")
    for (const part of first.children) if (part.kind === "Modifier") flags |= flagOf(part.text);
  return flags;
}

type FieldNode = Node<"FieldDeclaration" | "ConstantDeclaration" | "LocalVariableDeclaration">;

/** One of the fields of a declaration. All but its name is read when it is first asked for. */
export class SourceField implements FieldDeclaration {
  private knownFlags: number | undefined = undefined;
  private knownType: TypeReference | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly node: FieldNode,
    private readonly index: number,
    private readonly implied: number,
    /** The modifiers that nothing may be concluded from. */
    private readonly waived: number,
  ) {}

  get flags(): number {
    if (this.knownFlags !== undefined) return this.knownFlags;
    const flags = (writtenFlags(this.node) | this.implied) & ~this.waived;
    const { value } = this.declarator;
    return (this.knownFlags = flags & FINAL && value && hasConstantForm(value) ? flags | MAY_BE_CONSTANT : flags);
  }

  get at(): number {
    return this.declarator.start;
  }

  get type(): TypeReference {
    return (this.knownType ??= withDimensions(referenceTo(this.node.type), this.declarator.dimensions));
  }

  private get declarator(): Node<"VariableDeclarator"> {
    const { children } = this.node;
    return children[this.index + (children[0]!.kind === "Modifiers" ? 2 : 1)] as Node<"VariableDeclarator">;
  }
}

type MethodNode = Node<"MethodDeclaration" | "ConstructorDeclaration">;

/** All but its name is read when it is first asked for. */
export class SourceMethod implements MethodDeclaration {
  private knownFlags: number | undefined = undefined;
  private knownAt: number | undefined = undefined;
  private knownSignature: MethodSignature | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly node: MethodNode,
    private readonly implied: number,
  ) {}

  get flags(): number {
    if (this.knownFlags !== undefined) return this.knownFlags;
    const node = passingCopy(this.node);
    const written = writtenFlags(node);
    const implied = node.parent!.is("InterfaceBody", "AnnotationTypeBody") ? impliedInInterface(written) : this.implied;
    const isVarargs = node.parameters.children.at(-1)?.kind === "SpreadParameter";
    return (this.knownFlags = written | implied | (isVarargs ? VARARGS : 0));
  }

  get at(): number {
    return (this.knownAt ??= passingCopy(this.node).name.start);
  }

  get signature(): MethodSignature {
    return (this.knownSignature ??= signatureOf(passingCopy(this.node)));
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
function impliedInInterface(written: number): number {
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
