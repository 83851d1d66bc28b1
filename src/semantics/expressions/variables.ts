import { declaresVariable, type Node } from "../../syntax/index.js";
import { undecided } from "../model/undecided.js";
import type { Variable } from "../symbols/local-variable.js";
import { meaningOf } from "./names.js";
import { enclosingClassOf } from "./receivers.js";
import type { Typer } from "./typer.js";

/** Nodes in which no identifier is a variable. */
const WITHOUT_VARIABLES = new Set([
  "ScopedIdentifier",
  "ImportDeclaration",
  "PackageDeclaration",
  "Annotation",
  "MarkerAnnotation",
  "LabeledStatement",
  "BreakStatement",
  "ContinueStatement",
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "RecordDeclaration",
  "AnnotationTypeDeclaration",
  "MethodDeclaration",
  "ConstructorDeclaration",
  "CompactConstructorDeclaration",
  "ReceiverParameter",
  "RecordPattern",
]);

/** The variable that a name or a field access uses or declares. */
export function variableAt(node: Node, typer: Typer): Variable | undefined {
  if (node.kind === "Identifier") {
    const parent = node.parent!;
    if (parent.kind === "FieldAccess" && parent.field === node) return variableAt(parent, typer);
    if (declaresVariable(node)) return declaredVariable(node, typer);
    if (!isUse(node, parent)) return undefined;
  } else if (node.kind !== "FieldAccess" || isClassQualifier(node)) return undefined;
  const meaning = meaningOf(node, typer);
  // What is taken for a missing class by its capital is none if it stands where a value does.
  if (meaning.kind === "type" && meaning.type.unknown && node.parent!.start !== node.start)
    throw undecided(meaning.type);
  return meaning.kind === "variable" ? meaning.variable : undefined;
}

function declaredVariable(name: Node<"Identifier">, typer: Typer): Variable | undefined {
  const { scopes } = typer.world;
  const local = scopes.localVariable(name);
  const { holder } = local;
  const isField =
    holder.is("FieldDeclaration", "ConstantDeclaration", "EnumConstant") ||
    holder.parent!.kind === "Program" ||
    (holder.parent!.kind === "FormalParameters" && holder.parent!.parent!.kind === "RecordDeclaration");
  return isField ? enclosingClassOf(scopes.at(name)).declaredField(name.text) : local;
}

function isUse(name: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "MethodInvocation":
    case "MethodReference":
    case "FieldAccess":
      return name.start === parent.start && parent.children[1]?.kind !== "ArgumentList" && !isClassQualifier(name);
    case "ElementValuePair":
    case "AnnotationTypeElementDeclaration":
      return name === parent.value;
    case "SwitchLabel":
      return name.text !== "default";
    default:
      return !WITHOUT_VARIABLES.has(parent.kind) && !parent.kind.includes("Module");
  }
}

/** The class of `Outer.this` or `Outer.super`. */
function isClassQualifier(node: Node): boolean {
  const parent = node.parent!;
  if (parent.start !== node.start || !parent.is("FieldAccess", "MethodInvocation")) return false;
  return parent.children[1]!.is("This", "Super");
}
