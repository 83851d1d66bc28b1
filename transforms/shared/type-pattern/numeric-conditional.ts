import { withoutParentheses, type Expression, type JavaFile, type JavaType, type Node } from "javalift";
import { conditionalOver } from "../conditionals.js";
import { withParentheses } from "../name-for-expression.js";
import { goesToOverloads } from "../overloads.js";
import type { Cast, Test } from "./pattern-type.js";
import { PRIMITIVES } from "./unboxing.js";

type Conditional = Node<"TernaryExpression">;

/**
 * javac decides whether a `?:` is numeric or boolean (JLS 15.25) before its condition's bindings are in scope. If an
 * operand uses one, it converts each operand to the target type by itself, and no longer both to a common type first.
 */
export function losesPromotion(cast: Cast, test: Test, file: JavaFile): boolean {
  let own = cast.closest("TernaryExpression");
  while (own && !own.contains(test)) own = own.closest("TernaryExpression");
  if (!own || own.condition.contains(cast)) return false;

  const nest = [own];
  for (let outer; (outer = conditionalOver(nest.at(-1)!));) nest.push(outer);
  const whole = throughSwitches(nest.at(-1)!, file);
  // Whether a lambda's result is primitive picks among overloads (JLS 15.12.2.5).
  const lambda = lambdaGiving(whole);
  if (lambda && mayBeNumeric(own, file) && goesToOverloads(lambda, file)) return true;
  if (nest.some((it) => mayUnboxNull(it, whole, file))) return true;
  const promoting = nest.filter((it) => mayPromote(it, file));
  const target = promoting.length > 0 ? file.types.expected(whole) : undefined;
  if (!target) return false;
  if (goesToOverloads(whole, file)) return true;
  // A constant is narrowed for an assignment, but not for a call (JLS 5.3).
  const fits = (operand: Expression): boolean => file.types.of(operand).isAssignableTo(target).yes;
  if (
    whole.parent!.kind === "ArgumentList" &&
    target.kind === "primitive" &&
    !promoting.flatMap(operandsOf).every(fits)
  )
    return true;
  return !promoting.every((it) => convertsAlike(it, target, test, file));
}

/** A switch expression hands its target type on to its results (JLS 15.28.1), as does a `?:` around that switch. */
function throughSwitches(result: Expression, file: JavaFile): Expression {
  const whole = withParentheses(result) as Expression;
  const holder = whole.parent!;
  const isArm = holder.kind === "ExpressionStatement" && holder.parent!.kind === "SwitchRule";
  const owner = holder.kind === "YieldStatement" ? file.flow.targetOf(holder) : isArm && holder.parent!.parent!.parent;
  const outer = owner && owner.kind === "SwitchExpression" ? owner : conditionalOver(whole);
  return outer ? throughSwitches(outer, file) : whole;
}

function lambdaGiving({ parent }: Expression): Node<"LambdaExpression"> | undefined {
  const owner = parent!.kind === "ReturnStatement" ? parent.closest("LambdaExpression", "MethodDeclaration") : parent;
  return owner?.kind === "LambdaExpression" ? owner : undefined;
}

function operandsOf({ consequence, alternative }: Conditional): Expression[] {
  return [consequence, alternative].map(withoutParentheses);
}

/** `null` beside a number is unboxed with it, but by itself it fits no primitive type. */
function mayUnboxNull(conditional: Conditional, whole: Expression, file: JavaFile): boolean {
  const others = operandsOf(conditional).filter(({ kind }) => kind !== "NullLiteral");
  if (others.length !== 1 || !mayBeNumber(others[0]!, file)) return false;
  const target = file.types.expected(whole);
  return target !== undefined && (target.unknown || target.kind === "primitive");
}

function mayPromote(conditional: Conditional, file: JavaFile): boolean {
  const [first, second] = operandsOf(conditional);
  return mayBeNumeric(conditional, file) && !file.types.of(first!).isSameAs(file.types.of(second!)).yes;
}

function mayBeNumeric(conditional: Conditional, file: JavaFile): boolean {
  return operandsOf(conditional).every((operand) => mayBeNumber(operand, file));
}

function mayBeNumber(operand: Expression, { types }: JavaFile): boolean {
  const type = types.of(operand);
  // A class that is named and missing is none of the boxes.
  if (type.unknown) return !operand.is("CastExpression", "ObjectCreationExpression");
  return type.kind === "primitive" || type.name in PRIMITIVES;
}

/** Whether each operand gives the same value with and without the promotion. */
function convertsAlike(conditional: Conditional, target: JavaType, test: Test, { types }: JavaFile): boolean {
  const promoted = types.of(conditional);
  if (target.unknown) return false;
  // On its way to `double`, an integer was rounded to `float`.
  if (target.kind === "primitive") return target.name !== "double" || promoted.isSameAs("float").no;
  // Where no number fits the target, there was no promotion.
  if (promoted.unknown) return Object.keys(PRIMITIVES).every((box) => types.named(box).isSubtypeOf(target).no);
  return operandsOf(conditional).every((operand) => {
    const type = types.of(operand);
    // Unboxing threw for null, which only the tested value is known not to be.
    const isTested = operand.kind === "CastExpression" && withoutParentheses(operand.value).text === test.left.text;
    return type.isSameAs(promoted).yes || (isTested && !type.unknown && PRIMITIVES[type.name] === promoted.name);
  });
}
