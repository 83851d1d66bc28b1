import type { Node } from "../../syntax/index.js";
import type { ClassDeclaration, FileDeclarations, Import } from "./declaration.js";
import { isClassNode, namedClass } from "./source-class.js";

/** A file with methods or fields at its top level is the body of one implied class (JLS 7.3). */
export function isCompactFile(root: Node<"Program">): boolean {
  return root.child("MethodDeclaration", "LocalVariableDeclaration") !== undefined;
}

export function declarationsOf(root: Node<"Program">): FileDeclarations {
  const classes = new Map<string, ClassDeclaration>();
  const imports = root.imports.map(importOf);
  const { text } = root.source;
  const usesLombok = text.includes("lombok.");
  if (isCompactFile(root)) imports.push({ kind: "module", path: ["java", "base"], isWildcard: false });
  else
    for (const node of root.children)
      if (isClassNode(node)) classes.set(node.name.text, namedClass(node, usesLombok));
  return {
    packageName: root.package ? pathOf(root.package.name).join(".") : "",
    imports,
    classes,
    usesLombok,
    usesExtensionMethods: usesLombok && /@[\w.]*ExtensionMethod\b/.test(text),
    textLength: text.length,
  };
}

function importOf(node: Node<"ImportDeclaration">): Import {
  const kind = node.token("static") ? "static" : node.token("module") ? "module" : "type";
  return { kind, path: pathOf(node.name), isWildcard: node.asterisk !== undefined };
}

function pathOf(name: Node<"Identifier" | "ScopedIdentifier">): string[] {
  return name.kind === "Identifier" ? [name.text] : [...pathOf(name.scope), name.name.text];
}
