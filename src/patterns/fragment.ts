import { encloses } from "../edits/edit.js";
import { JavaSyntaxError, parse, type Node, type Span } from "../syntax/index.js";
import { holeAt, holesIn, spelling, withStatementHolesEnded, type Hole } from "./holes.js";
import { PatternError } from "./pattern-error.js";

/** A pattern or a rewrite, parsed. The span is its place in `text`, which wraps it in a class. */
export interface Fragment extends Span {
  readonly form: "expression" | "type" | "statements";
  readonly text: string;
  /** One node, or any number of statements. */
  readonly roots: readonly Node[];
  readonly holes: readonly Hole[];
}

const WRAPPERS = {
  expression: ["class A{void a(){return(\n", "\n);}}"],
  type: ["class A{void a(){Object a=(\n", "\n)null;}}"],
  statements: ["class A{void a(){\n", "\n}}"],
} as const;

const LISTS = new Set(["ArgumentList", "ArrayInitializer", "TypeArguments", "InferredParameters"]);

/** `role` names the code in errors: "pattern" or "rewrite". */
export function parseFragment(input: string, role: string): Fragment {
  const code = dedent(input);
  const attempts: [Fragment["form"], string][] = [
    ["expression", code],
    ["type", code],
    ["expression", withStatementHolesEnded(`+${code}+`).slice(1, -1)],
    ["statements", withStatementHolesEnded(code)],
    ["statements", `${withStatementHolesEnded(code)};`],
  ];
  for (const [form, text] of attempts) {
    const fragment = tryParse(form, text);
    if (!fragment || !isPlausible(fragment)) continue;
    const stray = fragment.holes.find(isMisplacedRun);
    if (!stray) return fragment;
    throw new PatternError(`in the ${role} \`${code}\`, ${spelling(stray)} stands where there can be no list`);
  }
  throw new PatternError(`the ${role} \`${code}\` is not a Java expression, type or sequence of statements`);
}

/** Undefined if the code is no type. */
export function parseType(code: string): Node | undefined {
  return tryParse("type", code)?.roots[0];
}

function tryParse(form: Fragment["form"], code: string): Fragment | undefined {
  const [before, after] = WRAPPERS[form];
  const text = before + code + after;
  const span = { start: before.length, end: before.length + code.length };
  try {
    const roots = rootsOf(form, parse(text).root.find("Block")[0]!);
    // Brackets in the code may have closed those of the wrapper.
    const isWhole = roots.every((root) => encloses(span, root));
    const holder = roots[0]?.parent;
    if (!isWhole || (holder && holder.end <= span.end)) return undefined;
    return { form, text, roots, holes: roots.flatMap(holesIn), ...span };
  } catch (error) {
    if (error instanceof JavaSyntaxError) return undefined;
    throw error;
  }
}

function rootsOf(form: Fragment["form"], body: Node<"Block">): readonly Node[] {
  if (form === "statements") return body.statements;
  const holder = body.find(form === "type" ? "CastExpression" : "ParenthesizedExpression")[0];
  return [holder?.children[0] ?? body];
}

/** The grammar takes a keyword for a name wherever no keyword fits, and so finds an expression in `return -1`. */
const KEYWORD = /^(?:return|throw|assert|break|continue|yield|if|while|for|synchronized|else|try|do|int|long|boolean)$/;

function isPlausible({ form, roots }: Fragment): boolean {
  if (form === "statements") return true;
  if (holeAt(roots[0]!)?.isRun || roots[0]!.kind === "SwitchExpression") return isSwitchOfValues(roots[0]!);
  return !roots[0]!.find("Identifier", "TypeIdentifier").some((name) => KEYWORD.test(name.text));
}

/** A switch with `case X:` labels and no `yield` is a statement. */
function isSwitchOfValues(node: Node): boolean {
  return node.kind === "SwitchExpression" && node.find("SwitchRule", "YieldStatement").length > 0;
}

function isMisplacedRun({ isRun, node }: Hole): boolean {
  return isRun && node.kind !== "ExpressionStatement" && !LISTS.has(node.parent!.kind);
}

/** Removes the indentation that a template literal brings along. */
function dedent(code: string): string {
  const [first = "", ...rest] = code.trimEnd().split(/\r\n?|\n/);
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return (first.trim() ? [first, ...rest] : rest.map((line) => line.slice(margin))).join("\n").trim();
}
