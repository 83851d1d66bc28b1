import type { JavaFile, Node } from "javalift";

/** The statements that give a switch expression its value (JLS 15.28.1). */
export function resultsOf(
  node: Node<"SwitchExpression">,
  file: JavaFile,
): Node<"YieldStatement" | "ExpressionStatement">[] {
  const yields = file.flow.jumpsOutOf(node.body).filter((jump) => jump.kind === "YieldStatement");
  const values = node.body.children.flatMap((arm) =>
    arm.kind === "SwitchRule" && arm.body.kind === "ExpressionStatement" ? [arm.body] : [],
  );
  return [...yields, ...values];
}
