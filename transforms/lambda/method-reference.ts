import type { CodePart, Expression, JavaFile, JavaType, LambdaForm, MethodSymbol, Node } from "javalift";
import { classesAround, isLinkable, unlinkableClass } from "../shared/class-access.js";
import { hasAnnotation, onlyExpressionOf, type Candidate, type Parameter } from "./candidate.js";
import { hasHiddenTarget } from "./hidden-types.js";
import { castTo } from "./lambda-code.js";
import { qualifierFor, type Qualifier } from "./qualifier.js";

/** A method reference for a method that only hands its parameters on, if it means exactly the same. */
export function methodReference(candidate: Candidate, lambda: LambdaForm, file: JavaFile): CodePart {
  const { creation, method: declaration, parameters } = candidate;
  const call = onlyExpressionOf(candidate);
  if (!call?.is("MethodInvocation", "ObjectCreationExpression") || call.typeArguments) return undefined;
  if (creation.source.commentsIn(creation).length > 0 || hasAnnotation(declaration.parameters)) return undefined;
  const passed = call.arguments.children;
  const isUnbound = call.kind === "MethodInvocation" && areParameters([call.object, ...passed], parameters);
  if (!isUnbound && !areParameters(passed, parameters)) return undefined;

  const bound = file.types.call(call);
  if (bound.unknown || !canBeReferenced(bound.method) || !canBeLinked(bound.method, creation, file)) return undefined;
  const { method } = bound;
  if (!passed.every((argument, index) => fitsWhenErased(argument, method.parameterTypes[index]!, file)))
    return undefined;
  const qualifier = qualifierFor(call, method, candidate, file);
  if (!qualifier || isOverloaded(method, qualifier, file)) return undefined;
  const reference = [qualifier.code, "::", method.kind === "constructor" ? "new" : method.name];
  if (hasHiddenTarget(candidate, file)) return undefined;
  if (!file.whatIf.classWereReference(creation, { qualifier: qualifier.meaning, method })) return reference;
  return lambda.isCast ? [castTo(candidate), reference] : undefined;
}

function areParameters(values: readonly (Node | undefined)[], parameters: readonly Parameter[]): boolean {
  return (
    values.length === parameters.length && parameters.every(({ name }, index) => values[index]?.text === name.text)
  );
}

function canBeReferenced(method: MethodSymbol): boolean {
  // JLS 15.13.1: a reference to a varargs or generic method is never exact.
  if (method.isVarargs || method.typeParameters.length > 0) return false;
  // Some versions of javac compile these to a method handle that the caller may not use.
  return !method.hasModifier("protected") && (method.owner.origin === "source" || method.owner.hasModifier("public"));
}

/** JVMS 5.4.3.5: a method handle needs access to its class and to each class in its descriptor. */
function canBeLinked({ owner, parameterTypes, returnType }: MethodSymbol, at: Node, file: JavaFile): boolean {
  if (owner.packageName === classesAround(at, file)[0]?.packageName) return true;
  return (
    isLinkable(owner, at, file) && ![...parameterTypes, returnType].some((type) => unlinkableClass(type, at, file))
  );
}

/** A reference is linked by erased types, and `T extends Number & Comparable<T>` erases to its first bound only. */
function fitsWhenErased(argument: Expression, parameter: JavaType, { types }: JavaFile): boolean {
  return types.of(argument).erasure().isAssignableTo(parameter.erasure()).yes;
}

function isOverloaded(method: MethodSymbol, { searched }: Qualifier, { types }: JavaFile): boolean {
  const overloads = types.methodsOf(searched, method.name);
  return "unknown" in overloads || overloads.length !== 1;
}
