// The compile-time declaration of a method reference (JLS 15.13.1).
import { CONSTRUCTOR } from "../declarations/declaration.js";
import { NONE } from "../declarations/type-reference.js";
import { receiverOf, siteOf, type Receiver } from "../expressions/receivers.js";
import { capture } from "../model/capture.js";
import { erasure } from "../model/substitution.js";
import { isSubtype } from "../model/subtyping.js";
import { asSuper, withoutVariables } from "../model/supertypes.js";
import type { Type } from "../model/types.js";
import { undecided } from "../model/undecided.js";
import { typed, type ReferenceArgument } from "./arguments.js";
import { lookupAt } from "./call-sites.js";
import { constructorOverloads, memberOverloads } from "./candidates.js";
import { resolveOverload, type Overloads } from "./overloads.js";
import type { Candidate, Selection } from "./selection.js";

function qualifierOf({ node, form: { qualifier }, typer }: ReferenceArgument): Receiver {
  const receiver: Receiver = "source" in qualifier ? receiverOf(node, qualifier, typer) : qualifier;
  if (receiver.type.unknown) throw undecided(receiver.type);
  return receiver;
}

function overloadsOf(reference: ReferenceArgument, receiver: Receiver, arity?: number): Overloads {
  const { node, form, typer } = reference;
  const { world } = typer;
  const written = lookupAt(node, typer, arity);
  const lookup = node.kind === "MethodReference" ? written : { ...written, typeArguments: NONE };
  const { type } = receiver;
  if (form.name !== "new") return memberOverloads(receiver, siteOf(node, type, typer), form.name, lookup);
  if (type.kind !== "array") {
    const isDiamond = type.kind === "class" && type.isRaw;
    return constructorOverloads(type, { isDiamond, isForSubclass: false }, lookup);
  }
  // An array has no constructor to name; that of Object stands in for it.
  const method = world.object.symbol.declaredMethods(CONSTRUCTOR)[0]!;
  const signature = {
    typeParameters: NONE,
    parameterTypes: [world.primitives.int],
    returnType: type,
    thrownTypes: NONE,
  };
  return { candidates: [{ method, signature }], gap: undefined };
}

/** The one method that the reference can mean, whatever its target. As in javac, a raw qualifier makes it inexact. */
export function exactMethod(reference: ReferenceArgument): Candidate | undefined {
  const receiver = qualifierOf(reference);
  const { candidates, gap } = overloadsOf(reference, receiver);
  if (gap) throw undecided(gap);
  const [only] = candidates;
  const isRaw = receiver.kind === "type" && receiver.type.kind === "class" && receiver.type.isRaw;
  return candidates.length === 1 && !isRaw && !only!.method.isVarargs && only!.signature.typeParameters.length === 0
    ? only
    : undefined;
}

function takesReceiver({ method }: Candidate, receiver: Receiver): boolean {
  return receiver.kind === "type" && method.kind === "method" && !method.isStatic;
}

/** Whether some method of the name could take this many arguments (JLS 15.12.2.1). */
export function mayTakeArity(reference: ReferenceArgument, arity: number): boolean {
  const receiver = qualifierOf(reference);
  const { candidates, gap } = overloadsOf(reference, receiver);
  if (gap) throw undecided(gap);
  return candidates.some((candidate) => {
    const given = takesReceiver(candidate, receiver) ? arity - 1 : arity;
    const declared = candidate.signature.parameterTypes.length;
    return given >= 0 && (candidate.method.isVarargs ? given >= declared - 1 : given === declared);
  });
}

/** The parameter types may hold inference variables only if the reference is exact. Undefined if nothing fits. */
export function selectReferenced(reference: ReferenceArgument, parameterTypes: readonly Type[]): Selection | undefined {
  const receiver = qualifierOf(reference);
  const [first, ...rest] = parameterTypes;
  const exact = exactMethod(reference);
  if (exact) {
    const isUnbound = takesReceiver(exact, receiver);
    if (isUnbound ? !first || !isSubtype(first, receiver.type) : receiver.kind !== "type" && exact.method.isStatic)
      return undefined;
    const args = (isUnbound ? rest : parameterTypes).map(typed);
    return args.length === exact.signature.parameterTypes.length ? { ...exact, args, phase: "loose" } : undefined;
  }

  const search = (on: Receiver, types: readonly Type[]): Selection | undefined =>
    resolveOverload(overloadsOf(reference, on, types.length), types.map(capture).map(typed), reference.typer);
  const bound = search(receiver, parameterTypes);
  if (reference.form.name === "new") return bound;
  if (receiver.kind !== "type") return bound?.method.isStatic ? undefined : bound;
  const site = first && receiverTypeFor(first, receiver.type);
  const unbound = site && search({ kind: "type", type: site }, rest);
  if (bound?.method.isStatic) return unbound && !unbound.method.isStatic ? undefined : bound;
  return unbound?.method.isStatic ? undefined : unbound;
}

/** A raw qualifier takes its type arguments from the first parameter. */
function receiverTypeFor(first: Type, qualifier: Type): Type | undefined {
  if (!isSubtype(erasure(first), erasure(qualifier))) return undefined;
  if (qualifier.kind !== "class" || !qualifier.isRaw) return qualifier;
  return asSuper(capture(withoutVariables(first)), qualifier.symbol);
}
