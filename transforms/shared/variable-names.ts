import type { JavaFile, Node, Span } from "javalift";

/** Their own names are keywords, or say nothing. */
const CUSTOMARY: Readonly<Record<string, readonly string[]>> = {
  Object: ["element", "item", "o"],
  String: ["s", "str", "text"],
  Class: ["type", "cls"],
  Enum: ["constant"],
  Package: ["pkg"],
  Character: ["c", "ch"],
  Integer: ["value", "integer"],
  boolean: ["flag", "value"],
  Boolean: ["flag", "value"],
  char: ["c", "ch"],
  byte: ["b", "value"],
};
const VALUES = /^(short|int|long|float|double|Byte|Short|Long|Float|Double)$/;
const MAX_LENGTH = 18;

/** Names for a variable of a type as it is written, best first: `HttpURLConnection` gives `urlConnection`. */
export function namesForType(type: string): string[] {
  const simple = type.replace(/<.*>/s, "").split(".").at(-1)!.replace(/\s/g, "");
  if (simple.endsWith("]"))
    return [...(/^(byte|char)\[\]$/.test(simple) ? [simple.replace("[]", "s")] : []), "array", "values"];
  if (Object.hasOwn(CUSTOMARY, simple)) return [...CUSTOMARY[simple]!];
  if (VALUES.test(simple)) return ["value", `${simple.toLowerCase()}Value`];
  const words = wordsOf(simple.replace(/(?<=.)Impl$/, "").replace(/^[IJ](?=[A-Z][a-z])/, ""));
  const endings = words.map((_, index) => camelCase(words.slice(index)));
  const short = endings.filter((name) => name.length <= MAX_LENGTH && /^\p{L}/u.test(name));
  return short.length > 0 ? short : ["value"];
}

/** The words of a name in camel case or with underscores. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+\d*(?!\p{Ll})|\p{Lu}?[^\p{Lu}_$]+/gu) ?? [];
}

export function camelCase(words: readonly string[]): string {
  return words
    .map((word, index) => (index === 0 ? "" : word[0]!.toUpperCase()) + word.slice(index === 0 ? 0 : 1).toLowerCase())
    .join("");
}

/** The first of the names that can be declared at a place, if possible without hiding a field. */
export function bestName(names: readonly string[], at: Node, scope: Span, file: JavaFile): string {
  const isFree = (name: string): boolean => file.freshName(name, at, { scope }) === name;
  const hidesField = (name: string): boolean => file.types.lookUpVariable(name, at)?.unknown === false;
  return (
    names.find((name) => isFree(name) && !hidesField(name)) ??
    names.find(isFree) ??
    file.freshName(names[0]!, at, { scope })
  );
}
