// Whether the code that takes a value computes, prints or boxes it otherwise after a rewrite.
import { alternativesOf } from "../semantics/expressions/choices.js";
import { holderOf } from "../semantics/flow/variable-uses.js";
import type { JavaType } from "../semantics/type-questions.js";
import { isExpression, withoutParentheses, type Expression, type Node } from "../syntax/index.js";
import { excerpt } from "./excerpt.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";

/** From the narrowest, so that a type's own is the first that it can be assigned to. */
const PRIMITIVES = ["boolean", "byte", "short", "char", "int", "long", "float", "double"];

/** The primitive type that a type is or unboxes to. */
export function primitiveOf(type: JavaType, { types }: Analysis): string | undefined {
  return PRIMITIVES.find((name) => type.isAssignableTo(types.named(name)).yes);
}

/** `user` takes `value`, whose type `was` another before the rewrite. */
export function convertsOtherwise(user: Node, value: Expression, was: JavaType, trial: Trial): boolean {
  const { before, after } = trial;
  const { types } = after;
  const is = types.of(value);
  const [from, to] = [primitiveOf(was, before), primitiveOf(is, after)];
  const choice = withoutParentheses(value);
  // A switch expression that gives an object boxes each of its results by itself (JLS 15.28.1).
  if (from && !to && choice.kind === "SwitchExpression")
    return alternativesOf(choice).some((result) => primitiveOf(types.of(result), after) !== from);
  if (was.kind !== "primitive" && is.kind !== "primitive") return false;
  const isReference = (node: Expression): boolean => types.of(withoutParentheses(node)).kind !== "primitive";
  const other = (one: Expression, two: Expression): Expression => (one.contains(value) ? two : one);
  const promotesOtherwise = !from || !to || promoted(from) !== promoted(to);

  if (user.kind === "UnaryExpression") return promotesOtherwise;
  if (user.kind === "TernaryExpression") {
    // Beside a box or null, whether this operand is one decides whether that is unboxed (JLS 15.25).
    if (user.condition.contains(value)) return false;
    return from !== to || isReference(other(user.consequence, user.alternative));
  }
  if (user.kind === "BinaryExpression" || (user.kind === "AssignmentExpression" && user.operator !== "=")) {
    // Two boxes are compared by identity (JLS 15.21), and a `char` is printed as no number is.
    if (/^[=!]=$/.test(user.operator) && was.kind !== is.kind && isReference(other(user.left, user.right))) return true;
    return types.of(user).isSameAs("java.lang.String").no ? promotesOtherwise : from !== to;
  }
  const target = user.kind === "CastExpression" ? types.of(user) : types.expected(value);
  const isBoxed = target !== undefined && target.kind !== "primitive";
  return isBoxed && from !== undefined && to !== undefined && from !== to;
}

/** JLS 5.6. */
function promoted(primitive: string): string {
  return ["byte", "short", "char"].includes(primitive) ? "int" : primitive;
}

/** `?:` unboxes and promotes numbers (JLS 15.25), which an assignment or `return` of each by itself does not. */
export function changeByConditional({ captures }: Site, trial: Trial): string | undefined {
  const { before, after } = trial;
  const operands = captures.flatMap(({ nodes }) => nodes).filter(isExpression);
  for (const old of operands.filter(standsAsExpression))
    for (const copy of trial.copiesOf(old)) {
      const [was, is] = [conversionByConditional(old, before), conversionByConditional(copy, after)];
      const staysObject = (was ? after.types.expected(copy) : before.types.expected(old))?.kind === "class";
      if (was === is || (was && is) || !staysObject) continue;
      return `${excerpt(old.text)} would ${was ? "no longer " : ""}be converted to \`${was ?? is}\` by \`?:\``;
    }
  return undefined;
}

/** The `?:` that has this as its second or third operand. */
export function conditionalOver(operand: Expression): Expression | undefined {
  const choice = holderOf(operand);
  return choice.kind === "TernaryExpression" && !choice.condition.contains(operand) ? choice : undefined;
}

/** The primitive type that an operand of `?:` gets, if that can change its value or throw. */
function conversionByConditional(operand: Expression, analysis: Analysis): string | undefined {
  const { types, flow } = analysis;
  const choice = conditionalOver(operand);
  if (!choice) return undefined;
  const [own, common] = [types.of(operand), types.of(choice)];
  if (common.kind !== "primitive") return undefined;
  const isKept =
    primitiveOf(own, analysis) === common.name && (own.kind === "primitive" || flow.isNonNull(operand).yes);
  return isKept ? undefined : common.name;
}
