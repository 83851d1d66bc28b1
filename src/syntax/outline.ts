import type { Span } from "./base-node.js";
import { Char, tableOf } from "./characters.js";
import { DeclarationHeader, IS_IN_WORD, Region } from "./declaration-header.js";
import { OffsetMap } from "./offset-map.js";
import { bytesToScan } from "./scan-buffer.js";
import { lastIndexAtMost } from "./sorted-search.js";
import { UnescapedText } from "./unicode-escapes.js";

/** Brackets nested deeper than this are refused: no compiler survives them either. */
const MAX_NESTING = 500;

/** The body of a method, constructor or initializer, braces included, as offsets into the original text. */
export interface Body extends Span {
  readonly codeStart: number;
  readonly codeEnd: number;
}

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

const LITERAL = /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
/** A zero ends the bytes to scan, but may also stand among them. */
const IS_LANDMARK = tableOf(/[/"'{}()\0]/);
const IS_BLANK = tableOf(/[^\0!-\xff]/);
/** For each bracket that is open, its offset and the region around it. */
const openers = new Int32Array(MAX_NESTING);
const outerRegions = new Uint8Array(MAX_NESTING);

/**
 * What one quick scan tells about a file without parsing it: its code with the comments cut out, its top-level
 * names and where its bodies lie. Most files of a run need no more than this.
 */
export class Outline {
  readonly bodies: Body[] = [];
  readonly topLevelNames: string[] = [];
  readonly commentStarts: readonly number[];
  readonly commentEnds: readonly number[];
  readonly hasEscapes: boolean;
  /** An unbalanced bracket, an unclosed literal or comment, or nesting past the limit. */
  fault: Fault | undefined = undefined;

  private readonly unescaped: UnescapedText;
  /** Of the comments, in the unescaped text. */
  private readonly cutStarts: number[] = [];
  private readonly cutEnds: number[] = [];
  private readonly hasReturns: boolean;
  private knownCode: string | undefined = undefined;
  /** It covers the code up to `mappedCode`, and grows as it is asked. */
  private readonly codeToText = new OffsetMap();
  private mappedComments = 0;
  private mappedCode = 0;

  constructor(readonly text: string) {
    const unescaped = (this.unescaped = new UnescapedText(text));
    this.hasEscapes = unescaped.hasEscapes;
    this.hasReturns = unescaped.text.includes("\r");
    this.scan(unescaped.text);
    const inOriginal = (offsets: number[]): number[] =>
      unescaped.text === text ? offsets : offsets.map((offset) => unescaped.toOriginal(offset));
    this.commentStarts = inOriginal(this.cutStarts);
    this.commentEnds = inOriginal(this.cutEnds);
  }

  /** The text with each comment replaced by one space. */
  get code(): string {
    return (this.knownCode ??= this.codeBetween(0, this.text.length));
  }

  /** The part of `code` between two offsets of the text, neither of which lies inside a comment. */
  codeBetween(start: number, end: number): string {
    const { cutStarts, cutEnds, unescaped } = this;
    const { text } = unescaped;
    const stretches: string[] = [];
    let from = unescaped.fromOriginal(start);
    // A final Ctrl-Z is ignored (JLS 3.5).
    const to = Math.min(unescaped.fromOriginal(end), text.length - Number(text.endsWith("\x1a")));
    let index = lastIndexAtMost(cutStarts, from - 1) + 1;
    for (; index < cutStarts.length && cutStarts[index]! < to; from = cutEnds[index++]!)
      stretches.push(text.slice(from, cutStarts[index]));
    stretches.push(text.slice(from, to));
    return stretches.join(" ");
  }

  /** Where an offset into `code` lies in the original text. */
  toTextOffset(codeOffset: number): number {
    const { codeToText, cutStarts, cutEnds } = this;
    for (; this.mappedComments < cutEnds.length && this.mappedCode <= codeOffset; this.mappedComments++) {
      const index = this.mappedComments;
      this.mappedCode += cutStarts[index]! - (index === 0 ? 0 : cutEnds[index - 1]!) + 1;
      codeToText.add(this.mappedCode, cutEnds[index]!);
    }
    return this.unescaped.toOriginal(codeToText.map(codeOffset));
  }

  /** The code with every string and character literal emptied. */
  codeWithoutLiterals(): string {
    return this.code.replace(LITERAL, '""');
  }

  /** The body that holds this offset of the text. */
  bodyAt(offset: number): Body | undefined {
    const { bodies } = this;
    let low = 0;
    for (let high = bodies.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (bodies[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return low < bodies.length && bodies[low]!.start <= offset ? bodies[low] : undefined;
  }

  private scan(text: string): void {
    const { length } = text;
    const bytes = bytesToScan(text);
    const header = new DeclarationHeader(text, bytes);
    const isLandmark = IS_LANDMARK;
    const isBlank = IS_BLANK;
    let region = Region.Members as Region;
    let depth = 0;
    let cut = 0;
    let bodyCodeStart = 0;

    for (let at = 0; at < length; at++) {
      if (region > Region.EnumConstants) while (isLandmark[bytes[at]!] === 0) at++;
      else while (isBlank[bytes[at]!] === 1) at++;
      const char = bytes[at]!;
      if (isLandmark[char] === 0) {
        if (IS_IN_WORD[char] === 1) at = header.readWord(at) - 1;
        else if (char !== Char.Semicolon) header.readSign(char);
        else {
          region = Region.Members;
          header.reset();
        }
      } else if (char === Char.OpenParenthesis || char === Char.OpenBrace) {
        if (depth === MAX_NESTING) return void this.fail(at, `brackets are nested more than ${MAX_NESTING} deep`);
        openers[depth] = at;
        outerRegions[depth++] = region;
        if (region <= Region.EnumConstants) header.readSign(char);
        region = char === Char.OpenBrace && region === Region.Members ? header.opens : Region.Other;
        if (region === Region.Other) continue;
        if (region === Region.Body) bodyCodeStart = at - cut;
        else if (depth === 1) this.topLevelNames.push(header.className!);
        header.reset();
      } else if (char === Char.CloseParenthesis || char === Char.CloseBrace) {
        const expected = char === Char.CloseBrace ? Char.OpenBrace : Char.OpenParenthesis;
        if (depth === 0 || bytes[openers[--depth]!] !== expected)
          return void this.fail(at, `unexpected \`${text[at]}\``);
        const outer: Region = outerRegions[depth]!;
        if (region === Region.Body) this.recordBody(openers[depth]!, at + 1, bodyCodeStart, at + 1 - cut);
        if (region !== Region.Other) header.reset();
        else if (outer <= Region.EnumConstants) header.readSign(Char.CloseParenthesis);
        region = outer;
      } else if (char === Char.Slash) {
        const end = this.endOfComment(text, at, bytes[at + 1]!);
        if (end < 0) continue;
        cut += end - at - 1;
        this.cutStarts.push(at);
        this.cutEnds.push(end);
        at = end - 1;
      } else if (char !== 0) at = this.endOfLiteral(text, bytes, at) - 1;
    }
    if (depth > 0) this.fail(openers[depth - 1]!, `this \`${text[openers[depth - 1]!]}\` is never closed`);
  }

  private recordBody(start: number, end: number, codeStart: number, codeEnd: number): void {
    const { unescaped } = this;
    this.bodies.push({ start: unescaped.toOriginal(start), end: unescaped.toOriginal(end), codeStart, codeEnd });
  }

  private endOfComment(text: string, slash: number, next: number): number {
    if (next === Char.Slash) return this.endOfLine(text, slash);
    if (next !== Char.Asterisk) return -1;
    // Documentation has an asterisk on every line, but few slashes.
    for (let at = text.indexOf("/", slash + 3); at >= 0; at = text.indexOf("/", at + 1))
      if (text.charCodeAt(at - 1) === Char.Asterisk) return at + 1;
    return this.fail(slash, "this comment is never closed");
  }

  private endOfLine(text: string, from: number): number {
    let at = this.hasReturns ? from : text.indexOf("\n", from);
    if (at < 0) return text.length;
    while (at < text.length && text.charCodeAt(at) !== Char.LineFeed && text.charCodeAt(at) !== Char.Return) at++;
    return at;
  }

  private endOfLiteral(text: string, bytes: Uint8Array, start: number): number {
    const quote = bytes[start];
    const isBlock = quote === Char.Quote && bytes[start + 1] === quote && bytes[start + 2] === quote;
    for (let at = start + (isBlock ? 3 : 1), { length } = text; at < length; at++) {
      const char = bytes[at];
      if (char === Char.Backslash) at++;
      else if (char === quote && !isBlock) return at + 1;
      else if (char === quote && text.startsWith('"""', at)) return at + 3;
      else if ((char === Char.LineFeed || char === Char.Return) && !isBlock) break;
    }
    return this.fail(start, "this literal is never closed");
  }

  /** Gives the end of the text, where the scan stops. */
  private fail(offset: number, message: string): number {
    this.fault ??= { offset: this.unescaped.toOriginal(offset), message };
    return this.unescaped.text.length;
  }
}
