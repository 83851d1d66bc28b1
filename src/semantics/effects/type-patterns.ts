// A type pattern's variable is given the very object that is tested (JLS 14.30.2).
import type { Expression, Node } from "../../syntax/index.js";

export type Test = Node<"InstanceofExpression" | "SwitchStatement" | "SwitchExpression">;

/** The variables that may be given the value which a test or a switch looks at. */
export function namesBoundBy(test: Test): Node<"Identifier">[] {
  if (test.kind === "InstanceofExpression") return test.name ? [test.name] : [];
  return test.body.find("TypePattern").flatMap((pattern) => (switchOf(pattern) === test ? (pattern.name ?? []) : []));
}

/** The tested value, if this declaration is that of a pattern for the whole of it. */
export function valueBoundTo({ parent }: Node): Expression | undefined {
  if (parent!.kind === "InstanceofExpression") return parent.left;
  return parent!.kind === "TypePattern" ? switchOf(parent)?.condition : undefined;
}

function switchOf(pattern: Node<"TypePattern">): Node<"SwitchStatement" | "SwitchExpression"> | undefined {
  return pattern.parent!.parent!.kind === "SwitchLabel"
    ? pattern.closest("SwitchStatement", "SwitchExpression")
    : undefined;
}
