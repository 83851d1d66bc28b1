import { isWordPart, nodeAt, WordSearch, type Node, type Source } from "../syntax/index.js";

const ESCAPED_LETTER = /\\u+00(?:24|[3-7])/;
// What stands around a name, tested at its end.
const ANYWHERE = /(?![\w$])/y;
const IN_HEADER = /(?=\s*\([^;{}]*\{)(?<![.(=!][\w$]+)/y;
const NEAR_STORE = /(?![\w$])(?:(?=[\s)]*(?:[-+*/%&|^]?=(?!=)|[<>]{2,3}=|\+\+|--|\/[*/]))|(?<=(?:\+\+|--)[^;]*))/y;

/** Listing all the words of a file costs about as much as this many searches for one. */
const SEARCHES_BEFORE_LISTING = 100;

const searchesByContext = (): Map<RegExp, Map<string, Node<"Identifier">[]>> =>
  new Map([ANYWHERE, IN_HEADER, NEAR_STORE].map((context) => [context, new Map()]));
const hasEscapedLetter = ({ text }: Source): boolean => text.includes("\\u") && ESCAPED_LETTER.test(text);

/** Every identifier in a file with this spelling. Only the bodies that hold one are parsed. */
export function identifiersSpelled(name: string, source: Source): readonly Node<"Identifier">[] {
  return matching(name, ANYWHERE, source);
}

/** Every identifier with this spelling in a node. */
export function identifiersSpelledIn(name: string, region: Node): readonly Node<"Identifier">[] {
  return region.parent ? search(name, ANYWHERE, region) : identifiersSpelled(name, region.source);
}

/** The declarations of methods with this name anywhere in a file. */
export function methodsNamed(name: string, source: Source): Node<"MethodDeclaration">[] {
  // Searching for the header leaves the bodies that merely call such a method unparsed.
  const headers = matching(name, IN_HEADER, source);
  return headers.flatMap(({ parent }) => (parent?.kind === "MethodDeclaration" ? [parent] : []));
}

/** Every identifier with this spelling that stands next to an assignment or increment operator, and perhaps others. */
export function identifiersNearStores(name: string, source: Source): readonly Node<"Identifier">[] {
  return matching(name, NEAR_STORE, source);
}

function matching(name: string, context: RegExp, source: Source): readonly Node<"Identifier">[] {
  const byName = source.derived(searchesByContext).get(context)!;
  let identifiers = byName.get(name);
  if (!identifiers) {
    const starts = byName.size < SEARCHES_BEFORE_LISTING ? undefined : (source.derived(startsByWord).get(name) ?? []);
    byName.set(name, (identifiers = search(name, context, source.root, starts)));
  }
  return identifiers;
}

function startsByWord({ root }: Source): Map<string, number[]> {
  const starts = new Map<string, number[]>();
  for (const { 0: word, index } of root.text.matchAll(/[\w$]+/g))
    if (!starts.get(word)?.push(index)) starts.set(word, [index]);
  return starts;
}

function startsOf(name: string, text: string): number[] {
  const starts: number[] = [];
  const search = new WordSearch(name);
  for (let start = search.indexIn(text, 0); start >= 0; start = search.indexIn(text, start + name.length))
    if (start === 0 || !isWordPart(text.charCodeAt(start - 1))) starts.push(start);
  return starts;
}

function search(name: string, context: RegExp, region: Node, starts?: readonly number[]): Node<"Identifier">[] {
  if (!/^[\w$]+$/.test(name) || region.source.derived(hasEscapedLetter))
    return region.find("Identifier").filter(({ text }) => text === name);
  const { text } = region;
  const found: Node<"Identifier">[] = [];
  for (const start of starts ?? startsOf(name, text)) {
    context.lastIndex = start + name.length;
    if (!context.test(text)) continue;
    const node = nodeAt(region, region.start + start);
    if (node.kind === "Identifier" && node.text === name) found.push(node);
  }
  return found;
}
