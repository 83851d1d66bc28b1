import type { JavaFile, Node, Span } from "javalift";
import { neighbourOf } from "../shared/statement-order.js";
import { commentsEndingLine } from "../shared/line-comments.js";
import { declaresInferredType } from "../shared/local-declarations.js";
import { bodyOf, type Arm } from "../shared/switches/arm.js";
import { gainsCast } from "./added-casts.js";
import { filled, splitIdle } from "./idle-arms.js";
import { isExhaustive, yielding, type Result, type ValueForm } from "./results.js";

/**
 * `return switch …` for a switch whose arms all return or throw, or leave that to the next statement;
 * and likewise `yield switch …`.
 */
export function asReturned(
  node: Node<"SwitchStatement">,
  written: readonly Arm[],
  file: JavaFile,
): ValueForm | undefined {
  const { arms, span } = withNextAsDefault(node, written, file) ?? { arms: written, span: node };
  if (span === node && !isExhaustive(node)) return undefined;

  const results = new Map<Node, Result>();
  for (const { statements } of arms.map((arm) => arm.body)) {
    if (statements.length === 0 || !file.flow.completesNormally(statements.at(-1)!).no) return undefined;
    // JLS 15.28.1: nothing but `yield` and `throw` leaves a switch expression.
    for (const jump of statements.flatMap((statement) => file.flow.jumpsOutOf(statement))) {
      if (!jump.is("ReturnStatement", "YieldStatement") || !jump.expression) return undefined;
      results.set(jump, { statement: jump, value: jump.expression });
    }
  }
  const all = [...results.values()];
  const first = all[0]?.statement;
  if (!first || mayChangeInference(node, all, file)) return undefined;
  if (first.kind === "ReturnStatement" && all.some(({ value }) => gainsCast(value, file))) return undefined;
  if (first.kind === "YieldStatement" && !hasTargetType(file.flow.targetOf(first)!)) return undefined;
  return {
    prefix: first.kind === "YieldStatement" ? "yield " : "return ",
    arms: yielding(arms, all, file.target),
    span,
  };
}

/** A `return` or `throw` after the switch becomes the body of the arms that do nothing, and of a missing `default`. */
function withNextAsDefault(
  node: Node<"SwitchStatement">,
  arms: readonly Arm[],
  file: JavaFile,
): { arms: Arm[]; span: Span } | undefined {
  const next = neighbourOf(node, "after");
  if (!next?.is("ReturnStatement", "YieldStatement", "ThrowStatement")) return undefined;
  const { busy, idle } = splitIdle(node, arms);
  if (idle.length === 0 || busy.length === 0) return undefined;

  const end = commentsEndingLine(next.end, file.source).at(-1)?.end ?? next.end;
  const fallbacks = filled(idle, bodyOf([next], { start: node.end, end }, file.source), next, node);
  return fallbacks && { arms: [...busy, ...fallbacks], span: { start: node.start, end } };
}

/** Without a target type, the results of an inner switch would first be promoted among themselves (JLS 15.28.1). */
function hasTargetType({ parent }: Node): boolean {
  if (parent?.kind === "VariableDeclarator") return !declaresInferredType(parent.parent!);
  return parent?.kind === "ReturnStatement" || (parent?.kind === "AssignmentExpression" && parent.operator === "=");
}

/**
 * What a lambda returns helps to pick an overload and to infer types, and there a switch counts differently from a
 * primitive (JLS 15.12.2.5). Results of one class, none of them inferred itself, leave no room for that.
 */
function mayChangeInference(node: Node, results: readonly Result[], file: JavaFile): boolean {
  const lambda = node.closest("LambdaExpression", "MethodDeclaration");
  if (lambda?.kind !== "LambdaExpression" || lambda.closest("ArgumentList", "ClassBody")?.kind !== "ArgumentList")
    return false;
  const types = results.map(({ value }) => file.types.of(value));
  return !types.every(
    (type) => type.kind === "class" && type.typeArguments.length === 0 && type.isSameAs(types[0]!).yes,
  );
}
