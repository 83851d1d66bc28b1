// JLS 15.12.2.5, 18.5.4.
import { ABSTRACT, DEFAULT } from "../declarations/flags.js";
import { resultsOf } from "../returns.js";
import type { Typer } from "../expressions/typer.js";
import { isOpen, isProper } from "../inference/bounds.js";
import { Inference } from "../inference/inference.js";
import { explicitParameterTypes } from "../inference/lambdas.js";
import { isPertinent } from "../inference/pertinence.js";
import { capture } from "../model/capture.js";
import { erasure } from "../model/substitution.js";
import { isSameType, isSubtype } from "../model/subtyping.js";
import { isSubclass } from "../model/supertypes.js";
import type { Type } from "../model/types.js";
import { allOf, compileError, undecided } from "../model/undecided.js";
import { functionalMethods, functionTypeOf } from "../symbols/function-type.js";
import { isSubsignature } from "../symbols/overriding.js";
import { withTypeArguments } from "../symbols/signatures.js";
import { argumentOf, type Argument } from "./arguments.js";
import { exactMethod } from "./method-references.js";
import { parameterAt, type Selection } from "./selection.js";

export function mostSpecific(applicable: readonly Selection[], typer: Typer): Selection {
  if (applicable.length === 1) return applicable[0]!;
  const best = applicable.filter((one) =>
    allOf(applicable, (other) => one === other || isMoreSpecific(one, other, typer)),
  );
  const chosen = best.length === 1 ? best[0] : preferred(best);
  if (chosen) return chosen;
  const { method } = applicable[0]!;
  throw compileError(
    `the call of \`${method.kind === "constructor" ? method.owner.simpleName : method.name}\` is ambiguous`,
  );
}

/** Among methods of one signature: the concrete one, or else the one with the most specific return type. */
function preferred(equals: readonly Selection[]): Selection | undefined {
  const substitutes = equals.filter((one) => equals.every((other) => isSubsignature(one.signature, other.signature)));
  if (substitutes.length === 0) return undefined;
  const concrete = equals.filter(({ method }) => !(method.flags & (ABSTRACT | DEFAULT)));
  if (concrete.length > 0) return concrete.length === 1 ? concrete[0] : undefined;
  const returnsWithin = (map: (type: Type) => Type) => (one: Selection) =>
    equals.every((other) => isSubtype(map(one.signature.returnType), map(other.signature.returnType)));
  const chosen = substitutes.find(returnsWithin((type) => type)) ?? substitutes.find(returnsWithin(erasure));
  const thrownTypes = [...new Set(equals.flatMap(({ signature }) => signature.thrownTypes))].filter((thrown) =>
    equals.every(({ signature }) => signature.thrownTypes.some((declared) => isSubtype(thrown, declared))),
  );
  if (!chosen) return undefined;
  const { typeParameters, parameterTypes, returnType } = chosen.signature;
  return { ...chosen, signature: { typeParameters, parameterTypes, returnType, thrownTypes } };
}

function isMoreSpecific(one: Selection, other: Selection, typer: Typer): boolean {
  const { args, phase } = one;
  const usesVarargs = phase === "varargs";
  const variables = new Inference(typer, "applicability").variablesFor(other.signature.typeParameters);
  const own = one.signature.parameterTypes;
  const others = withTypeArguments(other.signature, variables).parameterTypes;
  const positions = Array.from({ length: Math.max(args.length, own.length, others.length) }, (_, i) => i);
  return allOf(positions, (i) =>
    isBetterFor(args[i], parameterAt(own, i, usesVarargs)!, parameterAt(others, i, usesVarargs)!),
  );
}

function isBetterFor(arg: Argument | undefined, one: Type, other: Type): boolean {
  const functions = arg && isPertinent(arg, other) ? onlyFunctions(arg) : undefined;
  if (!functions || !areUnrelatedFunctionalInterfaces(one, other)) return isSubtype(one, other, false);
  const [captured, own, others] = [capture(one), one, other].map((type) => functionTypeOf(type)!);
  const { parameterTypes, returnType } = others!;
  if (own!.parameterTypes.length !== parameterTypes.length) return false;
  const sameParameters = parameterTypes.every(
    (type, i) => isSubtype(type, captured!.parameterTypes[i]!) && isSameType(type, own!.parameterTypes[i]!),
  );
  return sameParameters && functions.every((each) => hasBetterResult(each, captured!.returnType, returnType));
}

/** The lambdas and method references that an argument consists of, if it has nothing else. */
function onlyFunctions(arg: Argument): Argument[] | undefined {
  if (arg.kind === "lambda" || arg.kind === "reference") return [arg];
  const operands = arg.kind === "choice" ? arg.operands.map(onlyFunctions) : undefined;
  return operands?.every((each) => each !== undefined) ? operands.flat() : undefined;
}

function areUnrelatedFunctionalInterfaces(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class" || isSubclass(a.symbol, b.symbol) || isSubclass(b.symbol, a.symbol))
    return false;
  return functionalMethods(a).length > 0 && functionalMethods(b).length > 0;
}

function hasBetterResult(arg: Argument, one: Type, other: Type): boolean {
  if (other.kind === "void" || one.kind === "void") return other.kind === "void";
  const results = resultsOfFunction(arg);
  if (results.length > 0 && (one.kind === "primitive") !== (other.kind === "primitive"))
    return results.every(
      (result) => (result.kind === "typed" && result.type.kind === "primitive") === (one.kind === "primitive"),
    );
  if (results.length > 0 && isProper(one) && areUnrelatedFunctionalInterfaces(one, other))
    return results.every((result) => isBetterFor(result, one, other));
  if (one.kind === "variable" && one.wildcard && isOpen(other))
    throw undecided("javac departs from the JLS in comparing a wildcard result with an inferred one");
  return isSubtype(one, other, false);
}

function resultsOfFunction(arg: Argument): Argument[] {
  if (arg.kind === "reference") return [{ kind: "typed", type: exactMethod(arg)!.signature.returnType }];
  if (arg.kind !== "lambda") return [];
  const body = arg.typer.trying(arg.node, arg.form, explicitParameterTypes(arg.form, arg.typer));
  return resultsOf(arg.form).map((result) => argumentOf(result, body));
}
