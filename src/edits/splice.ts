import { lastIndexAtMost, type Span } from "../syntax/index.js";
import { textOf, type Chunk } from "./fragment.js";

/** A laid-out edit: this span of the text gives way to these chunks. */
export interface Splice extends Span {
  readonly chunks: readonly Chunk[];
  readonly author?: string;
}

export function plainSplice({ start, end }: Span, text: string): Splice {
  return { start, end, chunks: text === "" ? [] : [{ kind: "text", text }] };
}

export function replacementOf(splice: Splice): string {
  let text = "";
  for (const chunk of splice.chunks) text += textOf(chunk);
  return text;
}

/** In the order of the text. At one place insertions come first, in the order given. */
export function inOrder<Item extends Span>(splices: readonly Item[]): Item[] {
  return splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** The splices must be in order and apart. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const pieces: string[] = [];
  let from = 0;
  for (const splice of splices) {
    pieces.push(text.slice(from, splice.start), replacementOf(splice));
    from = splice.end;
  }
  pieces.push(text.slice(from));
  return pieces.join("");
}

/** Where each splice's text lies once all are applied. */
export function spansAfter(splices: readonly Splice[]): Span[] {
  let growth = 0;
  return splices.map((splice) => {
    const start = splice.start + growth;
    const { length } = replacementOf(splice);
    growth += length - (splice.end - splice.start);
    return { start, end: start + length };
  });
}

/** Where the offsets lie once the splices are applied. One that is replaced goes to the start of what replaces it. */
export function offsetsAfter(offsets: readonly number[], splices: readonly Splice[]): number[] {
  const starts = splices.map(({ start }) => start);
  const spans = spansAfter(splices);
  return offsets.map((offset) => {
    const index = lastIndexAtMost(starts, offset);
    if (index < 0) return offset;
    return offset < splices[index]!.end ? spans[index]!.start : spans[index]!.end + offset - splices[index]!.end;
  });
}
