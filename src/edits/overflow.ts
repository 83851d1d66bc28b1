import { nodeAt, type Node, type Source, type Span } from "../syntax/index.js";
import type { FileStyle } from "./file-style.js";
import { caseAround, caseBreaks } from "./long-cases.js";
import { catchHeader } from "./long-catches.js";
import type { Provenance } from "./provenance.js";
import { reprint } from "./reprint.js";
import { SourceLines } from "./source-lines.js";
import { inOrder, plainSplice, type Splice } from "./splice.js";

/** Code that can be laid out by itself: a statement or field, or the header of a node up to its block. */
interface Unit extends Span {
  readonly node: Node;
}

const STUB = { before: "class A {\nvoid a() {\n", after: "\n}\n}", depth: 2 };
const NARROWEST_LIMIT = 60;
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w$]+|\S/g;
const SIMPLE_STATEMENTS = ["ExpressionStatement", "LocalVariableDeclaration", "ReturnStatement", "ThrowStatement"];

/** Breaks the lines that new code made too long. Only white space between tokens changes. */
export async function overflowSplices(
  source: Source,
  original: Source,
  provenance: Provenance,
  style: FileStyle,
): Promise<Splice[]> {
  const lines = new SourceLines(source);
  const originalLines = new SourceLines(original);
  const units = new Map<number, Unit>();
  const cases = new Set<Node<"SwitchRule">>();
  let checkedTo = -1;
  for (const start of provenance.startsOfNewText()) {
    if (start <= checkedTo) continue;
    const line = source.text.slice(lines.startOf(start), lines.endOf(start));
    const origin = provenance.originOf(start);
    const hasGrown = line.length > originalLines.endOf(origin) - originalLines.startOf(origin);
    const overflows = line.length > NARROWEST_LIMIT && hasGrown && style.isTooLong(line);
    const rule = overflows ? caseAround(nodeAt(source.root, start), lines) : undefined;
    const unit = overflows && !rule ? unitAround(nodeAt(source.root, start)) : undefined;
    if (rule) cases.add(rule);
    if (rule || unit || !overflows) checkedTo = Math.max(lines.endOf(start), unit?.end ?? 0);
    if (unit && source.commentsIn(unit).length === 0) units.set(unit.start, unit);
  }
  const splices: Splice[] = [];
  for (const unit of inOrder([...units.values()])) {
    const text = unit.start < (splices.at(-1)?.end ?? 0) ? undefined : await layOut(unit, source, lines, style);
    if (text !== undefined) splices.push(plainSplice(unit, text));
  }
  const isFree = ({ start }: Span): boolean => !splices.some((splice) => splice.start <= start && start < splice.end);
  return inOrder([...splices, ...[...cases].flatMap((rule) => caseBreaks(rule, lines, style)).filter(isFree)]);
}

function unitAround(innermost: Node): Unit | undefined {
  for (let node: Node | undefined = innermost; node && node.kind !== "Block"; node = node.parent) {
    const upTo = ({ end }: Span): Unit => ({ node, start: node.start, end });
    if (node.is("CatchClause", "EnhancedForStatement")) return upTo(node.token(")")!);
    if (node.kind === "TryWithResourcesStatement") return upTo(node.resources);
    const isSimple = SIMPLE_STATEMENTS.includes(node.kind) && node.parent!.is("Block", "ConstructorBody");
    // Anything else that is too long was written so, and a statement of several lines was broken by its author.
    if (isSimple || node.kind === "FieldDeclaration")
      return /[\r\n]/.test(node.text) || !/->|::/.test(node.text) ? undefined : upTo(node);
  }
  return undefined;
}

async function layOut(unit: Unit, source: Source, lines: SourceLines, style: FileStyle): Promise<string | undefined> {
  const { node } = unit;
  const code = source.text.slice(unit.start, unit.end);
  if (code.includes('"""') || /\{\s*[\r\n]/.test(code)) return undefined;
  const { indentation } = style;
  const indent = lines.indentAt(unit.start);
  const columns = Math.max(style.lineWidth - indentation.columnsOf(indent), NARROWEST_LIMIT / 2);
  const laidOut =
    node.kind === "CatchClause"
      ? catchHeader(node, columns, indentation.level)
      : await byPrettier(code, unit.end < node.end, columns, indentation.level);
  const lineEnd = lines.terminatorAt(unit.start) ?? "\n";
  return laidOut?.replace(/\n( *)/g, (_, own: string) => lineEnd + indentation.shift(indent, own.length));
}

/** The code from the first column on. Undefined if Prettier would change more than white space. */
async function byPrettier(
  code: string,
  isHeader: boolean,
  columns: number,
  level: number,
): Promise<string | undefined> {
  const margin = STUB.depth * level;
  const stub = STUB.before + code + (isHeader ? " {}" : "") + STUB.after;
  // Prettier does not know every old spelling; the line then stays long.
  const printed = await reprint(stub, { printWidth: columns + margin, tabWidth: level }).catch(() => "");
  const expected = code.match(TOKEN)!;
  const found = [...printed.matchAll(TOKEN)].slice(STUB.before.match(TOKEN)!.length).slice(0, expected.length);
  if (found.length < expected.length || found.some(([token], index) => token !== expected[index])) return undefined;
  return printed
    .slice(found[0]!.index, found.at(-1)!.index + found.at(-1)![0].length)
    .replaceAll(`\n${" ".repeat(margin)}`, "\n");
}
