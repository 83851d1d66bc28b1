// What the code that takes a value asks of its type, where that is no call.
import { isVarOrVal } from "../semantics/declarations/lombok-annotations.js";
import { choiceYieldedBy } from "../semantics/expressions/choices.js";
import type { JavaType } from "../semantics/type-questions.js";
import { withoutParentheses, type Expression, type Node } from "../syntax/index.js";
import { primitiveOf } from "./conversions.js";
import type { Analysis } from "./trial.js";

const SWITCHABLE = ["char", "byte", "short", "int"];
const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

export function userOf(expression: Node): Node {
  let user = expression.parent!;
  while (user.is("ParenthesizedExpression", "ArgumentList")) user = user.parent!;
  return user;
}

/** Whether the value certainly cannot be converted to the type that its place asks for (JLS 5.2). */
export function isUnassignable(value: Expression, analysis: Analysis): boolean {
  const { types } = analysis;
  const [user, type] = [userOf(value), types.of(value)];
  const isIndex = user.is("DimensionsExpr") || (user.is("ArrayAccess") && user.index.contains(value));
  const expected = isIndex ? types.named("int") : user.is("CastExpression") ? undefined : types.expected(value);
  if (!expected || !type.isAssignableTo(expected).no) return false;
  // A constant of type `int` or less may be narrowed, and then boxed.
  const [constant, range] = [types.constant(value), RANGES[primitiveOf(expected, analysis) ?? ""]];
  if (!range || !constant || !SWITCHABLE.includes(type.toString())) return true;
  return !constant.unknown && !(range[0] <= Number(constant.value) && Number(constant.value) <= range[1]);
}

/** Whether nothing takes the value: in a statement, a `for` header or a void lambda (JLS 14.8, 14.14.1, 15.27.3). */
export function isDiscarded(value: Expression, { types }: Analysis): boolean {
  const parent = value.parent!;
  if (parent.kind === "ExpressionStatement") return !choiceYieldedBy(parent);
  if (parent.kind === "ForStatement") return parent.condition !== value;
  return parent.kind === "LambdaExpression" && parent.body === value && types.expected(value) === undefined;
}

/** Whether `user` certainly cannot take `value`, whose type `was` another before the rewrite. */
export function refuses(user: Node, value: Expression, was: JavaType, { types, flow }: Analysis): boolean {
  const is = types.of(value);
  if (is.unknown) return false;
  switch (user.kind) {
    case "ThrowStatement":
      return is.isSubtypeOf("java.lang.Throwable").no || flow.isHandled(is, user).no;
    case "SynchronizedStatement":
    case "MethodReference":
      return is.kind === "primitive";
    case "SwitchStatement":
    case "SwitchExpression":
      // The labels were written for the old type.
      return !is.erasure().isSameAs(was.erasure()).yes && ![was, is].every((type) => SWITCHABLE.includes(`${type}`));
    case "EnhancedForStatement": {
      if (!user.value.contains(value)) return false;
      const element = elementOf(is, types.named("java.lang.Object"));
      return !element || (!isVarOrVal(user.type) && element.isAssignableTo(types.of(user.type)).no);
    }
    case "CastExpression":
      return user.types.some((it) => refusesCast(is, types.of(it)));
    case "InstanceofExpression":
      return (
        is.kind === "primitive" || user.children.some((it) => !it.contains(value) && areDisjoint(is, types.of(it)))
      );
    case "BinaryExpression": {
      const other = withoutParentheses(user.left.contains(value) ? user.right : user.left);
      return ["==", "!="].includes(user.operator) && areDisjoint(is, types.of(other));
    }
    default:
      return false;
  }
}

/** A cast that boxes or unboxes can only widen besides (JLS 5.5). */
function refusesCast(from: JavaType, to: JavaType): boolean {
  if (to.unknown) return false;
  const boxes = from.kind === "primitive" && to.kind !== "primitive";
  const unboxes = to.kind === "primitive" && !from.unknown && from.declaration?.hasModifier("final");
  return boxes || unboxes ? from.isAssignableTo(to).no : areDisjoint(from, to);
}

function elementOf(container: JavaType, object: JavaType): JavaType | undefined {
  if (!container.unknown && container.elementType) return container.elementType;
  const iterable = container.asSupertype("java.lang.Iterable");
  if (!iterable || iterable.unknown) return iterable;
  return iterable.typeArguments[0]?.upwardProjection() ?? object;
}

/** No object belongs to two classes of which neither extends the other, nor to a final one and a foreign interface. */
function areDisjoint(a: JavaType, b: JavaType): boolean {
  if (a.unknown || b.unknown) return false;
  const kinds = [a.kind, b.kind];
  if (kinds.includes("null")) return kinds.includes("primitive");
  if (kinds.includes("array") && kinds.includes("class")) return a.isSubtypeOf(b).no && b.isSubtypeOf(a).no;
  if (!a.declaration || !b.declaration) return false;
  const classes = [a.declaration, b.declaration];
  const mayShareSubclass =
    classes.some(({ kind }) => kind === "interface") && !classes.some((it) => it.hasModifier("final"));
  return !mayShareSubclass && a.erasure().isSubtypeOf(b.erasure()).no && b.erasure().isSubtypeOf(a.erasure()).no;
}
