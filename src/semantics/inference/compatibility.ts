import type { Argument, CallArgument } from "../calls/arguments.js";
import { isAssignable, type Conversion } from "../model/conversions.js";
import { current } from "../model/subtyping.js";
import type { Type } from "../model/types.js";
import { allOf } from "../model/undecided.js";
import { instantiated } from "./bounds.js";
import { mayFit, outputVariables, reduceFunction } from "./functions.js";
import type { Inference } from "./inference.js";
import { closeCall, openCall, returnsInto } from "./invocation.js";
import { functionsIn, inputVariables, isPertinent } from "./pertinence.js";

/** Reduces ‹argument → target› (JLS 18.2.1). False if it cannot hold. */
export function isCompatible(argument: Argument, target: Type, inference: Inference, conversion: Conversion): boolean {
  if (!functionsIn(argument).every((each) => mayFit(each, target))) return false;
  if (isPertinent(argument, target)) return reduce(argument, target, inference, conversion);
  return inference.defer({
    inputs: () => inputVariables(argument, target),
    outputs: () => outputVariables(target),
    reduce: () => reduce(argument, instantiated(target), inference, conversion),
  });
}

function reduce(argument: Argument, target: Type, inference: Inference, conversion: Conversion): boolean {
  switch (argument.kind) {
    case "typed":
      return isAssignable(argument.type, target, conversion);
    case "choice":
      return allOf(argument.operands, (operand) => isCompatible(operand, target, inference, conversion));
    case "call":
      return isCallCompatible(argument, current(target), inference, conversion);
    default:
      return inference.apart(() =>
        reduceFunction(argument, instantiated(target), inference, resultConversion(conversion)),
      );
  }
}

/** javac erases a call's types for an unchecked conversion of a lambda's result too, which the JLS does not. */
function resultConversion(ofArgument: Conversion): Conversion {
  return { ...ofArgument, allowsBoxing: true };
}

function isCallCompatible(
  { node, selection }: CallArgument,
  target: Type,
  inference: Inference,
  conversion: Conversion,
): boolean {
  const call = inference.apart(() => openCall(selection, inference));
  if (!call) return false;
  inference.onSolved(() => inference.typer.calls.set(node, closeCall(call)));
  return returnsInto(call, target, inference, conversion);
}
