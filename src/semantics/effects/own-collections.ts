import type { Node } from "../../syntax/index.js";
import type { JavaType, MethodSymbol } from "../type-questions.js";
import type { Change } from "./effect-questions.js";
import { isJdkClass } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";

const READERS = ["get(int)", "elementAt(int)", "size()", "iterator()", "listIterator()", "listIterator(int)"];

/** A collection that is created of a class with its own methods for reading may give other elements to each way of reading it. */
export function changeByOwnClass(origins: readonly Node[], known: Knowledge): Change | undefined {
  for (const origin of origins) {
    if (origin.kind !== "ObjectCreationExpression") continue;
    const own = ownReaderOf(known.types.of(origin), known);
    if (!own) continue;
    const owner = own.owner.name ? `\`${own.owner.name.split(".").at(-1)!}\`` : "an anonymous collection";
    return { certain: false, reason: `${owner} has its own \`${own.name}()\`` };
  }
  return undefined;
}

function ownReaderOf(type: JavaType, { types }: Knowledge): MethodSymbol | undefined {
  if (type.unknown || isJdkClass(type.name) || !type.isSubtypeOf("java.util.Collection").yes) return undefined;
  return READERS.flatMap((signature) => {
    const methods = types.methodsOf(type, signature.split("(")[0]!);
    return "unknown" in methods ? [] : methods.filter((it) => `${it.name}(${it.parameterTypes.join()})` === signature);
  }).find((method) => !isJdkClass(method.owner.name) && !method.hasModifier("abstract"));
}
