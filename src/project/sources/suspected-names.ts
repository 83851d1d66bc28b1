import { detached } from "../../syntax/index.js";

/** Every declaration of a type matches, among much else. Without a name, a comment or an unusual letter is in the way. */
const MAY_DECLARE = /(?:class|interface|enum|record)(?=\s+([\w$]+)(?![\w$\x80-\xff])|\s*\/[*/]|\s+[\w$]*[\x80-\xff])/g;
/** This matches anywhere, and so never backtracks. */
const COMMENTS_AND_NAME = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*([\w$\x80-\xff]*)\\?/y;
/** A letter, digit or space that is written as a Unicode escape. */
const DISGUISED = /\\u+00(?:0[9acd]|2[04]|3\d|[46][1-9a-f]|[57][\da]|5f)|(?:class|interface|enum|record)\s+[\w$]*\\u/i;
/** Comments that mention a keyword on every line would be read again for each. */
const LONGEST_GAP = 2000;

export interface Suspects {
  readonly names: Set<string>;
  /** If not, only a proper reading tells all that the file declares. */
  readonly isComplete: boolean;
}

/** The names that follow a word such as `class` in a file's bytes, be it in code, a comment or a string. */
export function namesSuspectedIn(roughText: string): Suspects {
  const names = new Set<string>();
  let isComplete = !(roughText.includes("\\u") && DISGUISED.test(roughText));
  MAY_DECLARE.lastIndex = 0;
  for (let match; (match = MAY_DECLARE.exec(roughText));) {
    const name: string | undefined =
      match[1] ?? (isComplete ? nameAfterComments(roughText, MAY_DECLARE.lastIndex) : undefined);
    if (name === undefined) isComplete = false;
    else names.add(detached(name));
  }
  return { names, isComplete };
}

/** Undefined if the bytes alone do not tell. */
function nameAfterComments(roughText: string, start: number): string | undefined {
  COMMENTS_AND_NAME.lastIndex = start;
  const [passed, name] = COMMENTS_AND_NAME.exec(roughText)!;
  return passed.length > LONGEST_GAP || /[^\0-\x7f]|\\/.test(passed) ? undefined : name;
}
