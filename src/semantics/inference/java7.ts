// Java 7 infers in two steps, and the second cannot revise the first (JLS SE 7, 15.12.2.7 and 15.12.2.8).
import { greatestLowerBound } from "../model/greatest-lower-bound.js";
import { leastUpperBound } from "../model/least-upper-bound.js";
import type { Type, TypeVariable } from "../model/types.js";
import { isBoundedByItself, isOpen, isProper, properAmong, type Bounds } from "./bounds.js";
import { instantiate, resolveAsFreshVariables } from "./resolution.js";

export function instantiateFromArguments(variables: readonly TypeVariable[]): boolean {
  return instantiateAll(variables, ({ lower }) => {
    const types = properAmong(lower);
    return types.length > 0 ? leastUpperBound(types) : undefined;
  });
}

/** A lower bound that the target gives is not used, and a variable that is bounded by itself becomes a fresh one. */
export function instantiateFromTarget(variables: readonly TypeVariable[]): boolean {
  // No fresh variable has that lower bound, whatever the two bounds together would imply.
  if (variables.filter(isOpen).some((it) => isBoundedByItself(it) && properAmong(it.bounds.lower).length > 0))
    return false;
  const fromUpper = ({ upper }: Bounds): Type | undefined =>
    upper.every(isProper) ? greatestLowerBound(properAmong(upper)) : undefined;
  return instantiateAll(variables, fromUpper) && resolveAsFreshVariables(variables.filter(isOpen));
}

function instantiateAll(variables: readonly TypeVariable[], choose: (bounds: Bounds) => Type | undefined): boolean {
  const solved = variables.filter(isOpen).flatMap((variable): [TypeVariable, Type][] => {
    const type = properAmong(variable.bounds.equal)[0] ?? choose(variable.bounds);
    return type ? [[variable, type]] : [];
  });
  return solved.length === 0 || (instantiate(solved) && instantiateAll(variables, choose));
}
