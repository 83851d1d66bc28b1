import { java, withoutParentheses, type CodePart, type Expression, type JavaFile, type Node } from "javalift";
import { statementsOf } from "../statement-order.js";

type Assignment = Node<"AssignmentExpression">;

/** `if (c) r = a; else r = b;`, which a header writes as `r = c ? a : b`. */
export interface Choice {
  readonly statement: Node<"IfStatement">;
  readonly arms: readonly [Assignment, Assignment];
}

/** The `if` whose two branches do nothing but these assignments. */
export function choiceOf(writes: readonly Node[]): Choice | undefined {
  const statement = writes.length === 2 ? writes[0]!.closest("IfStatement") : undefined;
  if (!statement?.alternative) return undefined;
  const [first, second] = [statement.consequence, statement.alternative].map((branch, index) => {
    const [only, ...others] = statementsOf(branch);
    const arm = only?.kind === "ExpressionStatement" && others.length === 0 ? only.expression : undefined;
    return arm?.kind === "AssignmentExpression" && arm.left === writes[index] ? arm : undefined;
  });
  return first && second && { statement, arms: [first, second] };
}

/** Before Java 8 the operands of `?:` have no target type to infer from, and their types are merged (JLS 15.25). */
export function needsTargetType({ arms }: Choice, declared: Node, { target, types }: JavaFile): boolean {
  if (target >= 8) return false;
  const mayBeInferred = ({ right }: Assignment): boolean => {
    const value = withoutParentheses(right);
    const call = value.kind === "MethodInvocation" ? types.call(value) : undefined;
    return call !== undefined && (call.unknown || call.method.typeParameters.length > 0);
  };
  return declared.find("TypeArguments").length > 0 || arms.some(mayBeInferred);
}

export function asConditional({ statement, arms: [first, second] }: Choice): CodePart {
  const operand = (it: Expression): CodePart =>
    it.is("AssignmentExpression", "TernaryExpression") ? java`(${it})` : it;
  const condition = withoutParentheses(statement.condition);
  return java`${first.left} = ${operand(condition)} ? ${operand(first.right)} : ${operand(second.right)}`;
}
