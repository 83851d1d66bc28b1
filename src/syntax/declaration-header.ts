import { Char, IS_WORD_PART } from "./characters.js";
import { detached } from "./detached.js";
import { decodeEscapes } from "./unicode-escapes.js";

/** What a pair of brackets holds. */
export enum Region {
  Members,
  EnumConstants,
  Body,
  Other,
}

const KEYWORDS = ["class", "interface", "enum", "record", "default", "module", "open", "instanceof"];
const KEYWORD_BY_INITIAL = Array.from({ length: Char.FirstBeyondAscii }, (_, code) =>
  KEYWORDS.filter((keyword) => keyword.charCodeAt(0) === code),
);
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

  constructor(private readonly text: string) {}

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
    const { text, previous } = this;
    let end = start + 1;
    for (; end < text.length; end++) {
      const char = text.charCodeAt(end);
      if (char < Char.FirstBeyondAscii && !IS_WORD_PART[char] && char !== Char.Backslash) break;
    }
    const keyword = previous === Char.Dot ? undefined : this.keywordAt(start, end);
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
    const initial = this.text.charCodeAt(start);
    if (initial >= Char.FirstBeyondAscii) return undefined;
    const keywords = KEYWORD_BY_INITIAL[initial]!;
    for (let i = 0; i < keywords.length; i++)
      if (keywords[i]!.length === end - start && this.text.startsWith(keywords[i]!, start)) return keywords[i];
    return undefined;
  }
}
