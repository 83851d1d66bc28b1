// Members that an annotation processor may add. Its configuration is not read, so their existence is not certain. But
// the input compiles: where nothing else could go by the name, the usual member is the one that is meant.
import { undecided, type Undecided } from "../model/undecided.js";
import type { ClassInfo } from "./class-symbol.js";
import { FieldInfo, MethodInfo } from "./member-symbols.js";

type Kind = "methods" | "fields" | "classes";

/** Why a class may have a member that its source does not show. */
export function generated(symbol: ClassInfo, kind: Kind, name: string): Undecided | undefined {
  const members = symbol.declared.generated;
  if (!members?.[kind]?.test(name)) return undefined;
  const member = name === "<init>" ? `a constructor of \`${symbol.simpleName}\`` : `\`${symbol.simpleName}.${name}\``;
  return undecided(`${members.generator} may generate ${member}`);
}

export function generatedField(symbol: ClassInfo, name: string): FieldInfo | Undecided | undefined {
  const doubt = generated(symbol, "fields", name);
  if (!doubt) return undefined;
  return once(symbol, `field ${name}`, () => {
    const usual = symbol.declared.generated!.usualField(name);
    return usual && hasNoRival(symbol, symbol, "fields", name) ? new FieldInfo(symbol, usual) : doubt;
  });
}

/** The only method of this name that a class has, if that is one that it or a superclass has had generated. */
export function soleGeneratedMethod(symbol: ClassInfo, name: string): MethodInfo | undefined {
  const owner = [...symbol.ancestry.classes].find((ancestor) => generated(ancestor, "methods", name));
  if (!owner || !hasNoRival(symbol, owner, "methods", name)) return undefined;
  return once(owner, `method ${name}`, () => {
    const usual = owner.declared.generated!.usualMethod(name);
    return usual && new MethodInfo(owner, usual);
  });
}

/** No supertype, class around it or static import has anything of this name, apart from what `owner` may be given. */
function hasNoRival(symbol: ClassInfo, owner: ClassInfo, kind: "methods" | "fields", name: string): boolean {
  for (let around: ClassInfo | undefined = symbol; around; around = around.enclosingClass) {
    const { gap, classes } = around.ancestry;
    // A superclass's logger is private, and so not inherited.
    const mayGenerate = (it: ClassInfo): boolean =>
      it !== owner && (kind === "methods" || it === around) && generated(it, kind, name) !== undefined;
    if (gap || [...classes].some((it) => it.declared[kind].has(name) || mayGenerate(it))) return false;
  }
  const imports = symbol.place.unit?.declarations.imports ?? [];
  return !imports.some((it) => it.kind === "static" && (it.isWildcard || it.simpleName === name));
}

const symbols = new WeakMap<ClassInfo, Map<string, unknown>>();

/** Symbols are compared by identity. */
function once<Member>(owner: ClassInfo, key: string, make: () => Member): Member {
  let known = symbols.get(owner);
  if (!known) symbols.set(owner, (known = new Map()));
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Member;
}
