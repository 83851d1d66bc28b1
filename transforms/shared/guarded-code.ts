import type { JavaFile, Node, Span, Stretch } from "javalift";
import { encloses } from "./spans.js";
import { repeatsUntil, statementsAfter } from "./statement-order.js";

/** The code that only runs after a test has come out one way. */
export interface Guarded {
  /** The whole condition that the test decides, or helps to. */
  readonly condition: Node;
  /** Whether that condition is true where the code runs. */
  readonly holds: boolean;
  /** In the order in which they run. */
  readonly parts: readonly Node[];
}

/** By the rules that give a pattern variable its scope (JLS 6.3.1, 6.3.2). */
export function codeGuardedBy(test: Node, holds: boolean, file: JavaFile): Guarded {
  const parts: Node[] = [];
  for (let condition = test; ; condition = condition.parent!) {
    const parent = condition.parent!;
    if (parent.kind === "UnaryExpression" && parent.operator === "!") holds = !holds;
    else if (parent.kind === "BinaryExpression" && parent.operator === (holds ? "&&" : "||")) {
      if (parent.left === condition) parts.push(parent.right);
    } else if (parent.kind !== "ParenthesizedExpression")
      return { condition, holds, parts: [...parts, ...branchesOf(parent, condition, holds, file)] };
  }
}

function branchesOf(owner: Node, condition: Node, holds: boolean, { flow }: JavaFile): readonly Node[] {
  if (!owner.is("IfStatement", "TernaryExpression", "WhileStatement", "ForStatement")) return [];
  if (owner.condition !== condition) return [];
  if (owner.kind === "WhileStatement") return holds ? [owner.body] : [];
  if (owner.kind === "ForStatement") return holds ? [owner.body, ...owner.update] : [];
  if (owner.kind === "TernaryExpression") return [holds ? owner.consequence : owner.alternative];
  const [taken, other] = holds ? [owner.consequence, owner.alternative] : [owner.alternative, owner.consequence];
  const rest = other ? statementsAfter(owner) : [];
  const guardsRest = rest.length > 0 && flow.completesNormally(other!).no;
  return [...(taken ? [taken] : []), ...(guardsRest ? rest : [])];
}

/** What may run from the start of the first part until a node in one of the parts is evaluated. */
export function stretchUpTo(node: Node, parts: readonly Node[]): Stretch {
  const position = parts.findIndex((part) => part.contains(node));
  const [earlier, own] = [asSpans(parts.slice(0, position)), parts[position]!];
  const end = repeatsUntil(node, own) ?? node.start;
  let within = own;
  while (!earlier.every((part) => within.contains(part))) within = within.parent!;
  const isEarlier = (site: Node): boolean => earlier.some((part) => encloses(part, site));
  return { within, counts: (site) => (own.contains(site) ? site.end <= end : isEarlier(site)) };
}

/** The statements of one block as one span, so that a long block costs no more than a short one. */
function asSpans(parts: readonly Node[]): Span[] {
  const spans: Span[] = [];
  parts.forEach(({ start, end, parent }, index) => {
    const follows = parent!.kind === "Block" && parent === parts[index - 1]?.parent;
    spans.push({ start: follows ? spans.pop()!.start : start, end });
  });
  return spans;
}
