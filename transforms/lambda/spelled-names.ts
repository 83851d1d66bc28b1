import { walk, type Node } from "javalift";

/** The names in the same file with this spelling. Only code whose text has it is parsed. */
export function namesSpelledLike({ text, source }: Node): Node<"Identifier" | "TypeIdentifier">[] {
  const names: Node<"Identifier" | "TypeIdentifier">[] = [];
  walk(source.root, (node) => {
    if (node.is("Identifier", "TypeIdentifier") && node.text === text) names.push(node);
    return node.text.includes(text);
  });
  return names;
}
