import { readBuildFile } from "../build-text.js";
import { outlineOf, partOf, shapeOf, withoutComments, type Code } from "./code.js";

/** One statement of a script. A block's head is a statement too. */
export interface Statement extends Code {
  /** The heads of the blocks around it, outermost first: `["dependencies"]`. An `if` is one even without braces. */
  readonly blocks: readonly string[];
}

interface Block {
  readonly heads: readonly string[];
  readonly start: number;
  /** The conditions that an earlier `return` puts on the rest of it. */
  readonly exits: string[];
}

export const CONDITION = /^(if|else|when|switch|try|catch)\b/;
const GUARD = /^(?:(?:else\s+)?if\s*\(_*\)|else\b)/;
const UNFINISHED = /(?:[,=]|[^+]\+|<<|\?:|&&|\|\||^else|^(?:else\s+)?if\s*\(_*\))$/;
const CONTINUATION = /\s*[.?:{]/y;
const PARAMETERS = /^\w[\w\s,:]*->/;
const MAX_DEPTH = 100;
const flatHeads = new WeakMap<readonly string[], string>();

/** Throws if the file cannot be read or its brackets do not match. */
export function readStatements(file: string): Statement[] {
  const script: Code = { text: withoutComments(readBuildFile(file).text), file, start: 0 };
  const shape = `${shapeOf(script.text)};`;
  const statements: Statement[] = [];
  const open: Block[] = [];
  let closed: Block | undefined;
  let openBrackets = 0;
  let from = 0;
  for (const { 0: mark, index } of shape.matchAll(/[{}()[\];\r\n]/g)) {
    if (mark === "(" || mark === "[") openBrackets++;
    else if (mark === ")" || mark === "]") openBrackets--;
    else if (openBrackets === 0) {
      const written = partOf(script, from, index);
      if (/[\r\n]/.test(mark) && written.text && goesOn(written, shape, index)) continue;
      const [guards, code] = withoutGuards(written, closed);
      const blocks = [...open.flatMap(({ heads, exits }) => [...heads, ...exits]), ...guards];
      if (code.text) statements.push({ ...code, blocks });
      if (/^return\b/.test(code.text)) noteExit(open, guards);
      if (mark === "{") {
        // In `tasks.matching { … }.all { … }`, the second block's head is the whole chain.
        const start = closed && code.text.startsWith(".") ? closed.start : code.start;
        const head = partOf(script, start, index).text;
        if (open.push({ heads: head ? [...guards, head] : guards, start, exits: [] }) > MAX_DEPTH)
          throw new Error("its blocks are nested too deeply");
      }
      if (written.text || mark === "{") closed = undefined;
      if (mark === "}" && !(closed = open.pop())) throw new Error("its brackets do not match");
      from = index + 1;
    }
  }
  if (openBrackets !== 0 || open.length > 0) throw new Error("its brackets do not match");
  return statements;
}

function noteExit(open: readonly Block[], guards: readonly string[]): void {
  const left = open.findLastIndex(({ heads }) => !CONDITION.test(heads.at(-1) ?? ""));
  const conditions = [...open.slice(left + 1).flatMap(({ heads }) => heads), ...guards];
  if (conditions.length > 0) open[left]?.exits.push(oppositeOf(conditions) ?? "if");
}

function oppositeOf(heads: readonly string[]): string | undefined {
  const condition = heads.length === 1 ? /^if\s*(\(.*\))$/s.exec(heads[0]!)?.[1] : undefined;
  return condition && `if (!${condition})`;
}

function goesOn({ text }: Code, shape: string, lineEnd: number): boolean {
  CONTINUATION.lastIndex = lineEnd;
  return UNFINISHED.test(outlineOf(text)) || CONTINUATION.test(shape);
}

/** Takes a closure's parameters and the conditions off the front. An `else` is spelt as the opposite of its `if`. */
function withoutGuards(written: Code, closed: Block | undefined): [string[], Code] {
  const guards: string[] = [];
  const otherwise = oppositeOf(closed?.heads ?? []);
  let code = withoutParameters(written);
  for (let guard; (guard = GUARD.exec(outlineOf(code.text))?.[0]); code = partOf(code, guard.length))
    guards.push(guard === "else" && otherwise ? otherwise : code.text.slice(0, guard.length));
  return [guards, code];
}

/** Of a closure. */
export function withoutParameters(code: Code): Code {
  return partOf(code, PARAMETERS.exec(code.text)?.[0].length ?? 0);
}

export function isConditional({ blocks }: Statement): boolean {
  return blocks.some((head) => CONDITION.test(head));
}

/** The statement with its blocks, but for conditions, before it: `java { srcDir "a" }` reads like `java.srcDir "a"`. */
export function flattened({ blocks, text }: Pick<Statement, "blocks" | "text">): string {
  let heads = flatHeads.get(blocks);
  if (heads === undefined)
    flatHeads.set(blocks, (heads = [...blocks.filter((head) => !CONDITION.test(head)), ""].join(".")));
  return heads + text;
}
