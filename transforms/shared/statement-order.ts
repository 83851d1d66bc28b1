import { isStatement, type Node, type Statement } from "javalift";

export const LOOPS = ["ForStatement", "EnhancedForStatement", "WhileStatement", "DoStatement"] as const;

/** The statements that follow one in its block or case group. */
export function statementsAfter(statement: Node): readonly Statement[] {
  const siblings = siblingsOf(statement);
  return siblings.slice(siblings.indexOf(statement as Statement) + 1);
}

/** The statements that precede one in its block or case group. */
export function statementsBefore(statement: Node): readonly Statement[] {
  const siblings = siblingsOf(statement);
  return siblings.slice(0, siblings.indexOf(statement as Statement));
}

/** The statements among which this one stands; just itself if it is the body of another. */
export function siblingsOf(statement: Node): readonly Statement[] {
  return listAround(statement)?.statements ?? [statement as Statement];
}

/** The end of the outermost loop in `within` that may evaluate a node more than once; undefined if there is none. */
export function repeatsUntil(node: Node, within: Node): number | undefined {
  let end: number | undefined;
  for (let inner = node; inner !== within; inner = inner.parent!) {
    const outer = inner.parent!;
    if (outer.is("WhileStatement", "DoStatement")) end = outer.end;
    else if (outer.kind === "EnhancedForStatement" && inner === outer.body) end = outer.end;
    else if (outer.kind === "ForStatement" && !outer.init.some((part) => part === inner)) end = outer.end;
  }
  return end;
}

/** The statement just before or just after one in its block or case group. */
export function neighbourOf(statement: Node, side: "before" | "after"): Statement | undefined {
  const siblings: readonly Node[] = listAround(statement)?.children ?? [];
  const neighbour = siblings[siblings.indexOf(statement) + (side === "after" ? 1 : -1)];
  return neighbour && isStatement(neighbour) ? neighbour : undefined;
}

/** False for the body of an `if`, a loop, a label or an arrow. */
export function isInList(statement: Node): boolean {
  return listAround(statement) !== undefined;
}

function listAround({ parent }: Node): Node<"Block" | "ConstructorBody" | "SwitchBlockStatementGroup"> | undefined {
  return parent?.is("Block", "ConstructorBody", "SwitchBlockStatementGroup") ? parent : undefined;
}

/** A statement together with the labels that stand before it. */
export function withLabels(statement: Node): Node {
  while (statement.parent!.kind === "LabeledStatement") statement = statement.parent!;
  return statement;
}

/** Those of a block, or the statement itself, less the empty ones. */
export function statementsOf(statement: Statement): readonly Statement[] {
  return withoutEmpty(statement.kind === "Block" ? statement.statements : [statement]);
}

export function withoutEmpty(statements: readonly Statement[]): readonly Statement[] {
  return statements.filter((statement) => statement.kind !== "EmptyStatement");
}
