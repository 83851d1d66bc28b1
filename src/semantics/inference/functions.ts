// What lambdas and method references have in common as arguments (JLS 15.12.2.1, 15.12.2.2, 18.5.2.2).
import type { ReferenceArgument } from "../calls/arguments.js";
import { mayTakeArity, selectReferenced } from "../calls/method-references.js";
import { isAssignable, type Conversion } from "../model/conversions.js";
import { isSubtype } from "../model/subtyping.js";
import type { Type, TypeVariable } from "../model/types.js";
import { functionTypeOf, type FunctionType } from "../symbols/function-type.js";
import { instantiated, isOpen, openVariablesIn } from "./bounds.js";
import type { Inference } from "./inference.js";
import { closeCall, openCall, resultOf, returnsInto } from "./invocation.js";
import { groundTypeOf, hasShapeFor, reduceLambda } from "./lambdas.js";
import type { FunctionArgument } from "./pertinence.js";
import { constrainThrown } from "./thrown.js";

/** What is checked of an argument that is not pertinent to applicability. */
export function mayFit(argument: FunctionArgument, declared: Type): boolean {
  const target = instantiated(declared);
  if (isOpen(target)) return true;
  const type = functionTypeOf(target);
  return type !== undefined && isPotentiallyCompatible(argument, type);
}

/** The variables that a lambda or a method reference may say something about. */
export function outputVariables(declared: Type): TypeVariable[] {
  const target = instantiated(declared);
  if (isOpen(target)) return [target];
  const type = functionTypeOf(target);
  return type ? openVariablesIn([type.returnType, ...type.thrownTypes]) : [];
}

function isPotentiallyCompatible(argument: FunctionArgument, type: FunctionType): boolean {
  return argument.kind === "lambda" ? hasShapeFor(argument, type) : mayTakeArity(argument, type.parameterTypes.length);
}

export function reduceFunction(
  argument: FunctionArgument,
  target: Type,
  inference: Inference,
  conversion: Conversion,
): boolean {
  const ground = groundTypeOf(argument.form, target, argument.typer);
  const type = functionTypeOf(ground);
  if (!type || !isPotentiallyCompatible(argument, type)) return false;
  // javac leaves an overload applicable whose wildcards or other type arguments a lambda's parameter types do not fit.
  if (!isSubtype(ground, target) && inference.purpose === "invocation") return false;
  inference.onSolved(() => inference.typer.groundTypes.set(argument.node, instantiated(ground)));
  return argument.kind === "lambda"
    ? reduceLambda(argument, type, inference, conversion)
    : reduceReference(argument, type, inference, conversion);
}

function reduceReference(
  reference: ReferenceArgument,
  type: FunctionType,
  inference: Inference,
  conversion: Conversion,
): boolean {
  const selection = selectReferenced(reference, type.parameterTypes);
  const call = selection && openCall(selection, inference);
  if (!call) return false;
  const { returnType } = type;
  // javac captures the result of a generic method only.
  const fits = (): boolean =>
    call.variables.length > 0
      ? returnsInto(call, returnType, inference, conversion)
      : isAssignable(resultOf(call), returnType, conversion);
  if (returnType.kind !== "void" && !fits()) return false;
  inference.onSolved(() => inference.typer.references.set(reference.node, closeCall(call)));
  return constrainThrown(type, inference, () => call.signature.thrownTypes);
}
