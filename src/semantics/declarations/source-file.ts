import { detached, passingCopy, type Node } from "../../syntax/index.js";
import type { FileDeclarations, Import } from "./declaration.js";
import { namesLombok } from "./lombok-annotations.js";
import { classesIn } from "./source-class.js";

// The files of a project repeat these lines, and to read one again costs more than to look it up.
const importsByText = new Map<string, Import>();
const packagesByText = new Map<string, string>();

/** A file with methods or fields at its top level is the body of one implied class (JLS 7.3). */
export function isCompactFile(root: Node<"Program">): boolean {
  return root.child("MethodDeclaration", "LocalVariableDeclaration") !== undefined;
}

export function declarationsOf(root: Node<"Program">): FileDeclarations {
  const header = passingCopy(root);
  const imports = header.imports.map(importOf);
  const { text } = root.source;
  const usesLombok = namesLombok(text);
  const isCompact = isCompactFile(header);
  if (isCompact) imports.push({ kind: "module", name: "java.base", simpleName: "base", isWildcard: false });
  return {
    packageName: header.package ? packageNameOf(header.package) : "",
    imports,
    classes: isCompact ? new Map() : classesIn(root, usesLombok),
    usesLombok,
    mayHaveHelpers: usesLombok && text.includes("Helper"),
    usesExtensionMethods: usesLombok && /@[\w.]*ExtensionMethod\b/.test(text),
  };
}

function importOf(node: Node<"ImportDeclaration">): Import {
  // Each file has its own, since an import is known by its identity.
  const { kind, name, simpleName, isWildcard } = readOnce(importsByText, node, readImport);
  return { kind, name, simpleName, isWildcard };
}

function readImport(node: Node<"ImportDeclaration">): Import {
  const kind = node.token("static") ? "static" : node.token("module") ? "module" : "type";
  const path = pathOf(node.name);
  return { kind, name: path.join("."), simpleName: path.at(-1)!, isWildcard: node.asterisk !== undefined };
}

function packageNameOf(node: Node<"PackageDeclaration">): string {
  return readOnce(packagesByText, node, ({ name }) => pathOf(name).join("."));
}

function readOnce<Line extends Node, Value>(known: Map<string, Value>, line: Line, read: (line: Line) => Value): Value {
  // Not `line.text`, which the node would keep.
  const text = line.source.text.slice(line.start, line.end);
  let value = known.get(text);
  if (value === undefined) known.set(detached(text), (value = read(line)));
  return value;
}

function pathOf(name: Node<"Identifier" | "ScopedIdentifier">): string[] {
  return name.kind === "Identifier" ? [name.text] : [...pathOf(name.scope), name.name.text];
}
