import { namesDeclaredBy, passingChildren, passingCopy, type Node } from "../../syntax/index.js";
import { addMethod, CONSTRUCTOR, NOWHERE } from "./declaration.js";
import type { ClassDeclaration, ClassKind, FieldDeclaration, GeneratedMembers } from "./declaration.js";
import type { MethodDeclaration, TypeParameterDeclaration, TypeReference } from "./declaration.js";
import { ABSTRACT, ACCESS, ENUM, FINAL, INTERFACE, PRIVATE, PUBLIC, SEALED, STATIC, VARARGS } from "./flags.js";
import { addDefaultConstructor, addEnumMethods, addRecordObjectMethods } from "./implied-members.js";
import { addUnlessWritten, impliedMethod, OWN_CLASS } from "./implied-members.js";
import { generatedByLombok, isBuilderDefault, lombokClassFlags, lombokFlags } from "./lombok.js";
import { annotationElementOf, SourceField, SourceMethod, writtenFlags } from "./source-members.js";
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

const classesAmong = passingChildren(...(Object.keys(KINDS) as (keyof typeof KINDS)[]));
const bodiesAmong = passingChildren("ClassBody", "InterfaceBody", "EnumBody", "AnnotationTypeBody");
const memberListsAmong = passingChildren("EnumBodyDeclarations");
const methodsAmong = passingChildren("MethodDeclaration", "ConstructorDeclaration", "AnnotationTypeElementDeclaration");
// The grammar reads a field of a compact source file as a local variable; the two have one shape.
const fieldsAmong = passingChildren("FieldDeclaration", "ConstantDeclaration", "LocalVariableDeclaration");
const constantsAmong = passingChildren("EnumConstant");

/** The classes that a file or a list of members declares, by name. */
export function classesIn(
  list: Node,
  usesLombok: boolean,
  impliedFor?: (member: Node) => number,
): Map<string, ClassDeclaration> {
  const classes = new Map<string, ClassDeclaration>();
  for (const node of classesAmong(list)) {
    const declared = new SourceClass(bodiesAmong(node)[0]!, usesLombok, impliedFor?.(node));
    classes.set(declared.name, declared);
  }
  return classes;
}

/** Most classes are asked for one kind of member at most, so each kind is read when it is first needed. */
export class SourceClass implements ClassDeclaration {
  readonly name: string = "";
  readonly flags: number = 0;
  readonly at: number = NOWHERE;
  readonly kind: ClassKind = "class";
  readonly typeParameters: readonly TypeParameterDeclaration[] = NONE;
  readonly superclass: TypeReference | undefined = undefined;
  readonly interfaces: readonly TypeReference[] = NONE;
  readonly generated: GeneratedMembers | undefined;
  private knownFields: Map<string, FieldDeclaration> | undefined = undefined;
  private knownMethods: Map<string, MethodDeclaration[]> | undefined = undefined;
  private knownClasses: Map<string, ClassDeclaration> | undefined = undefined;

  /** An anonymous class, or the one that a compact source file implies, has only a body and so no supertype here. */
  constructor(
    private readonly body: Node,
    private readonly usesLombok: boolean,
    implied = 0,
  ) {
    this.generated = usesLombok ? generatedByLombok(body) : undefined;
    if (!body.parent || !isClassNode(body.parent)) return;
    const node = passingCopy(body.parent);
    const superclass = node.child("Superclass")?.children[0];
    this.name = node.name.text;
    this.flags = writtenFlags(node) | implied | impliedByKind(node) | (usesLombok ? lombokClassFlags(node) : 0);
    this.at = node.name.start;
    this.kind = KINDS[node.kind];
    this.typeParameters = typeParametersOf(node.child("TypeParameters"));
    this.superclass = superclass && referenceTo(superclass);
    this.interfaces =
      node.child("SuperInterfaces", "ExtendsInterfaces")?.children[0]!.children.map(referenceTo) ?? NONE;
  }

  get fields(): ReadonlyMap<string, FieldDeclaration> {
    return (this.knownFields ??= this.readFields());
  }

  get methods(): ReadonlyMap<string, readonly MethodDeclaration[]> {
    return (this.knownMethods ??= this.readMethods());
  }

  get memberClasses(): ReadonlyMap<string, ClassDeclaration> {
    return (this.knownClasses ??= classesIn(this.memberList, this.usesLombok, (member) =>
      this.impliedFor(member, PUBLIC | STATIC),
    ));
  }

  get components(): readonly string[] | undefined {
    return this.kind === "record" ? this.componentFields().map(({ name }) => name) : undefined;
  }

  private get memberList(): Node {
    return (this.body.kind === "EnumBody" && memberListsAmong(this.body)[0]) || this.body;
  }

  /** The modifiers that a member has without their being written. */
  private impliedFor(member: Node, inInterface: number): number {
    if (this.flags & INTERFACE) return inInterface;
    return this.usesLombok ? lombokFlags(member, this.body.parent) : 0;
  }

  private readFields(): Map<string, FieldDeclaration> {
    const fields = new Map<string, FieldDeclaration>();
    for (const constant of constantsAmong(this.body)) {
      const { text: name, start: at } = constant.name;
      fields.set(name, { name, flags: PUBLIC | STATIC | FINAL | ENUM, at, type: OWN_CLASS });
    }
    for (const member of fieldsAmong(this.memberList)) {
      const implied = this.impliedFor(member, PUBLIC | STATIC | FINAL);
      const waived = this.usesLombok && isBuilderDefault(member) ? FINAL : 0;
      namesDeclaredBy(member).forEach((name, index) =>
        fields.set(name, new SourceField(name, member, index, implied, waived)),
      );
    }
    for (const component of this.componentFields()) fields.set(component.name, component);
    return fields;
  }

  private readMethods(): Map<string, MethodDeclaration[]> {
    const methods = new Map<string, MethodDeclaration[]>();
    const { kind, flags } = this;
    for (const member of methodsAmong(this.memberList)) {
      if (member.kind === "MethodDeclaration")
        addMethod(methods, new SourceMethod(namesDeclaredBy(member)[0]!, member, this.impliedFor(member, 0)));
      else if (member.kind === "ConstructorDeclaration")
        addMethod(methods, new SourceMethod(CONSTRUCTOR, member, kind === "enum" ? PRIVATE : 0));
      else addMethod(methods, annotationElementOf(member));
    }
    if (kind === "record") this.addRecordMethods(methods);
    if (kind === "enum") addEnumMethods(methods);
    if (this.name && !(flags & INTERFACE)) addDefaultConstructor(methods, kind === "enum" ? PRIVATE : flags & ACCESS);
    return methods;
  }

  private componentFields(): readonly FieldDeclaration[] {
    const record = this.body.parent;
    if (record?.kind !== "RecordDeclaration") return NONE;
    return parametersIn(record.parameters).map((parameter) => {
      const name = parameterName(parameter);
      return { name: name.text, flags: PRIVATE | FINAL, at: name.start, type: parameterType(parameter) };
    });
  }

  /** JLS 8.10.3 and 8.10.4. */
  private addRecordMethods(methods: Map<string, MethodDeclaration[]>): void {
    const components = this.componentFields();
    for (const { name, type } of components) addUnlessWritten(methods, impliedMethod(name, PUBLIC, NONE, type));
    const compact = this.body.child("CompactConstructorDeclaration");
    const access = (compact ? writtenFlags(compact) : this.flags) & ACCESS;
    const varargs = this.body.parent!.child("FormalParameters")!.child("SpreadParameter") ? VARARGS : 0;
    const types = components.map(({ type }) => type);
    const canonical = impliedMethod(CONSTRUCTOR, access | varargs, types, "void");
    addUnlessWritten(methods, { ...canonical, at: compact?.name.start ?? NOWHERE });
    addRecordObjectMethods(methods);
  }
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
