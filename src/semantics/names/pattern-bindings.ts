// Which pattern variables a condition or a statement introduces (JLS 6.3.1, 6.3.2).
import type { Node, Statement } from "../../syntax/index.js";
import { NONE } from "../declarations/type-reference.js";
import type { FlowQuestions } from "../flow/flow-questions.js";
import { undecided } from "../model/undecided.js";

const bindingsOfChains = (): Map<Node, readonly Node[]> => new Map();

/** Most old code has no `instanceof` that binds, and then no condition need be looked at. */
export function mayHavePatterns({ text }: Node): boolean {
  // An escape may spell the keyword (JLS 3.3).
  return /instanceof(?!\s+[\w$.]+(?:\[\])*\s*[)&|?;])/.test(text) || text.includes("\\u");
}

/** The names that a pattern, or the patterns of a case label, declare. */
export function namesInPattern(pattern: Node): Node[] {
  if (pattern.is("TypePattern", "RecordPatternComponent"))
    return pattern.children.filter(({ kind }) => kind === "Identifier");
  if (!pattern.is("SwitchLabel", "Pattern", "RecordPattern", "RecordPatternBody")) return [];
  return pattern.children.flatMap(namesInPattern);
}

export function bindingsWhen(value: boolean, condition: Node | undefined): readonly Node[] {
  switch (condition?.kind) {
    case "ParenthesizedExpression":
    case "Guard":
      return bindingsWhen(value, condition.expression);
    case "UnaryExpression":
      return condition.operator === "!" ? bindingsWhen(!value, condition.operand) : NONE;
    case "InstanceofExpression":
      if (!value) return NONE;
      return condition.pattern ? namesInPattern(condition.pattern) : condition.name ? [condition.name] : NONE;
    case "BinaryExpression":
      return condition.operator === (value ? "&&" : "||") ? bindingsOfChain(value, condition) : NONE;
    default:
      return NONE;
  }
}

function bindingsOfChain(value: boolean, chain: Node<"BinaryExpression">): readonly Node[] {
  const { operator } = chain;
  const links: Node<"BinaryExpression">[] = [];
  const ofChain = chain.source.derived(bindingsOfChains);
  let left: Node = chain;
  for (; left.kind === "BinaryExpression" && left.operator === operator && !ofChain.has(left); left = left.left)
    links.push(left);
  const isLink = left.kind === "BinaryExpression" && left.operator === operator;
  let names = isLink ? ofChain.get(left)! : bindingsWhen(value, left);
  for (const link of links.reverse()) {
    const added = bindingsWhen(value, link.right);
    ofChain.set(link, (names = added.length > 0 ? [...names, ...added] : names));
  }
  return names;
}

export interface LaterBindings {
  readonly names: readonly Node[];
  applies(flow: FlowQuestions): boolean;
}

/** The names that may be in scope after a statement. */
export function bindingsAfter(statement: Statement): readonly LaterBindings[] {
  switch (statement.kind) {
    case "IfStatement": {
      const { condition, consequence, alternative } = statement;
      const onlyThrough = (taken: Statement | undefined, other: Statement | undefined) => (flow: FlowQuestions) =>
        !completes(other, flow) && completes(taken, flow);
      return [
        { names: bindingsWhen(true, condition), applies: onlyThrough(consequence, alternative) },
        { names: bindingsWhen(false, condition), applies: onlyThrough(alternative, consequence) },
      ];
    }
    case "WhileStatement":
    case "DoStatement":
    case "ForStatement":
      return [
        { names: bindingsWhen(false, statement.condition), applies: (flow) => !breaksOutOf(statement.body, flow) },
      ];
    case "LabeledStatement":
      return bindingsAfter(statement.body).map(({ names, applies }) => ({
        names,
        applies: (flow) => applies(flow) && !breaksOutOf(statement.body, flow),
      }));
    default:
      return NONE;
  }
}

function completes(statement: Statement | undefined, flow: FlowQuestions): boolean {
  const completion = statement && flow.completesNormally(statement);
  if (completion?.unknown) throw undecided(completion);
  return completion?.yes ?? true;
}

function breaksOutOf(body: Statement, flow: FlowQuestions): boolean {
  return flow.jumpsOutOf(body).some(({ kind }) => kind === "BreakStatement");
}
