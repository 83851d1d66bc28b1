// Which arguments have no say in the choice of an overload, and what they wait for (JLS 15.12.2.2, 18.5.2.2).
import { withoutParentheses, type Expression } from "../../syntax/index.js";
import { argumentOf, type Argument, type LambdaArgument, type ReferenceArgument } from "../calls/arguments.js";
import { exactMethod } from "../calls/method-references.js";
import { alternativesOf } from "../expressions/choices.js";
import { functionFormOf } from "../expressions/function-forms.js";
import type { Typer } from "../expressions/typer.js";
import type { Type, TypeVariable } from "../model/types.js";
import { resultsOf } from "../returns.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { instantiated, isOpen, openVariablesIn } from "./bounds.js";
import { explicitParameterTypes } from "./lambdas.js";

export type FunctionArgument = LambdaArgument | ReferenceArgument;

/** One lambda or method reference that is not pertinent takes a whole conditional, or the lambda that returns it, along. */
export function isPertinent(argument: Argument, declared: Type): boolean {
  return functionsIn(argument).every((each) => {
    const target = instantiated(declared);
    if (isOpen(target) || !knowsItsParameters(each)) return false;
    const type = functionTypeOf(target);
    return !type || returnedFunctions(each).every((result) => isPertinent(result, type.returnType));
  });
}

/**
 * The variables that must be instantiated before the argument is looked at. Inside an implicit lambda nothing has a type
 * yet, so no method reference counts as exact there.
 */
export function inputVariables(argument: Argument, declared: Type, isUntyped = false): TypeVariable[] {
  return functionsIn(argument).flatMap((each) => {
    const target = instantiated(declared);
    if (isOpen(target)) return [target];
    const type = functionTypeOf(target);
    if (!type) return [];
    const knows = !(isUntyped && each.kind === "reference") && knowsItsParameters(each);
    return [
      ...(knows ? [] : openVariablesIn(type.parameterTypes)),
      ...returnedFunctions(each).flatMap((result) => inputVariables(result, type.returnType, isUntyped || !knows)),
    ];
  });
}

export function functionsIn(argument: Argument): FunctionArgument[] {
  if (argument.kind === "choice") return argument.operands.flatMap(functionsIn);
  return argument.kind === "lambda" || argument.kind === "reference" ? [argument] : [];
}

function knowsItsParameters(argument: FunctionArgument): boolean {
  return argument.kind === "lambda" ? argument.form.isExplicit : exactMethod(argument) !== undefined;
}

/** The lambdas and method references that a lambda returns. Its other results are not typed for this. */
function returnedFunctions(argument: FunctionArgument): Argument[] {
  if (argument.kind !== "lambda") return [];
  const { node, form, typer } = argument;
  return resultsOf(form)
    .flatMap((result) => functionsAmong(result, typer))
    .map((result) =>
      argumentOf(result, form.isExplicit ? typer.trying(node, form, explicitParameterTypes(form, typer)) : typer),
    );
}

function functionsAmong(expression: Expression, typer: Typer): Expression[] {
  const node = withoutParentheses(expression);
  if (node.is("TernaryExpression", "SwitchExpression"))
    return alternativesOf(node).flatMap((operand) => functionsAmong(operand, typer));
  return functionFormOf(node, typer) ? [node] : [];
}
