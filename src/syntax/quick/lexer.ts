import type { Span } from "../base-node.js";
import { Char, IS_WORD_PART, tableOf } from "../characters.js";
import type { Outline } from "../outline.js";
import { bytesToScan } from "../scan-buffer.js";
import { lastIndexAtMost } from "../sorted-search.js";
import { SPELLINGS, TokenType } from "../token-types.js";
import { decline } from "./declining.js";

/** The tokens of the last `tokenize`, closed by `End`. */
export let types = new Uint8Array(1 << 12);
export let starts = new Int32Array(types.length);
export let ends = new Int32Array(types.length);
let count = 0;

/** Lookahead may read this far past the last token without a test. */
const END_MARKS = 4;

const DIGITS = String.raw`\d(?:[\d_]*\d)?`;
const HEX = String.raw`[\da-f](?:[\da-f_]*[\da-f])?`;
const EXPONENT = `[+-]?${DIGITS}`;
const INTEGER = new RegExp(
  String.raw`(?:0x${HEX}|0b[01](?:[01_]*[01])?|0(?:[0-7_]*[0-7])?|(?!0)${DIGITS})l?(?![\w$.])`,
  "iy",
);
/** Digits alone are an integer, or else malformed. */
const DECIMAL = String.raw`(?![\d_]+(?![\w.]))(?:${DIGITS}\.(?:${DIGITS})?|\.?${DIGITS})(?:e${EXPONENT})?`;
const FLOATING_POINT = new RegExp(
  String.raw`(?:0x${HEX}(?:\.(?:${HEX})?)?p${EXPONENT}|${DECIMAL})[fd]?(?![\w$.])`,
  "iy",
);
/** A Unicode escape for a quote, a backslash or a line end acts as that character (JLS 3.3), and is left out here. */
const ESCAPE = /\\(?:[btnfrs"'\\]|[0-3][0-7]{2}|[0-7]{1,2}|u(?!00(?:22|27|5[cC]|0[aAdD]))[\da-fA-F]{4})/y;

/** The states of a walk through all spellings: the next is at `state * 128 + character`, and 0 is none. */
const steps = new Uint16Array(400 * Char.FirstBeyondAscii);
const typeOfState = new Uint8Array(400);
const FIRST_STATE = 1;
let stateCount = FIRST_STATE + 1;
for (const [type, spelling = ""] of SPELLINGS.entries()) {
  let state = FIRST_STATE;
  for (const char of spelling) state = steps[state * Char.FirstBeyondAscii + char.charCodeAt(0)] ||= stateCount++;
  if (spelling) typeOfState[state] = type;
}

/** What a token's first character makes of it. `Other` is a literal, or else malformed. */
enum Begins {
  Other,
  /** No keyword begins so. */
  Name,
  Word,
  /** No longer sign begins so. */
  WholeSign,
  Sign,
}

const IS_SPACE = tableOf(/[ \t\f\r\n]/);
const BEGINS = Uint8Array.from({ length: 256 }, (_, code) => {
  const char = String.fromCharCode(code);
  const spellings = SPELLINGS.filter((spelling) => spelling?.startsWith(char));
  if (/[a-z_$]/i.test(char)) return spellings.length > 0 ? Begins.Word : Begins.Name;
  if (spellings.length === 0) return Begins.Other;
  return spellings.every((spelling) => spelling === char) ? Begins.WholeSign : Begins.Sign;
});

/** Splits a stretch of a file into tokens. Each of `bodies` becomes a single one. */
export function tokenize({ text, commentStarts, commentEnds }: Outline, span: Span, bodies: readonly Span[]): void {
  const { end } = span;
  const bytes = bytesToScan(text);
  let comment = lastIndexAtMost(commentStarts, span.start - 1) + 1;
  let body = 0;
  count = 0;
  for (let at = span.start; at < end;) {
    const commentStart = comment < commentStarts.length ? Math.min(commentStarts[comment]!, end) : end;
    const bodyStart = body < bodies.length ? bodies[body]!.start : end;
    addTokens(text, bytes, at, Math.min(commentStart, bodyStart));
    if (bodyStart < commentStart) {
      add(TokenType.Body, bodyStart, (at = bodies[body++]!.end));
      while (comment < commentStarts.length && commentStarts[comment]! < at) comment++;
    } else at = commentStart < end ? commentEnds[comment++]! : end;
  }
  for (let i = 0; i < END_MARKS; i++) types[count + i] = TokenType.End;
}

/** For a stretch without comments. This is the hottest loop of a run, and small so that it is optimized early. */
function addTokens(text: string, bytes: Uint8Array, from: number, end: number): void {
  const isSpace = IS_SPACE;
  const isWordPart = IS_WORD_PART;
  const step = steps;
  for (let at = from; ;) {
    let char = bytes[at]!;
    while (isSpace[char] === 1) char = bytes[++at]!;
    if (at >= end) return;
    const start = at;
    const begins = BEGINS[char]!;
    let type = TokenType.Name;
    if (begins === Begins.Name) while (isWordPart[bytes[++at]!] === 1);
    else if (begins === Begins.Word) {
      let state = FIRST_STATE;
      do state = step[(state << 7) | char]!;
      while (isWordPart[(char = bytes[++at]!)] === 1);
      type = typeOfState[state]!;
    } else if (begins === Begins.WholeSign) {
      type = typeOfState[step[(FIRST_STATE << 7) | char]!]!;
      at++;
    } else if (begins === Begins.Sign && !(char === Char.Dot && isDigitAt(text, at + 1))) {
      let state = FIRST_STATE;
      for (let next = step[(state << 7) | char]!; next !== 0; next = step[(state << 7) | char]!) {
        state = next;
        if (++at === end || (char = bytes[at]!) >= Char.FirstBeyondAscii) break;
      }
      type = typeOfState[state] || decline();
    } else {
      at = addLiteral(text, at, end);
      continue;
    }
    add(type, start, at);
  }
}

/** Gives its end. */
function addLiteral(text: string, start: number, limit: number): number {
  const char = text.charCodeAt(start);
  let type: TokenType;
  let end: number;
  if (char === Char.Quote || char === Char.Apostrophe) {
    type = char === Char.Quote ? TokenType.String : TokenType.Character;
    end = char === Char.Quote ? endOfString(text, start) : endOfCharacter(text, start);
  } else {
    INTEGER.lastIndex = FLOATING_POINT.lastIndex = start;
    type = INTEGER.test(text) ? TokenType.Integer : FLOATING_POINT.test(text) ? TokenType.FloatingPoint : decline();
    end = (type === TokenType.Integer ? INTEGER : FLOATING_POINT).lastIndex;
  }
  add(type, start, end > limit ? decline() : end);
  return end;
}

function add(type: TokenType, start: number, end: number): void {
  if (count + END_MARKS === types.length) grow();
  types[count] = type;
  starts[count] = start;
  ends[count++] = end;
}

function isDigitAt(text: string, at: number): boolean {
  const char = text.charCodeAt(at);
  return char >= Char.Zero && char <= Char.Nine;
}

function endOfString(text: string, start: number): number {
  const isBlock = text.charCodeAt(start + 1) === Char.Quote && text.charCodeAt(start + 2) === Char.Quote;
  for (let at = start + (isBlock ? 3 : 1); at < text.length;) {
    const char = text.charCodeAt(at);
    if (char === Char.Quote && !isBlock) return at + 1;
    if (char === Char.Quote && text.startsWith('"""', at)) return at + 3;
    if (char === 0 || (!isBlock && (char === Char.LineFeed || char === Char.Return))) break;
    if (char !== Char.Backslash) at++;
    else at = isBlock && /[\r\n]/.test(text.charAt(at + 1)) ? at + 2 : endOfEscape(text, at);
  }
  return decline();
}

function endOfCharacter(text: string, start: number): number {
  const char = text.charCodeAt(start + 1);
  const last = char === Char.Backslash ? endOfEscape(text, start + 1) : start + 2;
  return char >= Char.Space && char !== Char.Apostrophe && text.charCodeAt(last) === Char.Apostrophe
    ? last + 1
    : decline();
}

function endOfEscape(text: string, backslash: number): number {
  ESCAPE.lastIndex = backslash;
  return ESCAPE.test(text) ? ESCAPE.lastIndex : decline();
}

function grow(): void {
  const [oldTypes, oldStarts, oldEnds] = [types, starts, ends];
  (types = new Uint8Array(oldTypes.length * 2)).set(oldTypes);
  (starts = new Int32Array(types.length)).set(oldStarts);
  (ends = new Int32Array(types.length)).set(oldEnds);
}
