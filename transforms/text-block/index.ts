import { defineTransform, fix, java, replace, skip, verbatim, type JavaFile, type Node, type Outcome } from "javalift";
import { charactersOf, valueOf, valueOfTextBlock, type Character } from "./characters.js";
import { contentFor } from "./content.js";

/** Beside other operands, a text block is only worth its delimiters from this many lines on. */
const MIN_LINES_IN_PART = 4;
/** A backslash or a quote as a Unicode escape takes part in the literal's own syntax (JLS 3.3). */
const ESCAPED_SYNTAX = /\\u+00(5c|22)/i;

export default defineTransform({
  id: "text-block",
  summary: "Write a string that is concatenated line by line as a text block.",
  since: 15,
  mentions: [/'\\n'\s*\+\s*"/, /\\(n|0?12)"\s*\+\s*"/, /\\(n|0?12)(?<="\s*\+\s*"(\\(r|0?15))?\\(n|0?12))/],
  visit: {
    BinaryExpression(node, file) {
      if (!isSum(node) || (isSum(node.parent!) && node.parent.left === node)) return;
      const operands = summandsOf(node);
      return runsOfLiterals(operands).flatMap((run) => convert(run, operands, file) ?? []);
    },
  },
});

function convert(literals: readonly Node[], operands: readonly Node[], file: JavaFile): Outcome | undefined {
  const pieces = literals.map(({ text }) => charactersOf(text.slice(1, -1)));
  const rows = rowsOf(literals, pieces, file);
  const lineBreaks = countBreaksBetween(pieces);
  const isWhole = literals.length === operands.length;
  if (lineBreaks < (isWhole ? 1 : MIN_LINES_IN_PART - 1)) return undefined;
  // Beside other operands it reads badly unless it holds whole lines.
  const [first, last] = [literals[0]!, literals.at(-1)!];
  if (first !== operands[0] && !beginsLine(first, /^[ \t+]*$/)) return undefined;
  if (last !== operands.at(-1) && !/\\n["']$/.test(last.text)) return undefined;
  // Prose or data that is merely wrapped to fit the page has no lines to show.
  if (lineBreaks * 2 < rows.length - 1) return undefined;

  const span = { start: first.start, end: last.end };
  const details = { at: span, dependsOn: [span] };
  if (file.source.commentsIn(span).length > 0)
    return skip("a text block cannot hold the comments between its lines", details);
  if (literals.some(({ text }) => ESCAPED_SYNTAX.test(text)))
    return skip("a quote or a backslash is written as a Unicode escape", details);
  const content = contentFor(rows);
  if (valueOfTextBlock(content) !== valueOf(pieces.flat()))
    return skip("a text block would lose white space at the end of a line", details);
  const aligned = verbatim(`"""\n${content}"""`);
  const indented = java`"""
    ${verbatim(`${content}"""`)}`;
  return fix(replace(span, beginsLine(first, /^[ \t]*$/) ? aligned : indented), details);
}

/** Whether only this stands before a node on its line. */
function beginsLine({ source, start }: Node, margin: RegExp): boolean {
  return margin.test(source.text.slice(start - source.positionOf(start).column + 1, start));
}

function isSum(node: Node): node is Node<"BinaryExpression"> {
  return node.kind === "BinaryExpression" && node.operator === "+";
}

function summandsOf(sum: Node): Node[] {
  const operands: Node[] = [];
  for (; isSum(sum); sum = sum.left) operands.push(sum.right);
  return [sum, ...operands.reverse()];
}

/** From the first string on, `+` is associative (JLS 15.18.1), so that neighbouring literals can be joined. */
function runsOfLiterals(operands: readonly Node[]): Node[][] {
  const runs: Node[][] = [[]];
  for (const operand of operands) {
    const isString = operand.kind === "StringLiteral" && !operand.text.startsWith('"""');
    // Before the first string, a character would be added as a number.
    if (isString || (operand.text === "'\\n'" && runs.at(-1)!.length > 0)) runs.at(-1)!.push(operand);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** The characters, grouped by the line of the source that they stand on. */
function rowsOf(literals: readonly Node[], pieces: readonly Character[][], { source }: JavaFile): Character[][] {
  const lines = literals.map(({ start }) => source.positionOf(start).line);
  const rows: Character[][][] = [];
  pieces.forEach((piece, index) => (lines[index] === lines[index - 1] ? rows.at(-1)!.push(piece) : rows.push([piece])));
  return rows.map((row) => row.flat());
}

/** How often a line of text ends where one literal gives way to the next, with more text to come. */
function countBreaksBetween(pieces: readonly Character[][]): number {
  const values = pieces.map(valueOf);
  const lastWithText = values.findLastIndex((value) => value.trim() !== "");
  return values
    .slice(0, Math.max(lastWithText, 0))
    .filter((value, index) => value.endsWith("\n") || /^\r?\n/.test(values[index + 1]!)).length;
}
