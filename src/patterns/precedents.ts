import { instancesAround } from "../semantics/flow/surroundings.js";
import type { CallNode, TypeQuestions } from "../semantics/type-questions.js";
import { isStatement, memberNameOf, type Node } from "../syntax/index.js";
import { callsTaking } from "./calls-around.js";
import { constantAround, holderOfConstant } from "./constant-checks.js";
import { conditionalOver } from "./conversions.js";
import { loopTestedBy } from "./flow-checks.js";
import type { Fragment } from "./fragment.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";

/** Within one of these, the same exceptions are handled, and the same is asked of a value. */
const CONTEXTS = [
  "Block",
  "ConstructorBody",
  "SwitchBlockStatementGroup",
  "SwitchRule",
  "SwitchLabel",
  "LambdaExpression",
  "ResourceSpecification",
  "AnnotationArgumentList",
  "ExplicitConstructorInvocation",
  "ClassBody",
  "Program",
] as const;
const PARTICULAR = [
  "LambdaExpression",
  "MethodReference",
  "ClassBody",
  "AssignmentExpression",
  "UpdateExpression",
  "InstanceofExpression",
  "TernaryExpression",
] as const;

/**
 * A trial parses the file again, and a table may hold thousands of matches. Plain code with the same types in the same
 * context fares the same, so the result for the first stands for the others.
 */
export class Precedents<Result> {
  private readonly byContext = new WeakMap<Node, Map<string, Result>>();

  /** `isGeneral` says whether a result holds for more than its own site. */
  constructor(private readonly isGeneral: (result: Result) => boolean) {}

  decide(site: Site, template: Fragment, types: TypeQuestions, tryOut: () => Result): Result {
    if (![...site.nodes, ...template.roots].every(isPlain)) return tryOut();
    const first = site.nodes[0]!;
    const constant = constantAround(first, types);
    if (loopTestedBy(first) || (constant && (holderOfConstant(constant, types) || conditionalOver(constant))))
      return tryOut();
    const context = first.closest(...CONTEXTS)!;
    const known = this.byContext.get(context) ?? new Map<string, Result>();
    this.byContext.set(context, known);

    const describe = (node: Node): string => `${node.kind} ${types.of(node).toString()}`;
    const captures = site.captures.map(({ hole, nodes }) =>
      standsAsExpression(hole.node) ? nodes.map(describe) : nodes.map(({ text }) => text),
    );
    const place = [first.parent!.kind, first.parent!.start === first.start, memberNameOf(first), describe(first)];
    const narrowedTo = constant && String(types.expected(constant));
    const calls = callsTaking(site).map((call) => describeCall(call, site, types));
    const key = JSON.stringify([
      site.pattern.text,
      template.text,
      place,
      captures,
      calls,
      narrowedTo,
      instancesAround(first).length,
    ]);
    const result = known.get(key) ?? tryOut();
    if (this.isGeneral(result)) known.set(key, result);
    return result;
  }
}

function describeCall(node: CallNode, site: Site, types: TypeQuestions): string {
  const call = types.call(node);
  if (call.unknown) return call.reason;
  const position = node.arguments.children.findIndex((argument) => argument.contains(site));
  return [call.method.owner.name, call.method.name, position, call.returnType, ...call.parameterTypes].join(" ");
}

function isPlain(root: Node): boolean {
  return root.find().every((node) => !node.is(...PARTICULAR) && (!isStatement(node) || node.is("ExpressionStatement")));
}
