import type { JavaFile, Node } from "javalift";

/** False for a name after a dot or `::`, and for the name of a method or a label. */
export function isSimpleName(name: Node): boolean {
  const parent = name.parent!;
  switch (parent.kind) {
    case "FieldAccess":
    case "ScopedIdentifier":
    case "ScopedTypeIdentifier":
    case "MethodReference":
      return parent.children[0] === name;
    case "MethodInvocation":
    case "MethodDeclaration":
      return parent.name !== name;
    default:
      return !parent.is("LabeledStatement", "BreakStatement", "ContinueStatement");
  }
}

/** The first name in some code that would mean another variable or class if the code stood at a later place. */
export function nameHiddenAt(place: Node, code: Node, { types }: JavaFile): Node | undefined {
  return code.find("Identifier", "TypeIdentifier").find((name) => {
    if (!isSimpleName(name)) return false;
    if (name.kind === "Identifier") {
      const variable = types.lookUpVariable(name.text, place);
      return variable?.unknown === false && variable !== types.variable(name);
    }
    const [here, there] = [name, place].map((at) => types.lookUpType(name.text, at));
    return there?.kind === "class" && (here?.kind !== "class" || here.declaration !== there.declaration);
  });
}
