import type { Difference, Expression, JavaFile, LambdaForm, Node } from "javalift";
import { goesToOverloads } from "../shared/overloads.js";
import { hasAnnotation, onlyExpressionOf, type Candidate, type Refusal } from "./candidate.js";
import { hasHiddenTarget } from "./hidden-types.js";

/** The shortest way to write the lambda that keeps its type and every call around it. */
export function chooseForm(candidate: Candidate, file: JavaFile): LambdaForm | Refusal {
  if (isOperand(candidate.creation)) return { objection: "a lambda cannot be the operand of an operator" };
  const expression = expressionBody(candidate);
  const bodies = expression ? [expression, candidate.body] : [candidate.body];
  let objection: Difference | undefined;
  const needsCast = hasHiddenTarget(candidate, file) || mayPickOtherOverload(candidate, file);
  for (const isCast of needsCast ? [true] : [false, true])
    for (const declaresParameterTypes of parameterStyles(candidate))
      for (const body of bodies) {
        const form = { body, declaresParameterTypes, isCast };
        objection = file.whatIf.classWereLambda(candidate.creation, form);
        if (!objection) return form;
      }
  return { objection: objection! };
}

/** javac does not count a `?:` as primitive if it uses its condition's binding, and overloads go by that (JLS 15.12.2.5). */
function mayPickOtherOverload({ creation, method, body }: Candidate, file: JavaFile): boolean {
  const binds = (conditional: Node<"TernaryExpression">): boolean =>
    conditional.condition.find("InstanceofExpression").some((test) => test.name ?? test.pattern);
  return (
    method.type.kind === "PrimitiveType" &&
    method.type.text !== "void" &&
    body.find("TernaryExpression").some(binds) &&
    goesToOverloads(creation, file)
  );
}

/** Even under a cast, a lambda's body would take in the rest of the expression. */
function isOperand(creation: Node): boolean {
  let value = creation;
  while (value.parent!.kind === "CastExpression") value = value.parent;
  return value.parent!.is("BinaryExpression", "InstanceofExpression");
}

/** An expression reads better than its block if it fits on one line or has braces of its own, and no comment goes with it. */
function expressionBody(candidate: Candidate): Expression | undefined {
  const { creation } = candidate;
  const expression = onlyExpressionOf(candidate);
  if (!expression || (/[\r\n]/.test(expression.text) && !hasOwnBraces(expression))) return undefined;
  const comments = creation.source.commentsIn(creation);
  return comments.every((comment) => expression.contains(comment)) ? expression : undefined;
}

function hasOwnBraces(expression: Expression): boolean {
  if (expression.kind === "SwitchExpression") return true;
  if (expression.kind === "LambdaExpression") return expression.body.kind === "Block";
  return expression.kind === "ObjectCreationExpression" && expression.body !== undefined;
}

function parameterStyles({ method, parameters }: Candidate): boolean[] {
  if (parameters.length === 0) return [false];
  // Only a parameter with a type can have an annotation.
  return hasAnnotation(method.parameters) ? [true] : [false, true];
}
