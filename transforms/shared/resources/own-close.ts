import type { JavaFile, Node, Statement, VariableSymbol } from "javalift";
import { neighbourOf, repeatsUntil, statementsAfter, statementsBefore } from "../statement-order.js";
import { isPlainReturn } from "./binding.js";
import { choiceOf } from "./choice.js";
import { canCloseTwice } from "./closing-twice.js";
import { isReset } from "./finally-block.js";

/** A `close()` in the `try` block itself. The implicit one comes on top of it, and then does nothing. */
export interface OwnClose {
  readonly statement: Statement;
  /** The `r = null;` behind it, which only keeps the `finally` block from closing again. */
  readonly reset: Statement | undefined;
  /** Only an exception gets past it from the opening, so the implicit `close()` is left only the failures. */
  readonly isCertain: boolean;
  /** The implicit `close()` follows at once, and can take its place. */
  readonly isRedundant: boolean;
}

/** `r.close(); r = null;` anywhere in the block, or `r.close();` at its end. */
export function ownCloseIn(body: Node<"Block">, variable: VariableSymbol, file: JavaFile): OwnClose | undefined {
  if (!canCloseTwice(variable.type)) return undefined;
  const targets = file.flow.uses(variable, body).flatMap(({ node, writes }) => (writes ? [node] : []));
  const statementOf = (target: Node): Statement | undefined => target.closest("ExpressionStatement");
  const reset = targets.map(statementOf).find((it) => it && body.contains(it) && isReset(it, variable, file));
  const last = body.statements.at(isPlainReturn(body.statements.at(-1), file) ? -2 : -1);
  const statement = reset ? neighbourOf(reset, "before") : last;
  if (statement?.kind !== "ExpressionStatement") return undefined;
  const [closing, ...others] = file.resources.closedBy(statement) ?? [];
  if (!closing || closing.handlers.length > 0 || others.length > 0) return undefined;
  if (file.types.variable(closing.resource) !== variable) return undefined;

  const opened = targets.filter((it) => !reset?.contains(it));
  const opening = choiceOf(opened)?.statement ?? opened[0]?.parent!.parent;
  const block = opening?.parent ?? body;
  // The next round of a loop would see the null.
  if (!block.contains(statement) || repeatsUntil(statement, block) !== undefined) return undefined;
  const passed = statementsBefore(statement).filter(({ start }) => start >= (opening?.end ?? 0));
  const isCertain =
    statement.parent === block &&
    !closing.overridableHelper &&
    passed.every((it) => file.flow.jumpsOutOf(it).length === 0);
  // A helper may declare more than `close()` does, and a `catch` may rest on that.
  const isDirect = statement.expression.kind === "MethodInvocation" && statement.expression.object === closing.resource;
  const isLast = statementsAfter(reset ?? statement).every((it) => isPlainReturn(it, file));
  return { statement, reset, isCertain, isRedundant: isCertain && isDirect && isLast };
}
