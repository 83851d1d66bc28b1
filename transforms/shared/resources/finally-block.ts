import { withoutParentheses, type Closing, type JavaFile, type Node, type Statement, type Unknown } from "javalift";
import type { VariableSymbol } from "javalift";
import { comparedWithNull } from "../null-comparison.js";

/** One resource that a `finally` block closes. */
export interface Release {
  readonly closing: Closing;
  readonly variable: VariableSymbol;
  /** The statement of the `finally` block that closes it. */
  readonly statement: Statement;
}

export type Refusal = string | Unknown;

/** What a `finally` block does. */
export interface FinallyBlock {
  /** In the order in which they are closed. */
  readonly releases: readonly Release[];
  /** Why the other things that it closes cannot become resources. */
  readonly refusals: readonly Refusal[];
}

export function readFinally(block: Node<"Block">, file: JavaFile): FinallyBlock {
  const releases: Release[] = [];
  const refusals: Refusal[] = [];
  for (const statement of block.statements) {
    const closings = file.resources.closedBy(statement);
    const read = closings?.map((closing) => releaseOf(closing, statement, file)) ?? [refusalOf(statement, file)];
    const refusal = read.find((it) => typeof it === "string" || (it && "unknown" in it));
    if (refusal) refusals.push(refusal as Refusal);
    else if (closings) releases.push(...(read as Release[]));
  }
  return { releases, refusals };
}

function releaseOf(closing: Closing, statement: Statement, file: JavaFile): Release | Refusal {
  const resource = withoutParentheses(closing.resource);
  const variable = resource.is("Identifier", "FieldAccess") ? file.types.variable(resource) : undefined;
  if (!variable) return "what is closed is the result of an expression, not a variable";
  if (variable.unknown) return variable;
  const isCloseable = variable.type.isSubtypeOf("java.lang.AutoCloseable");
  if (isCloseable.unknown) return isCloseable;
  return isCloseable.yes ? { closing, variable, statement } : `\`${variable.type.erasure()}\` is not \`AutoCloseable\``;
}

/** Why a statement that closes something among other things is no plain release. Undefined if it closes nothing. */
function refusalOf(statement: Statement, file: JavaFile): Refusal | undefined {
  const calls = statement.find("MethodInvocation");
  const isPlain = ({ parent }: Node): boolean =>
    parent!.kind === "ExpressionStatement" && file.resources.closedBy(parent!) !== undefined;
  const plain = calls.find(isPlain);
  if (plain) {
    const condition = plain.closest("IfStatement");
    const isNullTest = condition && comparedWithNull(condition.condition, "!=")?.is("Identifier", "FieldAccess");
    return condition && statement.contains(condition) && !isNullTest
      ? "the resource is closed only on a condition, and try-with-resources always closes"
      : "the statement that closes the resource does other work as well";
  }
  const named = calls.find(({ name }) => /^close|Close(?!d)/.test(name.text));
  if (!named) return undefined;
  const call = file.types.call(named);
  return call.unknown ? call : `\`${named.name.text}\` is not known to do nothing but close a variable`;
}

/** `in = null;`, which has no use once `in` is a resource variable. */
export function isReset(statement: Statement, variable: VariableSymbol, file: JavaFile): boolean {
  const assignment = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  if (assignment?.kind !== "AssignmentExpression" || assignment.right.kind !== "NullLiteral") return false;
  return file.types.variable(assignment.left) === variable;
}
