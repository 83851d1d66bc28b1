// Fields and member classes, which are found by name alone and hide those above them (JLS 8.3, 8.5).
import type { Unknown } from "../answer.js";
import { undecided, Undecided } from "../model/undecided.js";
import { isInheritedBy } from "./access.js";
import type { ClassInfo } from "./class-symbol.js";
import { generated, generatedField } from "./generated-members.js";
import type { FieldInfo } from "./member-symbols.js";

export function findField(symbol: ClassInfo, name: string): FieldInfo | Undecided | undefined {
  return findMember(symbol, (each) => each.declaredField(name) ?? generatedField(each, name), []);
}

export function findMemberClass(symbol: ClassInfo, name: string): ClassInfo | Undecided | undefined {
  const declared = (each: ClassInfo): ClassInfo | Undecided | undefined => {
    const member = each.declaredClass(name);
    return member?.unknown ? undecided(member) : (member ?? generated(each, "classes", name));
  };
  return findMember(symbol, declared, []);
}

/** One that is found wins over a missing supertype beside it: if that had the name too, the use would be ambiguous. */
function findMember<Member extends FieldInfo | ClassInfo>(
  symbol: ClassInfo,
  declaredIn: (symbol: ClassInfo) => Member | Undecided | undefined,
  visited: ClassInfo[],
): Member | Undecided | undefined {
  const own = declaredIn(symbol);
  if (own) return own;
  visited.push(symbol);
  let doubt: Unknown | undefined;
  for (const parent of symbol.parents) {
    if (parent.unknown) doubt ??= parent;
    if (parent.kind !== "class" || parent.symbol.isObject || visited.includes(parent.symbol)) continue;
    const member = findMember(parent.symbol, declaredIn, visited);
    if (member instanceof Undecided) doubt ??= member;
    else if (member && isInheritedBy(symbol, member.flags, packageOf(member))) return member;
  }
  return doubt && undecided(doubt);
}

function packageOf(member: FieldInfo | ClassInfo): string {
  return ("owner" in member ? member.owner : member).packageName;
}
