import type { Span } from "./base-node.js";
import { Char, IS_WORD_PART, tableOf } from "./characters.js";
import { DeclarationHeader, Region } from "./declaration-header.js";
import { OffsetMap } from "./offset-map.js";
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
const IS_LANDMARK = tableOf(/[/"'{}()]/);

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
    if (this.knownCode !== undefined) return this.knownCode;
    const { cutStarts, cutEnds } = this;
    const { text } = this.unescaped;
    const stretches = cutStarts.map((start, index) => text.slice(index === 0 ? 0 : cutEnds[index - 1], start));
    // A final Ctrl-Z is ignored (JLS 3.5).
    stretches.push(text.slice(cutEnds.at(-1) ?? 0, text.endsWith("\x1a") ? -1 : undefined));
    return (this.knownCode = stretches.join(" "));
  }

  /** Where an offset into `code` lies in the original text. */
  toTextOffset(codeOffset: number): number {
    const { codeToText, cutStarts, cutEnds } = this;
    for (; this.mappedComments < cutEnds.length && this.mappedCode <= codeOffset; this.mappedComments++) {
      const index = this.mappedComments;
      this.mappedCode += cutStarts[index]! - (cutEnds[index - 1] ?? 0) + 1;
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
    const openers: number[] = [];
    const outerRegions: Region[] = [];
    const header = new DeclarationHeader(text);
    let region = Region.Members as Region;
    const isLandmark = IS_LANDMARK;
    let cut = 0;
    let bodyCodeStart = 0;

    for (let at = 0, { length } = text; at < length; at++) {
      let char = text.charCodeAt(at);
      if (region > Region.EnumConstants)
        while ((char >= Char.FirstBeyondAscii || isLandmark[char] === 0) && ++at < length) char = text.charCodeAt(at);
      else while (char <= Char.Space && ++at < length) char = text.charCodeAt(at);
      if (at === length) break;
      const isAscii = char < Char.FirstBeyondAscii;
      if (!isAscii || !isLandmark[char]) {
        if (!isAscii || IS_WORD_PART[char] || char === Char.Backslash) at = header.readWord(at) - 1;
        else if (char !== Char.Semicolon) header.readSign(char);
        else {
          region = Region.Members;
          header.reset();
        }
      } else if (char === Char.Slash) {
        const end = this.endOfComment(text, at);
        if (end < 0) continue;
        cut += end - at - 1;
        this.cutStarts.push(at);
        this.cutEnds.push(end);
        at = end - 1;
      } else if (char === Char.Quote || char === Char.Apostrophe) at = this.endOfLiteral(text, at) - 1;
      else if (char === Char.OpenParenthesis || char === Char.OpenBrace) {
        if (openers.push(at) > MAX_NESTING) at = this.fail(at, `brackets are nested more than ${MAX_NESTING} deep`);
        outerRegions.push(region);
        if (region <= Region.EnumConstants) header.readSign(char);
        region = char === Char.OpenBrace && region === Region.Members ? header.opens : Region.Other;
        if (region === Region.Other) continue;
        if (region === Region.Body) bodyCodeStart = at - cut;
        else if (openers.length === 1) this.topLevelNames.push(header.className!);
        header.reset();
      } else {
        const opener = openers.pop();
        const expected = char === Char.CloseBrace ? Char.OpenBrace : Char.OpenParenthesis;
        if (opener === undefined || text.charCodeAt(opener) !== expected)
          return void this.fail(at, `unexpected \`${text[at]}\``);
        if (region === Region.Body) this.recordBody(opener, at + 1, bodyCodeStart, at + 1 - cut);
        if (region !== Region.Other) header.reset();
        else if (outerRegions[outerRegions.length - 1]! <= Region.EnumConstants) header.readSign(Char.CloseParenthesis);
        region = outerRegions.pop()!;
      }
    }
    const unclosed = openers.at(-1);
    if (unclosed !== undefined) this.fail(unclosed, `this \`${text[unclosed]}\` is never closed`);
  }

  private recordBody(start: number, end: number, codeStart: number, codeEnd: number): void {
    const { unescaped } = this;
    this.bodies.push({ start: unescaped.toOriginal(start), end: unescaped.toOriginal(end), codeStart, codeEnd });
  }

  private endOfComment(text: string, slash: number): number {
    const next = slash + 1 < text.length ? text.charCodeAt(slash + 1) : Char.Space;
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

  private endOfLiteral(text: string, start: number): number {
    const quote = text.charCodeAt(start);
    const isBlock = quote === Char.Quote && text.startsWith('"""', start);
    for (let at = start + (isBlock ? 3 : 1); at < text.length; at++) {
      const char = text.charCodeAt(at);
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
