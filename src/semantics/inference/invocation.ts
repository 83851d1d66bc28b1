// JLS 18.5.1 and 18.5.2; for Java 7, JLS SE 7, 15.12.2.7 and 15.12.2.8.
import { isPoly, typed, type Argument } from "../calls/arguments.js";
import { callOf } from "../calls/completion.js";
import type { ResolvedCall } from "../calls/resolved-call.js";
import { parameterAt, type Selection } from "../calls/selection.js";
import type { Typer } from "../expressions/typer.js";
import { capture, hasWildcards } from "../model/capture.js";
import { boxed, isAssignable, needsUncheckedConversion, unboxed, type Conversion } from "../model/conversions.js";
import { erasure } from "../model/substitution.js";
import { current, isIdentical } from "../model/subtyping.js";
import { asSuper } from "../model/supertypes.js";
import type { Type, TypeVariable } from "../model/types.js";
import { allOf, compileError, undecided } from "../model/undecided.js";
import type { Signature } from "../symbols/member-symbols.js";
import { mapSignature, withTypeArguments } from "../symbols/signatures.js";
import { instantiated, isOpen, isProper, openVariablesIn, type Bounds } from "./bounds.js";
import { isCompatible } from "./compatibility.js";
import { Inference } from "./inference.js";
import { instantiateFromArguments, instantiateFromTarget } from "./java7.js";

/** A call whose arguments have been matched with its parameters. Its types hold inference variables. */
export interface OpenCall {
  readonly selection: Selection;
  readonly variables: readonly TypeVariable[];
  readonly signature: Signature;
  /** A call that needs an unchecked conversion returns and throws erased types (JLS 15.12.2.6). */
  readonly usesUncheckedConversion: boolean;
}

/** Undefined if the method is not applicable. */
export function openCall(selection: Selection, inference: Inference): OpenCall | undefined {
  const { args, phase } = selection;
  const variables = inference.variablesFor(selection.signature.typeParameters);
  const signature = variables.length > 0 ? withTypeArguments(selection.signature, variables) : selection.signature;
  const call = { selection, variables, signature, usesUncheckedConversion: selection.hasRawTypeArgument ?? false };
  const conversion: Conversion = {
    allowsBoxing: phase !== "strict",
    // For a lambda that is deferred, this comes after the call has been returned.
    onUnchecked: () => (call.usesUncheckedConversion = true),
  };
  const fits = (arg: Argument, i: number): boolean => {
    const parameter = parameterAt(signature.parameterTypes, i, phase === "varargs")!;
    return isCompatible(isOpen(parameter) ? byUpperBound(arg) : arg, parameter, inference, conversion);
  };
  if (!allOf(args, fits)) return undefined;
  if (variables.length > 0)
    for (const thrown of signature.thrownTypes)
      if (isOpen(thrown) && !isOfCreatedClass(thrown, selection, signature)) thrown.bounds.isThrown = true;
  call.usesUncheckedConversion ||= inference.hasUncheckedBound;
  return call;
}

/** javac prefers `RuntimeException` for a constructor's own type parameter, but not for one that `<>` stands for. */
function isOfCreatedClass(variable: Type, { method }: Selection, { returnType }: Signature): boolean {
  return method.kind === "constructor" && returnType.kind === "class" && returnType.args.includes(variable);
}

/** javac takes an argument whose type is a captured variable by that variable's bound. */
function byUpperBound(arg: Argument): Argument {
  if (arg.kind === "choice") return { kind: "choice", operands: arg.operands.map(byUpperBound) };
  return arg.kind === "typed" && arg.type.kind === "variable" && arg.type.wildcard
    ? byUpperBound(typed(arg.type.upperBound))
    : arg;
}

/** javac erases the type that it infers, where the JLS erases the declared one. */
export function resultOf({ selection, signature, usesUncheckedConversion }: OpenCall): Type {
  const result = instantiated(signature.returnType);
  const keepsType = selection.method.kind === "constructor" && !isPoly(selection);
  return usesUncheckedConversion && !keepsType ? erasure(result) : result;
}

export function closeCall(call: OpenCall): ResolvedCall {
  const signature = mapSignature(call.signature, instantiated);
  const thrownTypes = call.usesUncheckedConversion ? signature.thrownTypes.map(erasure) : signature.thrownTypes;
  return callOf(call.selection, { ...signature, returnType: resultOf(call), thrownTypes });
}

export function inferCall(selection: Selection, target: Type | undefined, typer: Typer): ResolvedCall {
  const { signature, method } = selection;
  const isGeneric = signature.typeParameters.length > 0;
  const survivesErasure = (type: Type): boolean => erasure(type) === type;
  if (
    !isGeneric &&
    !typer.hypothesis &&
    survivesErasure(signature.returnType) &&
    signature.thrownTypes.every(survivesErasure)
  )
    return callOf(selection, signature);
  // The arguments of a method that is not generic are inferred each by itself, if they are asked for.
  const inference = new Inference(typer, isGeneric || typer.hypothesis ? "invocation" : "applicability");
  const call = openCall(selection, inference);
  const isLegacy = typer.world.target < 8;
  const fitsTarget =
    call &&
    (!isLegacy || instantiateFromArguments(call.variables)) &&
    (!target || returnsInto(call, target, inference, { allowsBoxing: true }));
  const { hasUncheckedBound } = inference;
  if (
    fitsTarget &&
    (!isLegacy || instantiateFromTarget(call.variables)) &&
    (inference.purpose === "applicability" || inference.finish())
  )
    return closeCall({ ...call, usesUncheckedConversion: call.usesUncheckedConversion || hasUncheckedBound });
  const name = method.kind === "method" ? method.name : method.owner.simpleName;
  throw compileError(`the type arguments of \`${name}\` cannot be inferred`);
}

/** JLS 18.5.2.1. */
export function returnsInto(call: OpenCall, to: Type, inference: Inference, conversion: Conversion): boolean {
  const { returnType } = call.signature;
  if (call.usesUncheckedConversion && returnType.kind !== "class" && !inference.resolve(openVariablesIn([returnType])))
    return false;
  const result = resultOf(call);
  const target = current(to);
  if (isProper(result)) return isAssignable(capture(result), target, conversion);
  if (target.unknown && !target.spelling) throw undecided(target);
  if (hasWildcards(result)) return isAssignable(inference.capture(result), target, conversion);
  if (!isOpen(result)) return isAssignable(result, target, conversion);
  if (target.kind === "primitive" && !conversion.allowsBoxing) return false;
  if (!needsEagerResolution(result.bounds, target)) return isAssignable(result, boxed(target), conversion);
  return inference.resolve([result]) && isAssignable(capture(current(result)), target, conversion);
}

/** Whether only a conversion of the instantiated result, and no bound, can make it fit the target. */
function needsEagerResolution({ equal, lower, upper }: Bounds, target: Type): boolean {
  if (target.kind === "primitive")
    return [...equal, ...lower, ...upper].some((bound) => bound.kind === "class" && unboxed(bound));
  const below = [...equal, ...lower].map(current);
  if (!hasWildcards(target)) {
    const properLower = lower.filter(isProper).map(instantiated);
    if (below.some(hasWildcards) || properLower.some((a) => properLower.some((b) => a !== b && disagree(a, b))))
      return true;
  }
  return below.some((bound) => !isOpen(bound) && needsUncheckedConversion(bound, target));
}

/** Whether two types have one generic class as a supertype with different type arguments. */
function disagree(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class") return false;
  return [...a.symbol.ancestry.classes].some((common) => {
    if (!common.isGeneric || !b.symbol.ancestry.classes.has(common)) return false;
    const [first, second] = [asSuper(a, common)!, asSuper(b, common)!];
    return first.isParameterized && second.isParameterized && !isIdentical(first, second);
  });
}
