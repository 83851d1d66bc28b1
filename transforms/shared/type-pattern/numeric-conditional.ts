import { withoutParentheses, type Expression, type JavaFile, type JavaType, type Node } from "javalift";
import { conditionalOver } from "../conditionals.js";
import { withParentheses } from "../name-for-expression.js";
import type { Cast, Test } from "./pattern-type.js";

type Conditional = Node<"TernaryExpression">;

const PRIMITIVES: Readonly<Record<string, string>> = {
  "java.lang.Boolean": "boolean",
  "java.lang.Character": "char",
  "java.lang.Byte": "byte",
  "java.lang.Short": "short",
  "java.lang.Integer": "int",
  "java.lang.Long": "long",
  "java.lang.Float": "float",
  "java.lang.Double": "double",
};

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
  const promoting = nest.filter((it) => mayPromote(it, file));
  const whole = withParentheses(nest.at(-1)!) as Expression;
  const target = promoting.length > 0 ? file.types.expected(whole) : undefined;
  if (!target) return false;
  if (whole.parent!.kind === "ArgumentList" && mayBeOverloaded(whole.parent.parent!, file)) return true;
  return !promoting.every((it) => convertsAlike(it, target, test, file));
}

function operandsOf({ consequence, alternative }: Conditional): Expression[] {
  return [consequence, alternative].map(withoutParentheses);
}

function mayPromote(conditional: Conditional, { types }: JavaFile): boolean {
  const operands = operandsOf(conditional);
  const mayBeNumeric = (operand: Expression): boolean => {
    const type = types.of(operand);
    // A class that is named and missing is none of the boxes.
    if (type.unknown) return !operand.is("CastExpression", "ObjectCreationExpression");
    return type.kind === "primitive" || type.name in PRIMITIVES;
  };
  return operands.every(mayBeNumeric) && !types.of(operands[0]!).isSameAs(types.of(operands[1]!)).yes;
}

function mayBeOverloaded(node: Node, { types }: JavaFile): boolean {
  if (!node.is("MethodInvocation", "ObjectCreationExpression")) return true;
  const call = types.call(node);
  if (call.unknown) return true;
  const { owner, name } = call.method;
  if (node.kind === "ObjectCreationExpression") return owner.methods.filter((it) => it.name === name).length > 1;
  if (!node.object && types.declared(node.closest("ClassBody") ?? node) !== owner) return true;
  const overloads = types.methodsOf(node.object ? types.of(node.object) : types.named(owner.name), name);
  return "unknown" in overloads || overloads.length !== 1;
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
