// Lombok's annotations are known by their simple names, in a file that names the package.
import { WordSearch, type Node } from "../../syntax/index.js";

export type AnnotationNode = Node<"Annotation" | "MarkerAnnotation">;

const LOMBOK_PACKAGE = new WordSearch("lombok.");

export function namesLombok(text: string): boolean {
  return LOMBOK_PACKAGE.isIn(text);
}

export function annotationsOf(declaration: Node | undefined): AnnotationNode[] {
  return declaration?.child("Modifiers")?.children.filter((child) => child.kind !== "Modifier") ?? [];
}

export function simpleName({ name }: AnnotationNode): string {
  return (name.kind === "ScopedIdentifier" ? name.name : name).text;
}

export function annotationNamed(declaration: Node | undefined, name: string): AnnotationNode | undefined {
  return annotationsOf(declaration).find((annotation) => simpleName(annotation) === name);
}

/** Whether a type is spelt `var`, or `val` as in Lombok. */
export function isVarOrVal(type: Node | undefined): boolean {
  return type?.text === "var" || type?.text === "val";
}

/** Whether `@Cleanup` closes the local with this name at the end of its scope. */
export function isCleanedUp(declaredName: Node): boolean {
  return annotationNamed(declaredName.parent?.parent, "Cleanup") !== undefined && namesLombok(declaredName.source.text);
}

/** Whether a local `@Helper` class has a method that this call without a receiver may go to. */
export function mayCallHelper(call: Node<"MethodInvocation">): boolean {
  for (let block = call.closest("Block", "ConstructorBody"); block; block = block.closest("Block", "ConstructorBody"))
    for (const local of block.statements)
      if (local.kind === "ClassDeclaration" && local.end <= call.start && annotationNamed(local, "Helper"))
        if (local.body.children.some((it) => it.kind === "MethodDeclaration" && it.name.text === call.name.text))
          return true;
  return false;
}
