import type { Colors } from "picocolors/types.js";
import { changedRanges, splitLines, type ChangedRange } from "./line-diff.js";
import { printable } from "./printable.js";
import { differingSections, type Section } from "./sections.js";

const CONTEXT_LINES = 3;

/** A string has one character for each byte. */
type Bytes = Uint8Array | string;

/**
 * A patch for `git apply` and `patch -p1`. Both work on bytes and end a line only at LF, so this does too.
 * It has no `diff --git` line: with one, git would take the paths from the repository's root, not the current folder.
 */
export function patchBetween(path: string, before: Bytes, after: Bytes): Uint8Array {
  const lines = differingSections(byteText(before), byteText(after)).flatMap((section) =>
    hunkLines(linesUpToLf(section.before), linesUpToLf(section.after), section),
  );
  const body = lines.map((line) => (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`));
  const header = `--- ${patchName(`a/${path}`)}\n+++ ${patchName(`b/${path}`)}\n`;
  return new Uint8Array(Buffer.concat([Buffer.from(header), Buffer.from(body.join(""), "latin1")]));
}

/** The same change for people to read: decoded, coloured, and with control characters made harmless. */
export function terminalDiff(path: string, original: string, output: string, colors: Colors): string {
  const paint: Record<string, (line: string) => string> = { "@": colors.cyan, "-": colors.red, "+": colors.green };
  const header = [`--- a/${path}`, `+++ b/${path}`].map((line) => colors.bold(printable(line)));
  const body = hunkLines(splitLines(original), splitLines(output)).map((line) => {
    const shown = printable(line.replace(/[\r\n]+$/, ""));
    return paint[line[0]!]?.(shown) ?? shown;
  });
  return [...header, ...body, ""].join("\n");
}

function byteText(bytes: Bytes): string {
  if (typeof bytes === "string") return bytes;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}

function linesUpToLf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** As git writes a name: quoted if it needs escapes, and ended by a tab if it has a space. */
function patchName(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\x80-\uffff]/g, (char) =>
    char === '"' || char === "\\" ? `\\${char}` : `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  return (escaped === name ? name : `"${escaped}"`) + (name.includes(" ") ? "\t" : "");
}

function hunkLines(
  oldLines: readonly string[],
  newLines: readonly string[],
  { oldLine, newLine, isLast }: Pick<Section, "oldLine" | "newLine" | "isLast"> = {
    oldLine: 0,
    newLine: 0,
    isLast: true,
  },
): string[] {
  const lines: string[] = [];
  const copy = (sign: string, from: readonly string[], start: number, end: number): void => {
    for (let index = start; index < end; index++) lines.push(sign + from[index]);
  };
  // Only a hunk at the end of the file may lack context, so no change may slide into a section's last lines.
  const end = isLast ? undefined : -CONTEXT_LINES;
  for (const hunk of groupIntoHunks(changedRanges(oldLines.slice(0, end), newLines.slice(0, end)))) {
    const [first, last] = [hunk[0]!, hunk.at(-1)!];
    const lead = Math.min(CONTEXT_LINES, first.oldStart);
    const trail = Math.min(CONTEXT_LINES, oldLines.length - last.oldEnd);
    const before = lineSpan(oldLine + first.oldStart - lead, oldLine + last.oldEnd + trail);
    lines.push(`@@ -${before} +${lineSpan(newLine + first.newStart - lead, newLine + last.newEnd + trail)} @@\n`);
    let next = first.oldStart - lead;
    for (const range of hunk) {
      copy(" ", oldLines, next, range.oldStart);
      copy("-", oldLines, range.oldStart, range.oldEnd);
      copy("+", newLines, range.newStart, range.newEnd);
      next = range.oldEnd;
    }
    copy(" ", oldLines, next, next + trail);
  }
  return lines;
}

/** Changes whose context would touch share a hunk. */
function groupIntoHunks(ranges: readonly ChangedRange[]): ChangedRange[][] {
  const hunks: ChangedRange[][] = [];
  for (const range of ranges) {
    const hunk = hunks.at(-1);
    if (hunk && range.oldStart - hunk.at(-1)!.oldEnd <= 2 * CONTEXT_LINES) hunk.push(range);
    else hunks.push([range]);
  }
  return hunks;
}

/** An empty span is named by the line before it. */
function lineSpan(start: number, end: number): string {
  return `${end === start ? start : start + 1},${end - start}`;
}
