import { isExpression, type Node } from "../../syntax/index.js";
import type { Receiver } from "../expressions/receivers.js";
import { hasPart } from "../model/substitution.js";
import type { Type } from "../model/types.js";
import { parameterNames } from "../names/local-tables.js";
import type { ClassInfo } from "../symbols/class-symbol.js";
import type { JavaType, TypeQuestions } from "../type-questions.js";
import { referencedMethod, suppose, type FunctionForm } from "../types/index.js";
import { doubtAboutAnonymousDiamond, hasDiamond } from "./anonymous-diamonds.js";
import { callsAround, differenceInCalls, isError, nameOf, typesOf } from "./enclosing-calls.js";
import { differenceInSignature } from "./lambda-signature.js";
import { doubtAboutSelfBounds } from "./nested-inference.js";
import { inferredWith } from "./surroundings.js";
import type { Difference, LambdaForm, ReferenceForm } from "./what-if-questions.js";

type Creation = Node<"ObjectCreationExpression">;

export function differenceAsLambda(creation: Creation, form: LambdaForm, types: TypeQuestions): Difference | undefined {
  if (form.isCast) {
    const type = interfaceOf(creation, types);
    return differenceInSignature(methodOf(creation), type, types) ?? differenceAsInterface(creation, types);
  }
  const parameters = parameterNames(methodOf(creation).parameters);
  const isExplicit = form.declaresParameterTypes || parameters.length === 0;
  return differenceAsFunction(creation, { kind: "lambda", parameters, isExplicit, body: form.body }, types);
}

export function differenceAsReference(
  creation: Creation,
  form: ReferenceForm,
  types: TypeQuestions,
): Difference | undefined {
  const name = form.method.kind === "constructor" ? "new" : form.method.name;
  const qualifier = meaningOfQualifier(form, creation, types);
  const reference: FunctionForm = { kind: "reference", qualifier, name };
  const difference = differenceAsFunction(creation, reference, types);
  if (difference) return difference;
  const referenced = referencedMethod(suppose(types, { functions: new Map([[creation, reference]]) }), creation);
  if (referenced.unknown) return referenced;
  return referenced.method === form.method ? undefined : `the reference would mean another overload of \`${name}\``;
}

function meaningOfQualifier({ qualifier }: ReferenceForm, creation: Creation, types: TypeQuestions): Receiver {
  if (qualifier === "this")
    return { kind: "value", type: (types.declared(creation.body!) as ClassInfo).enclosingClass!.thisType };
  return "source" in qualifier
    ? { kind: "value", type: types.of(qualifier) as Type }
    : { kind: "type", type: qualifier as Type };
}

function differenceAsFunction(creation: Creation, form: FunctionForm, before: TypeQuestions): Difference | undefined {
  const implemented = interfaceOf(creation, before);
  if (implemented.unknown) return implemented;
  const hypothesis = { functions: new Map([[creation, form]]) };
  const after = suppose(before, hypothesis);
  const calls = callsAround(creation);
  const difference =
    differenceInCalls(calls, before, after, "with a lambda, the compiler") ??
    doubtAboutSelfBounds(calls, before, hypothesis) ??
    returnedDiamonds(methodOf(creation))
      .map((result) => doubtAboutAnonymousDiamond(result, calls, before))
      .find(Boolean);
  if (difference) return difference;
  const type = after.of(creation);
  if (type.unknown && !isError(type)) return type;
  if (type.unknown || type.declaration !== implemented.declaration)
    return `a lambda would not be a \`${implemented.name}\` here`;
  return differenceInSignature(methodOf(creation), type, before);
}

function returnedDiamonds(method: Node<"MethodDeclaration">): Creation[] {
  return method.find("ObjectCreationExpression").filter((creation) => {
    if (!hasDiamond(creation)) return false;
    const { parent } = inferredWith(creation);
    return parent!.kind === "ReturnStatement" && parent.closest("MethodDeclaration") === method;
  });
}

function interfaceOf(creation: Creation, types: TypeQuestions): JavaType {
  return (types.declared(creation.body!) as ClassInfo).supertypes.at(-1)!;
}

function methodOf(creation: Creation): Node<"MethodDeclaration"> {
  return creation.body!.child("MethodDeclaration")!;
}

/** A cast has the interface for its type, where the `new` had the anonymous class with all its members. */
function differenceAsInterface(creation: Creation, types: TypeQuestions): Difference | undefined {
  const whole = inferredWith(creation);
  const calls = callsAround(creation);
  const hasTarget = isExpression(whole) && types.expected(whole) !== undefined;
  if (calls.length === 0)
    return hasTarget || whole.parent!.kind === "CastExpression"
      ? undefined
      : "there is no target type for a lambda here";

  const anonymous = types.declared(creation.body!);
  const isAnonymous = (part: Type): boolean => part.kind === "class" && part.symbol === anonymous;
  for (const node of calls) {
    const call = types.call(node);
    if (call.unknown) return call;
    if (typesOf(call).some((type) => hasPart(type as Type, isAnonymous)))
      return `\`${nameOf(call)}\` infers the anonymous class itself as a type argument`;
  }
  return undefined;
}
