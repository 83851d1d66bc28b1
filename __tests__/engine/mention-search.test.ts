import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { searchesFor } from "../../src/engine/mention-search.js";

function startsFound(mention: string | RegExp, code: string) {
  const starts = new Set<string>();
  for (const search of searchesFor([mention]))
    for (let found = search(code, 0); found; found = search(code, found.start + 1))
      starts.add(`${found.start}-${found.end}`);
  return [...starts].sort();
}

function startsByTryingEverywhere(pattern: RegExp, code: string) {
  const sticky = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, "")}y`);
  return Array.from({ length: code.length + 1 }, (_, start) => start)
    .flatMap((start) => ((sticky.lastIndex = start), sticky.test(code) ? [`${start}-${sticky.lastIndex}`] : []))
    .sort();
}

const code = fc.string({ unit: fc.constantFrom("e", "w", "X", "x", ".", " ", "\n", "é"), maxLength: 30, size: "max" });

const { alternatives } = fc.letrec<{ alternatives: string; element: string }>((tie) => ({
  alternatives: fc
    .array(
      fc.array(tie("element"), { maxLength: 3 }).map((elements) => elements.join("")),
      { minLength: 1, maxLength: 2 },
    )
    .map((all) => all.join("|")),
  element: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("e", "w", "X", "ew", "\\.", ".", "é", "[ew]", "\\s", "e?", "w*", "X+", "e{0}", "\\b", "^", "$"),
    fc
      .tuple(fc.constantFrom("", "?:", "?=", "?!", "?<=", "?<!"), tie("alternatives"), fc.boolean())
      .map(([kind, inner, isOptional]) => `(${kind}${inner})${isOptional && kind === "?:" ? "?" : ""}`),
  ),
}));

test("the searches for a regular expression find each of its matches and no other", () => {
  fc.assert(
    fc.property(alternatives, fc.constantFrom("", "g", "i", "m", "u", "y"), code, (source, flags, text) => {
      const pattern = new RegExp(source, flags);
      expect(startsFound(pattern, text)).toEqual(startsByTryingEverywhere(pattern, text));
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test("a string is found wherever it stands, whichever of its characters is the rarest", () => {
  fc.assert(
    fc.property(code, fc.nat(30), fc.nat(12), (text, start, length) => {
      const word = text.slice(start, start + length);
      expect(startsFound(word, text)).toEqual(startsByTryingEverywhere(new RegExp(word.replaceAll(".", "\\.")), text));
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test("an expression that opens with a few words has a search for each", () => {
  const searches = searchesFor([/\b(?:while|for)\s*\(/]);
  expect(searches.map((search) => search("awhile (); for (;;) while (a);", 0))).toEqual([
    { start: 20, end: 27 },
    { start: 11, end: 16 },
  ]);
});
