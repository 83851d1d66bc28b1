import { withoutParentheses, type Expression, type JavaFile, type JavaType, type Node } from "javalift";
import { hasDiamond } from "../shared/diamonds.js";
import { isInferredType } from "../shared/local-declarations.js";

/** Whether the expression may get its type from the place where it stands (JLS 15.2). */
export function needsTarget(element: Expression, { types }: JavaFile): boolean {
  const value = withoutParentheses(element);
  if (value.kind === "ObjectCreationExpression") return hasDiamond(value);
  if (value.kind !== "MethodInvocation")
    return value.is("LambdaExpression", "MethodReference", "TernaryExpression", "SwitchExpression");
  const call = types.call(value);
  return call.unknown || (call.method.typeParameters.length > 0 && !value.typeArguments);
}

/** Whether, as the only argument, it could fit `of(E...)` as the array itself (JLS 15.12.2.2). */
export function mayPassForArray(element: Expression, file: JavaFile): boolean {
  const value = withoutParentheses(element);
  if (value.is("ObjectCreationExpression", "LambdaExpression", "MethodReference")) return false;
  if (value.kind === "TernaryExpression")
    return mayPassForArray(value.consequence, file) && mayPassForArray(value.alternative, file);
  if (value.kind === "SwitchExpression" && value.find("MethodInvocation").some((it) => hasOpenResult(it, file)))
    return true;
  if (value.kind === "MethodInvocation" && hasOpenResult(value, file)) return true;
  const type = file.types.of(value).erasure();
  if (type.unknown) return !namesItsClass(value, file);
  return type.kind === "null" || (type.kind === "array" && type.elementType!.kind !== "primitive");
}

/** As with `<T> T get(String key)`: no argument keeps the result from being inferred as an array. */
function hasOpenResult(node: Node<"MethodInvocation">, file: JavaFile): boolean {
  const call = file.types.call(node);
  if (call.unknown || node.typeArguments) return false;
  const { typeParameters, parameterTypes, returnType } = call.method;
  const isResult = (type: JavaType): boolean => type.isSameAs(returnType).yes;
  if (!typeParameters.some(isResult)) return false;
  return !node.arguments.children.some((argument, index) => {
    const parameter = parameterTypes[index];
    if (!parameter || parameter.unknown) return false;
    if (isResult(parameter)) return !mayPassForArray(argument, file);
    const isGiven = parameter.typeArguments.some((it) => isResult(it.upwardProjection()));
    const type = file.types.of(argument);
    return isGiven && !needsTarget(argument, file) && !type.unknown && type.typeArguments.length > 0;
  });
}

/** A local or a cast that is written with a class's name is no array, even if that class is missing. */
function namesItsClass(value: Expression, { types }: JavaFile): boolean {
  if (value.kind === "CastExpression") return value.types[0]!.kind !== "ArrayType";
  const variable = types.variable(value);
  const declarator = variable?.unknown === false && !variable.owner ? variable.declaration?.parent : undefined;
  if (!declarator?.is("VariableDeclarator", "FormalParameter") || declarator.dimensions) return false;
  const declaration = declarator.kind === "FormalParameter" ? declarator : declarator.parent!;
  if (!declaration.is("FormalParameter", "LocalVariableDeclaration")) return false;
  return declaration.type.kind !== "ArrayType" && !isInferredType(declaration.type);
}
