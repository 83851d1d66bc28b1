import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import type { Knowledge } from "../effects/knowledge.js";
import type { CallNode, MethodSymbol, VariableSymbol } from "../type-questions.js";

/** The questions that the resource analysis builds on, and what it has worked out about the methods it looked into. */
export interface Context extends Knowledge {
  readonly summaries: Map<string, Map<Node, unknown>>;
  /** What holds for each resource of a body: whether a node may throw, and the eventful nodes of a piece of code. */
  readonly failures: Map<Node, boolean>;
  readonly events: Map<Node, readonly Node[]>;
  /** How many methods deep the current question has gone. */
  depth: number;
}

/** Helpers of helpers are followed this far. */
const MAX_DEPTH = 5;

/** Works out one fact about a node of a called method, once. Recursion, or too long a chain, gives `fallback`. */
export function summary<Fact>(context: Context, topic: string, node: Node, fallback: Fact, compute: () => Fact): Fact {
  const facts = context.summaries.get(topic) ?? new Map<Node, unknown>();
  context.summaries.set(topic, facts);
  if (facts.has(node)) return facts.get(node) as Fact;
  if (context.depth >= MAX_DEPTH) return fallback;
  facts.set(node, fallback);
  context.depth++;
  try {
    facts.set(node, compute());
  } finally {
    context.depth--;
  }
  return facts.get(node) as Fact;
}

export function methodOf(call: CallNode, { types }: Context): MethodSymbol | undefined {
  const resolved = types.call(call);
  return resolved.unknown ? undefined : resolved.method;
}

/** The local variable or parameter that a name stands for. */
export function localOf(node: Node, { types }: Context): VariableSymbol | undefined {
  const name = node.is("ParenthesizedExpression") ? withoutParentheses(node) : node;
  const variable = name.kind === "Identifier" ? types.variable(name) : undefined;
  return variable && !variable.unknown && !variable.owner ? variable : undefined;
}

/** Every value but null that a local is given. Undefined if it also gets one from a caller, a loop or a pattern. */
export function valuesOf(variable: VariableSymbol, { flow }: Context): Expression[] | undefined {
  const declarator = variable.declaration?.parent;
  if (variable.kind !== "local" || !declarator?.is("VariableDeclarator", "Resource")) return undefined;
  const assigned = flow
    .uses(variable)
    .flatMap(({ node, writes }) => (writes && node.parent?.is("AssignmentExpression") ? [node.parent.right] : []));
  return [declarator.value, ...assigned].filter(
    (value): value is Expression => value !== undefined && !value.is("NullLiteral", "ArrayInitializer"),
  );
}

/** The expression inside any parentheses and casts. */
export function withoutCasts(expression: Expression): Expression {
  for (;;) {
    expression = withoutParentheses(expression);
    if (expression.kind !== "CastExpression") return expression;
    expression = expression.value;
  }
}
