import { withoutParentheses, type Expression, type JavaFile, type JavaType } from "javalift";

/**
 * javac casts a value that was declared with a type variable. A `return` or an assignment casts it to their target,
 * but an arm casts it to its own type, which may be inaccessible or, after unchecked code, untrue.
 */
export function gainsCast(result: Expression, file: JavaFile): boolean {
  const { types } = file;
  const value = withoutParentheses(result);
  if (!value.is("MethodInvocation", "FieldAccess", "Identifier")) return false;
  const target = types.expected(result)?.erasure();
  if (!target || target.unknown || target.kind === "primitive" || target.declaration?.hasModifier("final"))
    return false;
  const declared = declaredTypeOf(value, file);
  if (!declared || !isVariable(declared)) return false;
  const own = types.of(value).erasure();
  return !own.isSameAs(target).yes && !own.isSameAs(declared.erasure()).yes;
}

function declaredTypeOf(value: Expression, { types }: JavaFile): JavaType | undefined {
  const symbol = value.kind === "MethodInvocation" ? types.call(value) : types.variable(value);
  if (!symbol || symbol.unknown) return undefined;
  return "method" in symbol ? symbol.method.returnType : symbol.type;
}

function isVariable(type: JavaType): boolean {
  return !type.unknown && (type.elementType ? isVariable(type.elementType) : type.kind === "variable");
}
