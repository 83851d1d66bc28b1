import { unsited, valueAt, type Value } from "./build-text.js";

/** The last value of an option such as `source` among javac's arguments, as that is the one that javac takes. */
export function optionAmong(name: string, args: Value[], expand: (it: Value) => Value | undefined): Value | undefined {
  const expanded = args.flatMap(wordsOf).map((word) => expand(word) ?? word);
  const words = expanded.flatMap((it) => (/[\s=]/.test(it.text) ? wordsOf(unsited(it.text)) : it));
  return words.findLast((_, index) => [`-${name}`, `--${name}`].includes(words[index - 1]?.text ?? ""));
}

/** Undefined if the build states several. */
export function soleEncoding(values: readonly (Value | undefined)[]): string | undefined {
  const names = values.flatMap((value) => value?.text || []);
  return new Set(names.map((name) => name.toLowerCase().replace(/[-_]/g, ""))).size === 1 ? names[0] : undefined;
}

function wordsOf({ text, sites: [site] }: Value): Value[] {
  const at = site && site.end - site.start === text.length ? site : undefined;
  return [...text.matchAll(/[^\s=]+/g)].map((it) =>
    at ? valueAt(at.file, at.start + it.index, it[0]) : unsited(it[0]),
  );
}
