import type { Expression, Node } from "../../syntax/index.js";
import { holderOf } from "../flow/variable-uses.js";
import type { JavaType, MethodSymbol } from "../type-questions.js";
import type { Change } from "./effect-questions.js";
import { isJdkClass } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { originsOf } from "./origins.js";

const READERS = ["get(int)", "elementAt(int)", "size()", "iterator()", "listIterator()", "listIterator(int)"];
/** By the method that is called with the first or the last index. */
const AT_ENDS = new Map([
  ["get", ["getFirst()", "getLast()"]],
  ["remove", ["remove(int)", "removeFirst()", "removeLast()"]],
]);
const MAP_READERS = ["get(java.lang.Object)"];

/**
 * A collection that comes from a class with its own methods for reading may give other elements to each way of reading
 * it. The class that the first of the `origins` is declared with is left to the transform, which knows its methods.
 */
export function changeByOwnClass(origins: readonly Node[], known: Knowledge): Change | undefined {
  const collection = origins[0] as Expression;
  const atEnd = methodsAtEnd(collection);
  const declared = known.types.of(collection).erasure();
  // `getFirst` and `getLast` go round `get` in the JDK's lists, which is worth the cost of looking at the callers.
  for (const origin of atEnd.length > 0 ? originsOf(collection, known, true) : origins) {
    const type = known.types.of(origin);
    if (type.unknown || type.kind !== "class" || isJdkClass(type.name)) continue;
    if (origin.kind !== "ObjectCreationExpression" && type.erasure().isSameAs(declared).yes) continue;
    const own = ownReaderOf(type, atEnd, known);
    if (!own) continue;
    const owner = own.owner.name ? `\`${own.owner.name.split(".").at(-1)!}\`` : "an anonymous collection";
    return { certain: false, reason: `${owner} has its own \`${own.name}()\`` };
  }
  return undefined;
}

/** The further methods that matter for a `get` or `remove` with the index `0` or `… - 1`. */
function methodsAtEnd(list: Expression): readonly string[] {
  const call = holderOf(list);
  if (call.kind !== "MethodInvocation") return [];
  const [index] = call.arguments.children;
  const isAtEnd = index !== undefined && !index.contains(list) && /^\(*0\)*$|-\s*1[\s)]*$/.test(index.text);
  return (isAtEnd && AT_ENDS.get(call.name.text)) || [];
}

function ownReaderOf(type: JavaType, atEnd: readonly string[], { types }: Knowledge): MethodSymbol | undefined {
  const isMap = type.isSubtypeOf("java.util.Map").yes;
  if (!isMap && !type.isSubtypeOf("java.util.Collection").yes) return undefined;
  const readers = isMap ? MAP_READERS : [...READERS, ...atEnd];
  return readers
    .flatMap((signature) => {
      const methods = types.methodsOf(type, signature.split("(")[0]!);
      return "unknown" in methods
        ? []
        : methods.filter((it) => `${it.name}(${it.parameterTypes.join()})` === signature);
    })
    .find((method) => !isJdkClass(method.owner.name) && !method.hasModifier("abstract"));
}
