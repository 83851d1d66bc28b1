import type { Node } from "../../syntax/index.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import type { ClassSymbol, JavaType } from "../type-questions.js";
import { isJdkClass } from "./jdk-contracts.js";

/** Undefined for a class that is compiled or anonymous. */
export function bodyOf(owner: ClassSymbol): Node | undefined {
  const { place, declared } = owner as ClassInfo;
  return place.unit?.nameAt(declared.at)?.parent?.child("ClassBody", "EnumBody", "InterfaceBody", "AnnotationTypeBody");
}

/** The program's superclasses, and its interfaces with a default method, that a class initializes first (JLS 12.4.2). */
export function initializedBefore(owner: ClassSymbol): JavaType[] {
  if (owner.kind === "interface") return [];
  const hasCode = ({ fields, methods }: ClassSymbol): boolean =>
    fields.length > 0 && methods.some((it) => !it.hasModifier("abstract") && !it.hasModifier("static"));
  return ancestorsOf(owner).filter((it) => it.unknown || it.declaration!.kind === "class" || hasCode(it.declaration!));
}

/** The supertypes, direct or not, that are not the JDK's. */
export function ancestorsOf(owner: ClassSymbol): JavaType[] {
  const ancestors: JavaType[] = [];
  const classes = new Set([owner]);
  for (const { supertypes } of classes)
    for (const type of supertypes) {
      const parent = type.unknown ? undefined : type.declaration;
      if (type.unknown) ancestors.push(type);
      if (!parent || classes.has(parent) || parent.origin === "jdk" || isJdkClass(parent.name)) continue;
      classes.add(parent);
      ancestors.push(type);
    }
  return ancestors;
}

/** What runs in a class body as the class, or else an instance, is initialized (JLS 12.4.2, 12.5). */
export function initializersIn(body: Node, statics: boolean): readonly Node[] {
  if (body.is("InterfaceBody", "AnnotationTypeBody"))
    return statics ? body.children.filter(({ kind }) => kind === "ConstantDeclaration") : [];
  if (body.kind === "EnumBody") {
    const declarations = body.child("EnumBodyDeclarations");
    return declarations ? initializersIn(declarations, statics) : body.children;
  }
  const initializers = body.children.filter((member) => member.is("StaticInitializer", "Block", "FieldDeclaration"));
  // An enum creates its instances as it is initialized.
  if (body.kind === "EnumBodyDeclarations")
    return [
      ...initializers,
      ...[body.parent!, body].flatMap((it) =>
        it.children.filter((member) => member.is("EnumConstant", "ConstructorDeclaration")),
      ),
    ];
  return initializers.filter((it) => (it.kind === "StaticInitializer" || it.hasModifier("static")) === statics);
}

/** Whether code is in a static member class of this body, whose use does not initialize the outer class (JLS 12.4.1). */
export function isInStaticMemberOf(body: Node, code: Node): boolean {
  const member = body.source === code.source ? body.children.find((it) => it.contains(code)) : undefined;
  if (member?.kind === "ClassDeclaration") return member.hasModifier("static") || body.kind === "InterfaceBody";
  return member?.is("EnumDeclaration", "RecordDeclaration", "InterfaceDeclaration") ?? false;
}

/** Whether a static import may be what gives a simple name its meaning. */
export function mayBeImported({ source, text }: Node<"Identifier">): boolean {
  return source.root.imports.some((it) => it.token("static") && (it.asterisk || it.name.text.endsWith(text)));
}
