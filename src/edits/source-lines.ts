import { Char, lastIndexAtMost, type Source, type Span } from "../syntax/index.js";

const BLANKS = /[ \t\f]*/y;
/** Past this length, a map of all lines costs less than walking along one again and again. */
const LONG_LINE = 400;
const SHORT_REST = new RegExp(`[^\\r\\n]{0,${LONG_LINE}}`, "y");

/** Questions about the lines of one text. */
export class SourceLines {
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  startOf(offset: number): number {
    const { text } = this;
    // Between CR and LF the line has not ended yet.
    const from = text[offset - 1] === "\r" && text[offset] === "\n" ? offset - 1 : offset;
    for (let at = from; at > offset - LONG_LINE; at--) {
      const char = at > 0 ? text.charCodeAt(at - 1) : Char.LineFeed;
      if (char === Char.LineFeed || char === Char.Return) return at;
    }
    return offset - this.source.positionOf(offset).column + 1;
  }

  /** Where the line's terminator begins. */
  endOf(offset: number): number {
    SHORT_REST.lastIndex = offset;
    if (!SHORT_REST.test(this.text)) return this.text.length;
    if (SHORT_REST.lastIndex < offset + LONG_LINE) return SHORT_REST.lastIndex;
    const ends = this.source.derived(lineEndsOf);
    return ends[lastIndexAtMost(ends, offset) + 1] ?? this.text.length;
  }

  nextStart(offset: number): number {
    const end = this.endOf(offset);
    return Math.min(end + (this.text.startsWith("\r\n", end) ? 2 : 1), this.text.length);
  }

  /** The terminator of this line or, on the last line, of the first. */
  terminatorAt(offset: number): string | undefined {
    const of = (at: number): string => this.text.slice(this.endOf(at), this.nextStart(at));
    return of(offset) || of(0) || undefined;
  }

  afterBlanks(offset: number): number {
    BLANKS.lastIndex = offset;
    return BLANKS.test(this.text) ? BLANKS.lastIndex : offset;
  }

  beforeBlanks(offset: number): number {
    while (offset > 0 && " \t\f".includes(this.text[offset - 1]!)) offset--;
    return offset;
  }

  beginsLine(offset: number): boolean {
    return isBoundary(this.text[this.beforeBlanks(offset) - 1]);
  }

  endsLine(offset: number): boolean {
    return isBoundary(this.text[this.afterBlanks(offset)]);
  }

  indentAt(offset: number): string {
    const start = this.startOf(offset);
    return this.text.slice(start, this.afterBlanks(start)).replace(/^.*\f/, "");
  }

  /** The line that holds the offset, trimmed. */
  contentAt(offset: number): string {
    return this.text.slice(this.startOf(offset), this.endOf(offset)).trim();
  }

  /** Where a span's lines are measured from: its first line, or its last if that closes a brace. */
  framingLines({ start, end }: Span): number[] {
    const closesBrace = end > start && this.text[this.afterBlanks(this.startOf(end))] === "}";
    return closesBrace && this.startOf(end) > start ? [start, end] : [start];
  }
}

function lineEndsOf({ text }: Source): number[] {
  return Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
}

function isBoundary(char: string | undefined): boolean {
  return char === undefined || char === "\n" || char === "\r";
}
