import { parseRegExpLiteral, type AST } from "@eslint-community/regexpp";
import { WordSearch, type Span } from "../syntax/index.js";

/** Gives the first match that starts at `from` or later. */
export type Search = (code: string, from: number) => Span | undefined;

/** Beyond this many, a search for each opening takes longer than one for the whole expression. */
const MOST_OPENINGS = 5;

type Mentions = readonly (string | RegExp)[];

const searchesByMentions = new WeakMap<Mentions, readonly Search[]>();

/**
 * Searches that together find what the mentions match. A regular expression reads code several times slower than
 * a `WordSearch`, so where its matches must open with one of a few words it is tried only at those.
 */
export function searchesFor(mentions: Mentions): readonly Search[] {
  let searches = searchesByMentions.get(mentions);
  if (!searches) searchesByMentions.set(mentions, (searches = mentions.flatMap(makeSearches)));
  return searches;
}

function makeSearches(mention: string | RegExp): Search[] {
  if (typeof mention === "string") return [searchAt(mention, (_, start) => start + mention.length)];
  const flags = mention.flags.replace(/[gy]/g, "");
  const openings = [...new Set(openingsOf(mention))];
  if (openings.includes("") || openings.length > MOST_OPENINGS)
    return [searchEverywhere(new RegExp(mention.source, `${flags}g`))];
  const sticky = new RegExp(mention.source, `${flags}y`);
  const endOfMatch = (code: string, start: number): number | undefined => {
    sticky.lastIndex = start;
    return sticky.test(code) ? sticky.lastIndex : undefined;
  };
  return openings.map((opening) => searchAt(opening, endOfMatch));
}

function searchEverywhere(pattern: RegExp): Search {
  return (code, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(code);
    return match ? { start: match.index, end: pattern.lastIndex } : undefined;
  };
}

function searchAt(opening: string, endOfMatch: (code: string, start: number) => number | undefined): Search {
  const search = new WordSearch(opening);
  return (code, from) => {
    for (let start = search.indexIn(code, from); start >= 0; start = search.indexIn(code, start + 1)) {
      const end = endOfMatch(code, start);
      if (end !== undefined) return { start, end };
    }
    return undefined;
  };
}

/** Each match begins with one of these. The empty string stands for anything. */
function openingsOf(pattern: RegExp): string[] {
  if (pattern.ignoreCase) return [""];
  try {
    return parseRegExpLiteral(pattern).pattern.alternatives.flatMap(openingsOfAlternative);
  } catch {
    // The syntax is newer than the library.
    return [""];
  }
}

function openingsOfAlternative({ elements }: AST.Alternative): string[] {
  let word = "";
  for (const element of elements) {
    if (element.type === "Assertion") continue;
    const isPlainGroup = element.type === "CapturingGroup" || (element.type === "Group" && !element.modifiers);
    if (isPlainGroup && word === "") return element.alternatives.flatMap(openingsOfAlternative);
    if (element.type !== "Character" || element.value > 0x7f) break;
    word += String.fromCharCode(element.value);
  }
  return [word];
}
