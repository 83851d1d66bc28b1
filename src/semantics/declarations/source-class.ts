import type { Node } from "../../syntax/index.js";
import { addMethod, CONSTRUCTOR, NOWHERE } from "./declaration.js";
import type { ClassDeclaration, FieldDeclaration, MethodDeclaration } from "./declaration.js";
import { ABSTRACT, ACCESS, ENUM, FINAL, INTERFACE, PRIVATE, PUBLIC, SEALED, STATIC, VARARGS } from "./flags.js";
import { addDefaultConstructor, addEnumMethods, addRecordObjectMethods } from "./implied-members.js";
import { addUnlessWritten, impliedMethod, OWN_CLASS } from "./implied-members.js";
import { generatedByLombok, lombokFlags } from "./lombok.js";
import { annotationElementOf, fieldsOf, impliedInInterface, SourceMethod, writtenFlags } from "./source-members.js";
import { NONE, parameterName, parametersIn, parameterType } from "./type-reference.js";
import { referenceTo, typeParametersOf } from "./type-reference.js";

const KINDS = {
  ClassDeclaration: "class",
  InterfaceDeclaration: "interface",
  EnumDeclaration: "enum",
  RecordDeclaration: "record",
  AnnotationTypeDeclaration: "annotation",
} as const;

export type ClassNode = Node<keyof typeof KINDS>;

export function isClassNode(node: Node): node is ClassNode {
  return Object.hasOwn(KINDS, node.kind);
}

interface Members {
  readonly fields: Map<string, FieldDeclaration>;
  readonly methods: Map<string, MethodDeclaration[]>;
  readonly memberClasses: Map<string, ClassDeclaration>;
}

export function namedClass(node: ClassNode, usesLombok: boolean, implied = 0): ClassDeclaration {
  const kind = KINDS[node.kind];
  const flags = writtenFlags(node) | implied | impliedByKind(node);
  const members = membersOf(node.body, usesLombok);
  const components = node.kind === "RecordDeclaration" ? addRecordMembers(node, flags, members) : undefined;
  if (kind === "enum") addEnumMethods(members.methods);
  if (!(flags & INTERFACE)) addDefaultConstructor(members.methods, kind === "enum" ? PRIVATE : flags & ACCESS);
  const superclass = node.child("Superclass")?.children[0];
  const interfaces = node.child("SuperInterfaces", "ExtendsInterfaces")?.children[0];
  return {
    name: node.name.text,
    flags,
    at: node.name.start,
    kind,
    typeParameters: typeParametersOf(node.child("TypeParameters")),
    superclass: superclass && referenceTo(superclass),
    interfaces: interfaces?.children.map(referenceTo) ?? NONE,
    ...members,
    components,
    generated: usesLombok ? generatedByLombok(node.body) : undefined,
  };
}

/** An anonymous class, or the one that a compact source file implies. Its supertype is not part of its body. */
export function unnamedClass(body: Node<"ClassBody" | "Program">, usesLombok: boolean): ClassDeclaration {
  return {
    name: "",
    flags: 0,
    at: NOWHERE,
    kind: "class",
    typeParameters: NONE,
    superclass: undefined,
    interfaces: NONE,
    ...membersOf(body, usesLombok),
    components: undefined,
    generated: usesLombok ? generatedByLombok(body) : undefined,
  };
}

function impliedByKind(node: ClassNode): number {
  const nested = node.parent?.kind === "Program" ? 0 : STATIC;
  switch (node.kind) {
    case "ClassDeclaration":
      return 0;
    case "RecordDeclaration":
      return nested | FINAL;
    case "EnumDeclaration":
      return nested | ENUM | (node.body.children.some((constant) => constant.child("ClassBody")) ? SEALED : FINAL);
    default:
      return nested | INTERFACE | ABSTRACT;
  }
}

export function membersIn(body: Node): readonly Node[] {
  if (body.kind !== "EnumBody") return body.children;
  return body.children.flatMap((child): readonly Node[] => (child.kind === "EnumConstant" ? [child] : child.children));
}

function membersOf(body: Node, usesLombok: boolean): Members {
  const members: Members = { fields: new Map(), methods: new Map(), memberClasses: new Map() };
  const inInterface = body.kind === "InterfaceBody" || body.kind === "AnnotationTypeBody";
  for (const member of membersIn(body)) {
    const added = usesLombok ? lombokFlags(member, body.parent) : 0;
    switch (member.kind) {
      case "MethodDeclaration":
        addMethod(members.methods, new SourceMethod(member, inInterface ? impliedInInterface(member) : added));
        break;
      case "ConstructorDeclaration":
        addMethod(members.methods, new SourceMethod(member, body.kind === "EnumBody" ? PRIVATE : 0));
        break;
      case "AnnotationTypeElementDeclaration":
        addMethod(members.methods, annotationElementOf(member));
        break;
      case "FieldDeclaration":
      case "ConstantDeclaration":
      case "LocalVariableDeclaration": {
        // The grammar reads a field of a compact source file as a local variable; the two have one shape.
        const fields = fieldsOf(member as Node<"FieldDeclaration">, inInterface ? PUBLIC | STATIC | FINAL : added);
        for (const field of fields) members.fields.set(field.name, field);
        break;
      }
      case "EnumConstant": {
        const name = member.name.text;
        members.fields.set(name, {
          name,
          flags: PUBLIC | STATIC | FINAL | ENUM,
          at: member.name.start,
          type: OWN_CLASS,
        });
        break;
      }
      default:
        if (isClassNode(member)) {
          const declaration = namedClass(member, usesLombok, inInterface ? PUBLIC | STATIC : added);
          members.memberClasses.set(declaration.name, declaration);
        }
    }
  }
  return members;
}

/** JLS 8.10.3 and 8.10.4. Returns the names of the components. */
function addRecordMembers(node: Node<"RecordDeclaration">, flags: number, { fields, methods }: Members): string[] {
  const parameters = parametersIn(node.parameters);
  const components = parameters.map((parameter): FieldDeclaration => {
    const name = parameterName(parameter);
    return { name: name.text, flags: PRIVATE | FINAL, at: name.start, type: parameterType(parameter) };
  });
  for (const component of components) {
    fields.set(component.name, component);
    addUnlessWritten(methods, impliedMethod(component.name, PUBLIC, NONE, component.type));
  }
  const compact = node.body.child("CompactConstructorDeclaration");
  const access = (compact ? writtenFlags(compact) : flags) & ACCESS;
  const varargs = parameters.at(-1)?.kind === "SpreadParameter" ? VARARGS : 0;
  const types = components.map(({ type }) => type);
  const canonical = impliedMethod(CONSTRUCTOR, access | varargs, types, "void");
  addUnlessWritten(methods, { ...canonical, at: compact?.name.start ?? NOWHERE });
  addRecordObjectMethods(methods);
  return components.map(({ name }) => name);
}
