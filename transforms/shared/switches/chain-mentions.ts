import { LITERAL } from "../literal-pattern.js";

const JUMP = String.raw`\b(?:return|throw|continue|yield|break)\b`;
/** A jump's value may hold statements or a text block, and then it is known only by how it goes on after them. */
const EXIT = String.raw`(?:${JUMP}|\}\s*(?=[^\s\w{}]|instanceof)|""")(?:${LITERAL}|[^;"'])*?;`;

/** Unless its condition is plainly no constant. */
const WHILE = String.raw`while\s*\((?![^()"']*(?:\w\s*\(|\bnull\b|\+\+|--))`;
/** Unless it is a for-each loop, or tests a variable that it has just set. */
const FOR = String.raw`for\s*\((?![\w$\s.<>,?[\]]*:|\s*(?:int\s+)?(\w+)\s*=[^;"'{]*;\s*\1\b)`;
/** What may keep a branch from completing, though the branch does not end in a jump (JLS 14.22). */
const DEAD_END = String.raw`\b(?:finally\b|do\b|${WHILE}|${FOR})`;

const LOCAL_CLASS = String.raw`\b(?:class|interface|enum|record)\s|\bnew\b(?:${LITERAL}|[^;"'])*?(?:\{|""")`;
/** Outside a local class, this ends the body. */
const NEXT_MEMBER = String.raw`\}\s*(?:(?:public|protected|private)\b|$)`;
/** In characters: how far the end of a body is looked for. */
const FARTHEST_END = 4000;

/** Matches in every body in which one test with any of these words may follow another. */
export function chainMentions(words: string): RegExp[] {
  const word = String.raw`\b(?:${words})\b`;
  const lead = String.raw`\belse\s*(?:\{\s*)?|${EXIT}[\s}]*`;
  const withoutTest = String.raw`(?:${LITERAL}|(?!${word}|${LOCAL_CLASS})[^"']){0,${FARTHEST_END}}?`;
  return [
    // After `else` or a jump. The word is the rarest part, so the search is for it, and looks back from there.
    new RegExp(String.raw`${word}(?<=(?:${lead})if\s*\((?:${LITERAL}|(?!${word})[^;"'])*?${word})`),
    new RegExp(`${DEAD_END}(?!${withoutTest}${NEXT_MEMBER})`),
  ];
}
