import type { Edit, JavaFile } from "javalift";
import { replaceByName, withParentheses } from "../name-for-expression.js";
import type { Cast, Test } from "./pattern-type.js";

/** By the name of each box, its primitive type. */
export const PRIMITIVES: Readonly<Record<string, string>> = {
  "java.lang.Boolean": "boolean",
  "java.lang.Character": "char",
  "java.lang.Byte": "byte",
  "java.lang.Short": "short",
  "java.lang.Integer": "int",
  "java.lang.Long": "long",
  "java.lang.Float": "float",
  "java.lang.Double": "double",
};

/** `(int) o` after `o instanceof Integer` is a cast to `Integer` that then unboxes (JLS 5.5). */
export function unboxesTested(cast: Cast, test: Test, { types }: JavaFile): boolean {
  if (!isPrimitiveCast(cast)) return false;
  const tested = types.of(test.right);
  return !tested.unknown && PRIMITIVES[tested.name] === cast.types[0]!.text;
}

export function isPrimitiveCast(cast: Cast): boolean {
  return cast.types[0]!.kind === "PrimitiveType";
}

/** The cast stays around the binding where a box would mean something else, as for `==` or among overloads. */
export function replaceUnboxing(cast: Cast, name: string, file: JavaFile): Edit {
  return isUnboxedAnyway(cast, file) ? replaceByName(cast, name) : replaceByName(cast.value, name);
}

function isUnboxedAnyway(cast: Cast, { types }: JavaFile): boolean {
  const holder = withParentheses(cast).parent!;
  if (holder.kind === "BinaryExpression") return !["==", "!="].includes(holder.operator);
  if (holder.kind === "UnaryExpression") return true;
  // What a lambda returns helps to pick an overload (JLS 15.12.2.5).
  const isReturned = holder.kind === "ReturnStatement" && !cast.closest("LambdaExpression");
  if (holder.kind === "AssignmentExpression" && holder.operator !== "=") return true;
  const isAssigned = isReturned || holder.is("VariableDeclarator", "AssignmentExpression");
  return isAssigned && types.expected(cast)?.kind === "primitive";
}
