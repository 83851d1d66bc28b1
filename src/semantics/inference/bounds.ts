import { isAssignable } from "../model/conversions.js";
import { hasPart, mapVariables } from "../model/substitution.js";
import { current, isIdentical, isSameType, isSubtype } from "../model/subtyping.js";
import { asSuper } from "../model/supertypes.js";
import type { Type, TypeVariable, WildcardType } from "../model/types.js";
import { undecided } from "../model/undecided.js";

export type BoundKind = "equal" | "lower" | "upper";

const OPPOSITE = { equal: "equal", lower: "upper", upper: "lower" } as const;
/** Incorporation need not end where bounds are recursive, so it is given up at this many for one variable. */
const MAX_BOUNDS = 200;

/** An inference variable that has no instantiation yet. */
export function isOpen(type: Type): type is TypeVariable & { readonly bounds: Bounds } {
  return type.kind === "variable" && type.bounds !== undefined && type.bounds.instance === undefined;
}

export function openVariablesIn(types: readonly Type[]): TypeVariable[] {
  const found = new Set<TypeVariable>();
  for (const type of types) hasPart(type, (part) => isOpen(part) && !found.add(part));
  return [...found];
}

/** As for `T extends Comparable<T>`. */
export function isBoundedByItself(variable: TypeVariable): boolean {
  return isOpen(variable) && openVariablesIn(variable.bounds.upper).includes(variable);
}

export function isProper(type: Type): boolean {
  return !hasPart(type, isOpen);
}

/** The type with every inference variable that has an instantiation replaced by it. */
export function instantiated(type: Type): Type {
  return mapVariables(type, current);
}

export function properAmong(types: readonly Type[]): Type[] {
  return types.filter(isProper).map(instantiated);
}

/** What is known of one inference variable. Each new bound is incorporated at once (JLS 18.3). */
export class Bounds {
  equal: readonly Type[] = [];
  lower: readonly Type[] = [];
  upper: readonly Type[] = [];
  /** An own property from the start, so that a copy of the bounds can undo an instantiation. */
  instance: Type | undefined = undefined;
  /** It stands in a `throws` clause. */
  isThrown = false;

  /** Set if it stands for the capture of this wildcard. */
  captures: WildcardType | undefined;

  constructor(
    private readonly variable: TypeVariable,
    private readonly onUnchecked: () => void,
  ) {}

  /** False if the bounds can no longer all hold. */
  add(kind: BoundKind, type: Type): boolean {
    if (type === this.variable) return true;
    if (this.captures && !isOpen(type)) return this.holdsForCapture(kind, type);
    return this.incorporate(kind, type);
  }

  incorporate(kind: BoundKind, type: Type): boolean {
    if (this[kind].some((bound) => isIdentical(bound, type))) return true;
    if (type.unknown && !type.spelling) throw undecided(type);
    if (this[kind].length >= MAX_BOUNDS) throw undecided("inference does not come to an end");
    const { equal, lower, upper } = this;
    this[kind] = [...this[kind], type];
    if (isOpen(type) && !type.bounds.incorporate(OPPOSITE[kind], this.variable)) return false;
    if (kind === "lower") return [...equal, ...upper].every((bound) => this.isBelow(type, bound));
    if (kind === "upper")
      return (
        [...equal, ...lower].every((bound) => this.isBelow(bound, type)) && upper.every((bound) => agree(bound, type))
      );
    return this.admits({ equal, lower, upper }, type);
  }

  /** Checks its instantiation against its bounds, which hands it on to the variables in them. */
  confirm(instance: Type): boolean {
    return this.admits(this, instance);
  }

  private admits({ equal, lower, upper }: Pick<Bounds, BoundKind>, type: Type): boolean {
    return (
      equal.every((bound) => isSameType(bound, type)) &&
      lower.every((bound) => this.isBelow(bound, type)) &&
      upper.every((bound) => this.isBelow(type, bound))
    );
  }

  /** javac lets a raw type satisfy a parameterized bound. */
  private isBelow(lower: Type, upper: Type): boolean {
    return isAssignable(lower, upper, { allowsBoxing: false, onUnchecked: this.onUnchecked });
  }

  /** A capture has no bounds but its own (JLS 18.3.2). */
  private holdsForCapture(kind: BoundKind, type: Type): boolean {
    const { isSuper, bound } = this.captures!;
    if (kind === "equal") return this.equal.some((known) => isIdentical(known, type));
    if (kind === "lower") return isSuper && isSubtype(type, bound!);
    const own = this.upper.filter((each) => each === bound || !isOpen(each));
    return (
      own.some((each) => isIdentical(each, type)) ||
      own.some((each) => each !== type.world.object && isSubtype(each, type)) ||
      type === type.world.object
    );
  }
}

/** Two upper bounds must give a common generic supertype the same type arguments. */
function agree(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class" || a.symbol.isObject || b.symbol.isObject) return true;
  // The rule came with Java 8.
  if (a.world.target < 8) return true;
  for (const common of a.symbol.ancestry.classes) {
    if (!common.isGeneric || !b.symbol.ancestry.classes.has(common)) continue;
    const [first, second] = [asSuper(a, common)!.args, asSuper(b, common)!.args];
    const same = first.every(
      (arg, i) => !second[i] || arg.kind === "wildcard" || second[i].kind === "wildcard" || isSameType(arg, second[i]),
    );
    if (!same) return false;
  }
  return true;
}
