import type { Comment, Outline, Source, Span } from "../syntax/index.js";
import type { Code, CodePart } from "./code.js";
import { encloses, type Edit } from "./edit.js";

/** Knows which comments one fix carries over, and hands out each of the others once, to be kept. */
export class CommentLedger {
  private readonly settled = new Set<number>();
  /** Cut out of copied code: these are kept in the copy, not at the place that it leaves. */
  private readonly cutFromCopies = new Set<number>();

  constructor(
    private readonly source: Source,
    edits: readonly Edit[],
  ) {
    for (const { code } of edits) this.noteCopies(code);
  }

  /** The comments that would go with the edit's target. One that merely repeats another is not kept twice. */
  rescue({ target, duplicateOf }: Edit, isInCopy: boolean): Comment[] {
    const seen = new Set(duplicateOf ? this.source.commentsIn(duplicateOf).map(({ text }) => wordsOf(text)) : []);
    return this.source.commentsIn(target).filter(({ start, text }) => {
      if (!isInCopy && this.cutFromCopies.has(start)) return false;
      const isLost = !this.settled.has(start) && !seen.has(wordsOf(text));
      this.settled.add(start);
      if (isLost) seen.add(wordsOf(text));
      return isLost;
    });
  }

  private noteCopies(part: CodePart): void {
    if (!part || typeof part === "string") return;
    if (Array.isArray(part)) return part.forEach((item) => this.noteCopies(item));
    if (!("isCode" in part)) return this.noteCopy(part as Span, []);
    const { piece } = part as Code;
    if (piece.form === "copy") this.noteCopy(piece.span, piece.edits);
    else if (piece.form === "operand") this.noteCopy(piece.span, []);
    else if ("parts" in piece) this.noteCopies(piece.parts);
  }

  private noteCopy(span: Span, edits: readonly Edit[]): void {
    const cuts = edits.filter(({ action }) => action === "replace" || action === "remove");
    for (const comment of this.source.commentsIn(span))
      (cuts.some(({ target }) => encloses(target, comment)) ? this.cutFromCopies : this.settled).add(comment.start);
    for (const { code } of edits) this.noteCopies(code);
  }
}

/** The first comment of one text that the other lacks. Only white space may differ, since moved lines are indented. */
export function lostComment(before: Outline, after: Outline): string | undefined {
  const [old, now] = [commentsOf(before), commentsOf(after)];
  // Hashing all comments would cost more than the fixes, and nearly all stand in line with their old selves.
  const shift = now.length - old.length;
  const displaced = old.filter((comment, index) => comment !== now[index] && comment !== now[index + shift]);
  if (displaced.length === 0) return undefined;
  const lacking = (comments: readonly string[], kept: readonly string[]): string[] => {
    const words = new Set(kept.map(wordsOf));
    return comments.filter((comment) => !words.has(wordsOf(comment)));
  };
  const lost = lacking(
    displaced,
    now.filter((comment, index) => comment !== old[index] && comment !== old[index - shift]),
  );
  return lost.length === 0 ? undefined : lacking(lost, now)[0];
}

function commentsOf({ text, commentStarts, commentEnds }: Outline): string[] {
  return commentStarts.map((start, index) => text.slice(start, commentEnds[index]));
}

function wordsOf(comment: string): string {
  return comment.replace(/\s+/g, "");
}
