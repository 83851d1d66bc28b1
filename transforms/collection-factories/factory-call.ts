import {
  imported,
  java,
  joined,
  lines,
  type Code,
  type CodePart,
  type Comment,
  type JavaFile,
  type Node,
} from "javalift";
import { commentsEndingLine } from "../shared/line-comments.js";
import type { Contents } from "./contents.js";

/** `Map.of` has overloads up to this many pairs. */
const MAX_PAIRS = 10;
const SHORT_CALL = 50;

/** Undefined if a comment would be torn from its element. */
export function factoryCall(
  { kind, entries, listing, fillers }: Contents,
  typeArguments: readonly Node[],
  { source }: JavaFile,
): Code | undefined {
  const name = java`${imported(`java.util.${kind}`)}.${typeArguments.length > 0 && ["<", joined(typeArguments, ", "), ">"]}`;
  if (listing && entries.length > 0) {
    const inside = { start: listing.start + 1, end: listing.end - 1 };
    if (listing.kind === "ArgumentList") return java`${name}of${listing}`;
    const [first, last] = [entries[0]![0]!, entries.at(-1)![0]!];
    const elements = { start: first.start, end: last.end };
    if (source.commentsIn(inside).length > source.commentsIn(elements).length) return undefined;
    const beginsLine = /[\r\n]/.test(source.text.slice(inside.start, first.start));
    return java`${name}of(${beginsLine ? { start: inside.start, end: last.end } : elements})`;
  }
  const notes = fillers.map((filler) => commentsOn(filler));
  if (fillers.some((filler) => source.commentsIn(filler).length > 0)) return undefined;

  const takesEntries = kind === "Map" && entries.length > MAX_PAIRS;
  const rows = entries.map((entry): CodePart =>
    takesEntries ? java`${name}entry(${joined(entry, ", ")})` : joined(entry, ", "),
  );
  const method = takesEntries ? "ofEntries" : "of";
  const width = entries.flat().reduce((sum, { start, end }) => sum + end - start + 2, 0);
  const hasComments = notes.some(({ above, beside }) => above.length + beside.length > 0);
  if (!hasComments && (entries.length < 2 || (kind !== "Map" && width <= SHORT_CALL)))
    return java`${name}${method}(${joined(rows, ", ")})`;
  const closesBelow = (notes.at(-1)?.beside.length ?? 0) > 0;
  const written = rows.flatMap((row, index) => {
    const { above = [], beside = [] } = notes[index] ?? {};
    const end = index < rows.length - 1 ? "," : !closesBelow && ")";
    return [...above, [row, end, beside.map((comment) => [" ", comment])]];
  });
  const call = java`${name}${method}(
    ${lines(written)}`;
  return closesBelow ? lines([call, ")"]) : call;
}

/** The comments on the lines above a statement, and those that end its own line. */
export function commentsOn(statement: Node): Record<"above" | "beside", Comment[]> {
  const { source, parent } = statement;
  const position = parent!.parts.indexOf(statement);
  const from = parent!.parts[position - 1]!.end;
  const start = commentsEndingLine(from, source).at(-1)?.end ?? from;
  return {
    above: [...source.commentsIn({ start, end: statement.start })],
    beside: commentsEndingLine(statement.end, source),
  };
}
