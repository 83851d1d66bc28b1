export enum Char {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Apostrophe = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Asterisk = 42,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  Equals = 61,
  Backslash = 92,
  CloseBracket = 93,
  OpenBrace = 123,
  CloseBrace = 125,
  FirstBeyondAscii = 128,
}

/** For each byte, 1 if it matches. A scanner's inner loop can afford no call. */
export function tableOf(characters: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => Number(characters.test(String.fromCharCode(code))));
}

export const IS_WORD_PART = tableOf(/[\w$]/);

/** Of ASCII only. */
export function isWordPart(char: number): boolean {
  return char < Char.FirstBeyondAscii && IS_WORD_PART[char] === 1;
}
