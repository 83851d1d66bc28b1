// JLS 18.4, in the order of javac's solver.
import { capturedVariable } from "../model/capture.js";
import { greatestLowerBound, mayHaveCommonSubtype } from "../model/greatest-lower-bound.js";
import { leastUpperBound } from "../model/least-upper-bound.js";
import { substitute } from "../model/substitution.js";
import { isSubtype } from "../model/subtyping.js";
import { TypeVariable, type Type, type WildcardType } from "../model/types.js";
import {
  instantiated,
  isBoundedByItself,
  isOpen,
  isProper,
  openVariablesIn,
  properAmong,
  type Bounds,
} from "./bounds.js";

type Step = (bounds: Bounds, variable: TypeVariable) => Type | undefined;

const fromEqual: Step = ({ equal }) => properAmong(equal)[0];

/** A capture, or a variable that equals one, is not free to be any of its bounds. */
function isCapture({ captures, equal }: Bounds): boolean {
  return captures !== undefined || equal.some((other) => isOpen(other) && other.bounds.captures !== undefined);
}

const fromLower: Step = (bounds) => {
  const types = isCapture(bounds) ? [] : properAmong(bounds.lower);
  return types.length > 0 ? leastUpperBound(types) : undefined;
};

const fromThrows: Step = ({ isThrown, upper }, { world }) => {
  const unchecked = isThrown ? world.typeNamed("java.lang.RuntimeException") : undefined;
  return unchecked && properAmong(upper).every((bound) => isSubtype(unchecked, bound)) ? unchecked : undefined;
};

const fromUpper: Step = (bounds) => {
  const types = isCapture(bounds) ? [] : properAmong(bounds.upper);
  return types.length > 0 ? greatestLowerBound(types) : undefined;
};

const fromCapture: Step = ({ captures, upper }) => {
  if (!captures || !isProper(captures)) return undefined;
  const bounds = properAmong(upper);
  return capturedVariable(instantiated(captures) as WildcardType, () =>
    greatestLowerBound([captures.world.object, ...bounds]),
  );
};

const ROUNDS: readonly (readonly Step[])[] = [
  [fromEqual],
  [fromEqual, fromLower],
  [fromEqual, fromLower, fromThrows, fromUpper, fromCapture],
];

/** The variables, and all whose instantiation theirs depends on. */
export function withDependencies(variables: readonly TypeVariable[]): Set<TypeVariable> {
  const reached = new Set(variables.filter(isOpen) as TypeVariable[]);
  for (const { bounds } of reached) {
    const { equal, lower, upper, captures } = bounds!;
    for (const other of openVariablesIn([...equal, ...lower, ...upper, ...(captures ? [captures] : [])]))
      reached.add(other);
  }
  return reached;
}

/** Instantiates the variables; false if they have no instantiation. `all` is every variable of the inference. */
export function resolve(variables: readonly TypeVariable[], all: readonly TypeVariable[]): boolean {
  while (variables.some(isOpen)) {
    // The smallest set that is closed under dependency depends on nothing outside itself.
    const sets = [...withDependencies(variables)].map((variable) => withDependencies([variable]));
    const smallest = sets.reduce((best, set) => (set.size < best.size ? set : best));
    const group = all.filter((variable) => smallest.has(variable));
    const saved = all.map(({ bounds }) => ({ ...bounds! }));
    if (resolveFromBounds(group)) continue;
    all.forEach(({ bounds }, i) => Object.assign(bounds!, saved[i]));
    if (!resolveAsFreshVariables(group)) return false;
  }
  return true;
}

function resolveFromBounds(group: readonly TypeVariable[]): boolean {
  for (let open = group; open.length > 0; open = open.filter(isOpen)) {
    let solved: [TypeVariable, Type][] = [];
    for (const steps of ROUNDS)
      if (solved.length === 0) solved = open.flatMap((variable) => firstSolution(variable, steps));
    if (solved.length === 0 || !instantiate(solved)) return false;
  }
  return true;
}

function firstSolution(variable: TypeVariable, steps: readonly Step[]): [TypeVariable, Type][] {
  for (const step of steps) {
    const type = step(variable.bounds!, variable);
    if (type) return [[variable, type]];
  }
  return [];
}

/** The bounds are checked once every variable of the round has its instantiation, since they may mention each other. */
export function instantiate(solved: readonly (readonly [TypeVariable, Type])[]): boolean {
  for (const [{ bounds }, type] of solved) bounds!.instance = type;
  return solved.every(([{ bounds }, type]) => isPossible(type) && bounds!.confirm(type));
}

function isPossible(type: Type): boolean {
  return type.kind !== "intersection" || mayHaveCommonSubtype(type.parts);
}

export function resolveAsFreshVariables(group: readonly TypeVariable[]): boolean {
  // To javac, only what is below its lower bound is below the capture of `? super X`, and no fresh variable is.
  const isOutOfReach = (bound: Type): boolean => bound.kind === "variable" && bound.lowerBound !== undefined;
  if (group.some((it) => isBoundedByItself(it) && properAmong(it.bounds!.upper).some(isOutOfReach))) return false;
  const fresh = group.map(({ bounds, world, name }) => {
    const { upper } = bounds!;
    if (upper.every(isProper)) return greatestLowerBound([world.object, ...properAmong(upper)]);
    const own = upper.filter((bound) => !isOpen(bound));
    const upperBound = (): Type =>
      greatestLowerBound([world.object, ...own.map((bound) => instantiated(substitute(bound, group, fresh)))]);
    return Object.assign(new TypeVariable(world, name, upperBound), { wildcard: world.wildcard });
  }) as Type[];
  return instantiate(group.map((variable, i) => [variable, fresh[i]!] as const));
}
