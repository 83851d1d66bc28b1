import type { Node } from "javalift";

type Annotation = Node<"Annotation" | "MarkerAnnotation">;

export const CLEANED_UP = "Lombok's `@Cleanup` runs where a scope ends, and a `try` could move that end";

/** An annotation in the code whose simple name matches, in a file that uses Lombok. */
export function lombokAnnotationIn(code: Node | undefined, names: RegExp): Annotation | undefined {
  if (!code?.text.includes("@")) return undefined;
  const found = code
    .find("Annotation", "MarkerAnnotation")
    .find(({ name }) => names.test(name.text.split(".").at(-1)!));
  return found && code.source.text.includes("lombok.") ? found : undefined;
}

/** `@Cleanup` puts the rest of its block into a hidden `try`, and compiles only on an initialized local of a block. */
export function hasCleanup(code: Node): boolean {
  return lombokAnnotationIn(code, /^Cleanup$/) !== undefined;
}
