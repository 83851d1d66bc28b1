import { replace, type CodePart, type Expression, type Node, type Span, type Statement } from "javalift";
import { DEFAULT, type Arm, type Switch } from "../shared/switches/arm.js";

/** A statement that hands on the value of the switch: a `return`, a `yield` or an assignment. */
export interface Result {
  readonly statement: Statement;
  readonly value: Expression;
}

/** A switch statement as the expression in a `return`, an assignment or a declaration. */
export interface ValueForm {
  /** What stands before `switch`. */
  readonly prefix: CodePart;
  readonly arms: readonly Arm[];
  /** The switch, with any neighbour that it takes in. */
  readonly span: Span;
}

/** Arms that yield their results. One that is nothing but a result needs no block. */
export function yielding(arms: readonly Arm[], results: readonly Result[], target: number): Arm[] {
  const unplaced = results.toSorted((a, b) => b.statement.start - a.statement.start);
  let own: Result[] = [];
  return arms.map((arm, index) => {
    const { statements, edits = [] } = arm.body;
    const [first, last] = [statements[0]!, statements.at(-1)!];
    // Labels that cannot share an arrow repeat one body.
    if (statements !== arms[index - 1]?.body.statements) own = [];
    while (unplaced.length > 0 && unplaced.at(-1)!.statement.end <= last.end) own.push(unplaced.pop()!);
    const [only] = own;
    if (only?.statement === first && first === last && !arm.body.locals?.length) {
      const around = first.source.commentsIn(first).filter((comment) => !only.value.contains(comment));
      const comments = [...arm.body.comments, ...around].sort((a, b) => a.start - b.start);
      return { ...arm, body: { statements, comments, value: only.value } };
    }
    const yields = own.map(({ statement, value }) => replace(statement, ["yield ", asYielded(value, target), ";"]));
    return { ...arm, body: { ...arm.body, edits: [...edits, ...yields] } };
  });
}

const PARENTHESIS_OR_COMMA = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\.|[^'\\])*'|[(),]/g;

const PRIMITIVE_CLASS = /^(boolean|byte|char|short|int|long|float|double|void)(?![\p{ID_Continue}$])/u;

/**
 * javac 17 does not see a statement in `yield int.class`. Every javac takes `yield (…)` for a call if a comma stands
 * directly in the parentheses, as in `(new int[] {1, 2})`.
 */
function asYielded(value: Expression, target: number): CodePart {
  // Nor does an earlier javac see one in `yield !done` or `yield ~bits` (JDK-8268670).
  if (target < 17 && /^[!~]/.test(value.text)) return ["(", value, ")"];
  if (PRIMITIVE_CLASS.test(value.text)) return ["(", value, ")"];
  if (!value.text.startsWith("(") || value.kind === "LambdaExpression") return value;
  let depth = 0;
  for (const [token] of value.text.matchAll(PARENTHESIS_OR_COMMA)) {
    if (token === "," && depth === 1) return ["(", value, ")"];
    if (token === "(") depth++;
    if (token === ")" && --depth === 0) break;
  }
  return value;
}

export function isDefault(arm: Arm, node: Switch): boolean {
  const { code } = arm.labels.at(-1)!;
  if (typeof code !== "object" || !("end" in code)) return code === DEFAULT.code;
  return /(?<![\p{ID_Continue}$])default$/u.test(node.source.text.slice(code.start, code.end));
}

/** Whether a statement is known to run one of its arms: only an old-style switch may run none (JLS 14.11.2). */
export function isExhaustive(node: Switch): boolean {
  return labelsOf(node).some((label) => label.token("default") ?? label.child("Pattern", "NullLiteral"));
}

export function labelsOf(node: Switch): Node<"SwitchLabel">[] {
  return node.body.children.flatMap((part) => (part.kind === "SwitchRule" ? [part.label] : part.labels));
}

/** Beyond this, a reader loses sight of where a `yield` sends its value. */
const LONGEST_ARM = 15;

export function isShortEnough({ body: { statements } }: Arm): boolean {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last || (first.is("ReturnStatement", "ExpressionStatement") && first === last)) return true;
  return first.source.positionOf(last.end).line - first.source.positionOf(first.start).line < LONGEST_ARM;
}
