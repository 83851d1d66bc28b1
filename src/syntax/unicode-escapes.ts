import { lastIndexAtMost } from "./sorted-search.js";

// A backslash starts an escape only after an even number of backslashes (JLS 3.3), so pairs are matched and kept.
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;
const SYNTAX_ESCAPE = /\\\\|\\u+(00(?:[2-7][0-9a-fA-F]|0[9aAcCdD]))/g;

export function decodeEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (whole, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : whole));
}

/** A file as the compiler's scanner sees it: an escape may spell a keyword, a quote or the end of a comment. */
export class UnescapedText {
  readonly text: string;
  readonly hasEscapes: boolean;
  private readonly offsets: number[] = [0];
  private readonly originals: number[] = [0];

  constructor(original: string) {
    this.hasEscapes = original.includes("\\u");
    this.text = !this.hasEscapes
      ? original
      : original.replace(SYNTAX_ESCAPE, (whole, hex: string | undefined, at: number) => {
          if (!hex) return whole;
          this.offsets.push(this.offsets.at(-1)! + at - this.originals.at(-1)! + 1);
          this.originals.push(at + whole.length);
          return String.fromCharCode(parseInt(hex, 16));
        });
  }

  fromOriginal(original: number): number {
    const index = lastIndexAtMost(this.originals, original);
    return this.offsets[index]! + original - this.originals[index]!;
  }

  toOriginal(offset: number): number {
    if (this.offsets.length === 1) return offset;
    const index = lastIndexAtMost(this.offsets, offset);
    return this.originals[index]! + offset - this.offsets[index]!;
  }
}
