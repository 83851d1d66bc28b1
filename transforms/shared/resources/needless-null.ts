import type { JavaFile, Node, Span, VariableSymbol } from "javalift";

/**
 * The ` = null` of a local that is then assigned exactly once before anything reads it. Without it the local is
 * definitely assigned (JLS 16) and effectively final (JLS 4.12.4).
 */
export function needlessNullOf(variable: VariableSymbol, before: Node, { flow }: JavaFile): Span | undefined {
  const declarator = variable.declaration?.parent;
  if (declarator?.kind !== "VariableDeclarator" || declarator.value?.kind !== "NullLiteral") return undefined;
  const block = declarator.parent!.parent!;
  if (block.kind !== "Block") return undefined;

  const uses = flow.uses(variable);
  const usesIn = (node: Node): typeof uses => uses.filter((use) => node.contains(use.node));
  const leaves = (node: Node<"Block"> | Node<"IfStatement">["consequence"]): boolean =>
    usesIn(node).length === 0 && flow.completesNormally(node).no;

  /** Whether every way to the end of the statement assigns it once, and before it is read. */
  const assignsOnce = (node: Node): boolean => {
    switch (node.kind) {
      case "ExpressionStatement": {
        const [only, ...others] = usesIn(node);
        return node.expression.kind === "AssignmentExpression" && node.expression.left === only?.node && !others[0];
      }
      case "Block": {
        const [first, ...later] = node.statements.filter((it) => usesIn(it).length > 0);
        return !!first && assignsOnce(first) && !later.flatMap(usesIn).some(({ writes }) => writes);
      }
      case "IfStatement":
        return (
          usesIn(node.condition).length === 0 &&
          [node.consequence, node.alternative].every((arm) => arm && (assignsOnce(arm) || leaves(arm)))
        );
      case "TryStatement":
        return !node.finally && assignsOnce(node.body) && node.catches.every(({ body }) => leaves(body));
      default:
        return false;
    }
  };
  const opening = block.statements.find((it) => usesIn(it).length > 0);
  return opening && opening.end <= before.start && assignsOnce(block)
    ? { start: declarator.name.end, end: declarator.end }
    : undefined;
}
