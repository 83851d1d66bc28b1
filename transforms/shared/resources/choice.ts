import { java, withoutParentheses, type CodePart, type Expression, type JavaFile, type Node } from "javalift";
import { commentsEndingLine } from "../line-comments.js";
import { isOneLine } from "../spans.js";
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

/** Why `?:` cannot stand in for the choice, if so. */
export function obstacleTo({ statement, arms }: Choice, declared: Node, file: JavaFile): string | undefined {
  const hasComments =
    file.source.commentsIn(statement).length + commentsEndingLine(statement.end, file.source).length > 0;
  if (hasComments) return "its comments would lose their place in `?:`";
  // Before Java 8 the operands have no target type to infer from, and are cast to their common supertype (JLS 15.25).
  const isGeneric = declared.find("TypeArguments").length > 0 || arms.some(({ right }) => mayBeGeneric(right, file));
  return file.target < 8 && isGeneric ? "`?:` may get another type before Java 8" : undefined;
}

/** Whether the value may be declared with a type variable as its type. */
export function mayBeGeneric(expression: Expression, { types }: JavaFile): boolean {
  const value = withoutParentheses(expression);
  if (value.kind === "MethodInvocation") {
    const call = types.call(value);
    return call.unknown || call.method.returnType.kind !== "class" || call.method.typeParameters.length > 0;
  }
  const variable = value.is("Identifier", "FieldAccess") ? types.variable(value) : undefined;
  if (variable) return variable.unknown || variable.type.kind !== "class";
  return !value.is("ObjectCreationExpression", "CastExpression", "NullLiteral");
}

export function asConditional({ statement, arms: [first, second] }: Choice): CodePart {
  const parts = [withoutParentheses(statement.condition), first.right, second.right];
  const [condition, ifTrue, ifFalse] = parts.map((it) =>
    it.is("AssignmentExpression", "TernaryExpression") ? java`(${it})` : it,
  );
  if (parts.every((it) => isOneLine(it, it.source))) return java`${first.left} = ${condition} ? ${ifTrue} : ${ifFalse}`;
  return java`
    ${first.left} = ${condition}
            ? ${ifTrue}
            : ${ifFalse}`;
}
