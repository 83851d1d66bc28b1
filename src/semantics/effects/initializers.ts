import type { Node } from "../../syntax/index.js";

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
