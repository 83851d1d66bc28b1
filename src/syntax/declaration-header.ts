import { Char, tableOf } from "./characters.js";
import { detached } from "./detached.js";
import { decodeEscapes } from "./unicode-escapes.js";

/** What a pair of brackets holds. */
export enum Region {
  Members,
  EnumConstants,
  Body,
  Other,
}

/** A backslash begins a Unicode escape. */
export const IS_IN_WORD = tableOf(/[\w$\\\x80-\xff]/);

const KEYWORDS = ["class", "interface", "enum", "record", "default", "module", "open", "instanceof"];
/** For each byte, a bit for the length of each keyword that begins with it. */
const KEYWORD_LENGTHS = new Int32Array(256);
for (const keyword of KEYWORDS) KEYWORD_LENGTHS[keyword.charCodeAt(0)]! |= 1 << keyword.length;
const CLASS_KEYWORDS = KEYWORDS.slice(0, 4);

/** Follows the text before a brace among a class's members, to guess what the brace opens. */
export class DeclarationHeader {
  /** The name of the class that it declares. */
  className: string | undefined = undefined;
  private region = Region.Body;
  private hasValue = false;
  private isModule = false;
  /** The last word, if it is a keyword; or else the last sign. Empty at the start. */
  private previous: string | Char = "";

  constructor(
    private readonly text: string,
    private readonly bytes: Uint8Array,
  ) {}

  get opens(): Region {
    return this.hasValue || this.isModule ? Region.Other : this.region;
  }

  reset(): void {
    this.className = undefined;
    this.region = Region.Body;
    this.hasValue = this.isModule = false;
    this.previous = "";
  }

  readSign(char: Char): void {
    if (char === Char.Equals) this.hasValue = true;
    else if (char === Char.OpenParenthesis) this.isModule = false;
    this.previous = char;
  }

  /** Gives the end of the word. */
  readWord(start: number): number {
    const { text, bytes, previous } = this;
    const isInWord = IS_IN_WORD;
    let end = start + 1;
    while (isInWord[bytes[end]!] === 1) end++;
    const mayBeKeyword = previous !== Char.Dot && (KEYWORD_LENGTHS[bytes[start]!]! >> (end - start)) & 1;
    const keyword = mayBeKeyword ? this.keywordAt(start, end) : undefined;
    this.previous = keyword ?? Char.Space;
    if (typeof previous === "number") {
      // The default value of an annotation's element may be in braces.
      if (keyword === "default" && (previous === Char.CloseParenthesis || previous === Char.CloseBracket))
        this.hasValue = true;
    } else if (previous === "" || previous === "open") this.isModule = keyword === "module";
    else if (this.className === undefined && keyword !== "instanceof" && CLASS_KEYWORDS.includes(previous)) {
      this.className = decodeEscapes(detached(text.slice(start, end)));
      this.region = previous === "enum" ? Region.EnumConstants : Region.Members;
    }
    return end;
  }

  private keywordAt(start: number, end: number): string | undefined {
    for (let i = 0; i < KEYWORDS.length; i++)
      if (KEYWORDS[i]!.length === end - start && this.text.startsWith(KEYWORDS[i]!, start)) return KEYWORDS[i];
    return undefined;
  }
}
