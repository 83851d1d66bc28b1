import { insertBefore, type Edit, type JavaFile, type Node, type VariableSymbol } from "javalift";
import { nameHiddenAt } from "../simple-names.js";
import { siblingsOf } from "../statement-order.js";
import type { Try } from "./exceptions.js";

/** A local's second life: after a `try` it gets another value, and nothing from then on can see the first. */
export interface Reuse {
  /** The statement that assigns it again, and those after it in its block. */
  readonly statements: readonly Node[];
  /** Turns that assignment into a declaration, which frees the first one for a `try` header. */
  readonly redeclaration: Edit;
}

export function reuseAfter(statement: Try, variable: VariableSymbol, file: JavaFile): Reuse | undefined {
  const declaration = variable.declaration?.parent?.parent;
  // Declared further out, the variable could carry its second value round a loop into the `try`.
  if (declaration?.kind !== "LocalVariableDeclaration" || !siblingsOf(statement).includes(declaration))
    return undefined;
  // `var` would infer another type from another value.
  if (declaration.declarators.length > 1 || declaration.type.text === "var") return undefined;

  const [first, ...others] = file.flow.uses(variable).filter(({ node }) => node.start >= statement.end);
  const assignment = first?.node.parent;
  if (assignment?.kind !== "AssignmentExpression" || assignment.left !== first!.node) return undefined;
  const opening = assignment.parent!;
  if (opening.kind !== "ExpressionStatement" || opening.parent!.kind !== "Block") return undefined;
  const isInNewScope = ({ start }: Node): boolean => start >= opening.end && start < opening.parent!.end;
  if (others.length === 0 || !others.every(({ node }) => isInNewScope(node))) return undefined;
  if (nameHiddenAt(opening, declaration.type, file)) return undefined;
  return {
    statements: siblingsOf(opening).filter(({ start }) => start >= opening.start),
    redeclaration: insertBefore(assignment, [{ start: declaration.start, end: declaration.type.end }, " "]),
  };
}
