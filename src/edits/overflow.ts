import { nodeAt, type Node, type Source, type Span } from "../syntax/index.js";
import type { FileStyle } from "./file-style.js";
import { caseAround, caseBreaks } from "./long-cases.js";
import type { Provenance } from "./provenance.js";
import { reprint } from "./reprint.js";
import { SourceLines } from "./source-lines.js";
import { inOrder, plainSplice, type Splice } from "./splice.js";

/** Code that Prettier can lay out by itself, once `before` and `after` make a statement of it. */
interface Unit extends Span {
  readonly before: string;
  readonly after: string;
}

const STUB = { before: "class A {\nvoid a() {\n", after: "\n}\n}", depth: 2 };
const NARROWEST_LIMIT = 60;
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w$]+|\S/g;
const SIMPLE_STATEMENTS = ["ExpressionStatement", "LocalVariableDeclaration", "ReturnStatement", "ThrowStatement"];

/** Has Prettier break the lines that new code made too long. Only white space between tokens changes. */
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
    const header = (last: Span, before: string): Unit => ({ start: node.start, end: last.end, before, after: " {}" });
    if (node.kind === "CatchClause") return header(node.token(")")!, "try {} ");
    if (node.kind === "TryWithResourcesStatement") return header(node.resources, "");
    if (node.kind === "EnhancedForStatement") return header(node.token(")")!, "");
    const isSimple = SIMPLE_STATEMENTS.includes(node.kind) && node.parent!.is("Block", "ConstructorBody");
    // Anything else that is too long was written so, and a statement of several lines was broken by its author.
    if (isSimple || node.kind === "FieldDeclaration")
      return /[\r\n]/.test(node.text) || !/->|::/.test(node.text) ? undefined : { ...header(node, ""), after: "" };
  }
  return undefined;
}

async function layOut(unit: Unit, source: Source, lines: SourceLines, style: FileStyle): Promise<string | undefined> {
  const code = source.text.slice(unit.start, unit.end);
  if (code.includes('"""') || /\{\s*[\r\n]/.test(code)) return undefined;
  const { indentation } = style;
  const indent = lines.indentAt(unit.start);
  const margin = STUB.depth * indentation.level;
  const printWidth = Math.max(style.lineWidth - indentation.columnsOf(indent), NARROWEST_LIMIT / 2) + margin;
  const lead = STUB.before + unit.before;
  const printed = await reprint(lead + code + unit.after + STUB.after, {
    printWidth,
    tabWidth: indentation.level,
  }).catch(
    // Prettier does not know every old spelling; the line then stays long.
    () => "",
  );
  const expected = code.match(TOKEN)!;
  const found = [...printed.matchAll(TOKEN)].slice(lead.match(TOKEN)!.length).slice(0, expected.length);
  if (found.length < expected.length || found.some(([token], index) => token !== expected[index])) return undefined;
  const lineEnd = lines.terminatorAt(unit.start) ?? "\n";
  return printed
    .slice(found[0]!.index, found.at(-1)!.index + found.at(-1)![0].length)
    .replace(/\n( *)/g, (_, own: string) => lineEnd + indentation.shift(indent, own.length - margin));
}
