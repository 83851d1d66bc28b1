import type { Unknown } from "../answer.js";
import { CONSTRUCTOR } from "../declarations/declaration.js";
import { ABSTRACT, PUBLIC } from "../declarations/flags.js";
import { classesOf } from "../model/supertypes.js";
import type { Type } from "../model/types.js";
import { attempt } from "../model/undecided.js";
import { isInheritedBy } from "./access.js";
import type { ClassInfo } from "./class-symbol.js";
import { generated, soleGeneratedMethod } from "./generated-members.js";
import type { MethodInfo } from "./member-symbols.js";
import { isSubsignature, overrides } from "./overriding.js";
import { signatureIn } from "./signatures.js";

export interface Methods {
  readonly methods: readonly MethodInfo[];
  /** Why there may be more. Those that an unseen method may override are then left out. */
  readonly gap: Unknown | undefined;
}

/** The methods of one name that a type declares or inherits, less the overridden ones (JLS 8.4.8, 9.4.1). */
export function methodsOf(type: Type, name: string): Methods {
  const symbols = classesOf(type);
  const gap = symbols.map((symbol) => gapIn(symbol, name)).find(Boolean);
  const sole = gap && symbols.length === 1 ? soleGeneratedMethod(symbols[0]!, name) : undefined;
  if (sole) return { methods: [sole], gap: undefined };
  const find = gap ? methodsBeforeGap : memberMethods;
  if (symbols.length === 1) return { methods: find(symbols[0]!, name), gap };
  return { methods: withoutOverridden([...new Set(symbols.flatMap((symbol) => find(symbol, name)))], type), gap };
}

function methodsBeforeGap(symbol: ClassInfo, name: string): readonly MethodInfo[] {
  const owners = new Set<ClassInfo>();
  for (const ancestor of symbol.ancestry.classes) {
    if (
      ancestor !== symbol &&
      (ancestor.isInterface || (ancestor.isObject && (symbol.isInterface || symbol.ancestry.superclassGap)))
    )
      break;
    owners.add(ancestor);
    if (generated(ancestor, "methods", name)) break;
  }
  return memberMethods(symbol, name).filter(({ owner }) => owners.has(owner));
}

function gapIn(symbol: ClassInfo, name: string): Unknown | undefined {
  if (name === CONSTRUCTOR) return generated(symbol, "methods", name);
  const { gap, classes } = symbol.ancestry;
  if (gap) return gap;
  for (const ancestor of classes) {
    const doubt = generated(ancestor, "methods", name);
    if (doubt) return doubt;
  }
  return undefined;
}

function memberMethods(symbol: ClassInfo, name: string): readonly MethodInfo[] {
  if (name === CONSTRUCTOR) return symbol.declaredMethods(name);
  let methods = (symbol.memberMethods ??= new Map()).get(name);
  if (!methods) {
    const all: MethodInfo[] = [];
    for (const ancestor of symbol.ancestry.classes)
      for (const method of ancestor.declaredMethods(name)) if (isMemberOf(symbol, method)) all.push(method);
    symbol.memberMethods.set(name, (methods = withoutOverridden(all, symbol.thisType)));
  }
  return methods;
}

function isMemberOf(symbol: ClassInfo, { owner, flags, isStatic }: MethodInfo): boolean {
  if (owner === symbol) return true;
  if (owner.isInterface && isStatic) return false;
  if (owner.isObject && symbol.isInterface) return (flags & PUBLIC) !== 0;
  return isInheritedBy(symbol, flags, owner.packageName);
}

function withoutOverridden(methods: readonly MethodInfo[], site: Type): readonly MethodInfo[] {
  if (methods.every(({ owner }) => owner === methods[0]!.owner)) return methods;
  const isInterface = site.kind === "class" && site.symbol.isInterface;
  const replaces = (method: MethodInfo, other: MethodInfo): boolean => {
    if (method.arity !== other.arity || method.owner === other.owner) return false;
    // A method of a class implements that of an interface, whether or not its own class knows the interface.
    if (!isInterface && !method.owner.isInterface && other.owner.isInterface && !(method.flags & ABSTRACT))
      return (method.flags & PUBLIC) !== 0 && isSubsignature(signatureIn(method, site), signatureIn(other, site));
    if (!isInterface && method.owner.isInterface && other.owner.isObject && other.flags & PUBLIC) return false;
    return overrides(method, other);
  };
  return methods.filter((other) => !methods.some((method) => attempt(() => replaces(method, other)) === true));
}
