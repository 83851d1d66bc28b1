import { isStatementExpression, type Node } from "../../syntax/index.js";
import { argumentOf, typed, type LambdaArgument } from "../calls/arguments.js";
import { fitsIn } from "../constants/evaluate.js";
import { resultsOf, returnsIn } from "../returns.js";
import type { FunctionForm, LambdaForm } from "../expressions/hypothesis.js";
import type { Typer } from "../expressions/typer.js";
import { declaredParameterType } from "../expressions/variable-types.js";
import { hasWildcards } from "../model/capture.js";
import { unboxed, type Conversion } from "../model/conversions.js";
import { isSameType } from "../model/subtyping.js";
import { ClassType, type Type } from "../model/types.js";
import { allOf, undecided } from "../model/undecided.js";
import { functionTypeOf, withoutWildcards, type FunctionType } from "../symbols/function-type.js";
import { instantiated, isProper } from "./bounds.js";
import { isCompatible } from "./compatibility.js";
import { Inference } from "./inference.js";
import { constrainThrown } from "./thrown.js";

export function explicitParameterTypes({ parameters }: LambdaForm, { world }: Typer): Type[] {
  return parameters.map((name) => declaredParameterType(name.closest("FormalParameter", "SpreadParameter")!, world));
}

/** The target without wildcards. The parameter types of an explicit lambda decide those that they can (JLS 18.5.3). */
export function groundTypeOf(form: FunctionForm, target: Type, typer: Typer): Type {
  if (form.kind !== "lambda" || !form.isExplicit || form.parameters.length === 0 || !hasWildcards(target))
    return withoutWildcards(target);
  const { symbol, outer } = target;
  const variables = new Inference(typer, "applicability").variablesFor(symbol.typeParameters);
  const declared = functionTypeOf(new ClassType(symbol, variables, outer))?.parameterTypes ?? [];
  explicitParameterTypes(form, typer).forEach((type, i) => declared[i] && isSameType(declared[i], type));
  const args = target.args.map((arg, i) => variables[i]!.bounds!.equal.find(isProper) ?? arg);
  return withoutWildcards(new ClassType(symbol, args, outer));
}

/** Whether the number of parameters and the kind of body fit, whatever the types (JLS 15.12.2.1). */
export function hasShapeFor({ form, typer }: LambdaArgument, type: FunctionType): boolean {
  if (form.parameters.length !== type.parameterTypes.length || type.typeParameters.length > 0) return false;
  const { body } = form;
  const isVoid = type.returnType.kind === "void";
  if (body.kind !== "Block") return !isVoid || isStatementExpression(body);
  const returns = returnsIn(body);
  if (returns.length > 0) return returns.every(({ expression }) => (expression === undefined) === isVoid);
  if (isVoid) return true;
  const { world } = typer;
  const completion = world.flow(world.typer).completesNormally(body);
  if (completion.unknown) throw undecided(completion);
  return completion.no;
}

export function reduceLambda(
  { node, form, typer }: LambdaArgument,
  type: FunctionType,
  inference: Inference,
  conversion: Conversion,
): boolean {
  const parameterTypes = form.isExplicit ? explicitParameterTypes(form, typer) : type.parameterTypes.map(instantiated);
  if (form.isExplicit && !allOf(parameterTypes, (each, i) => isSameType(each, type.parameterTypes[i]!))) return false;
  const body = typer.trying(node, form, parameterTypes);
  const { returnType } = type;
  // Where the result can say nothing about the call, code that compiles need not be looked at.
  const isSettled = inference.purpose === "invocation" && !typer.hypothesis && isProper(returnType);
  if (
    returnType.kind !== "void" &&
    !isSettled &&
    !allOf(resultsOf(form), (result) => isReturnable(result, returnType, body, inference, conversion))
  )
    return false;
  return constrainThrown(type, inference, () => {
    const thrown = typer.world.flow(body).thrownBy(form.body);
    if (thrown.unknown) throw undecided(thrown);
    return thrown.types as readonly Type[];
  });
}

function isReturnable(result: Node, type: Type, body: Typer, inference: Inference, conversion: Conversion): boolean {
  // javac does not capture the type of an array's element here.
  const argument = result.kind === "ArrayAccess" ? typed(body.uncapturedTypeOf(result)) : argumentOf(result, body);
  if (isCompatible(argument, type, inference, conversion)) return true;
  return argument.kind === "typed" && isProper(type) && fitsIn(body.constants.valueOf(result), unboxed(type)?.name);
}
