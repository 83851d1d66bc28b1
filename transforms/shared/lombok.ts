import type { Node, Source } from "javalift";

type Annotation = Node<"Annotation" | "MarkerAnnotation">;

export const CLEANED_UP = "Lombok's `@Cleanup` runs where a scope ends, and a `try` could move that end";

const namesLombok = ({ text }: Source): boolean => text.includes("lombok.");
export const mentionsExtensionMethod = ({ text }: Source): boolean => text.includes("ExtensionMethod");

/** An annotation in the code whose simple name matches, in a file that uses Lombok. */
export function lombokAnnotationIn(code: Node | undefined, names: RegExp): Annotation | undefined {
  if (!code?.text.includes("@")) return undefined;
  const found = code
    .find("Annotation", "MarkerAnnotation")
    .find(({ name }) => names.test(name.text.split(".").at(-1)!));
  return found && code.source.derived(namesLombok) ? found : undefined;
}

/** `@Cleanup` puts the rest of its block into a hidden `try`, and compiles only on an initialized local of a block. */
export function hasCleanup(code: Node): boolean {
  return lombokAnnotationIn(code, /^Cleanup$/) !== undefined;
}
