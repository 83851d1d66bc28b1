import {
  edited,
  joined,
  lines,
  withoutParentheses,
  type CodePart,
  type Edit,
  type Expression,
  type JavaFile,
  type Node,
  type Span,
} from "javalift";
import { encloses, isOneLine, spanOf } from "../shared/spans.js";
import { obstacle, type Obstacle } from "../shared/switches/if-chain.js";
import { withParentheses } from "../shared/name-for-expression.js";

const CONTINUATION = " ".repeat(8);

/** Why these conditions cannot stand after `when`. `replaced` is code that gives way to the pattern variable. */
export function whyNoGuard(
  guards: readonly Expression[],
  subject: Expression,
  replaced: readonly Span[],
  file: JavaFile,
): Obstacle | undefined {
  const isInGuard = (node: Node): boolean => guards.some((guard) => guard.contains(node));
  for (const guard of guards) {
    const constant = file.types.constant(guard);
    if (constant) return constant.unknown ? constant : obstacle(`the condition \`${guard.text}\` is constant`);
    if (guard.find("LambdaExpression").some(({ parent }) => parent!.kind !== "ArgumentList"))
      return obstacle(
        "in a `when` guard, javac takes the arrow of a lambda that is no argument for that of the `case`",
      );
    // The JLS lets a guard assign a field that is not final, but javac does not.
    for (const store of guard.find("AssignmentExpression", "UpdateExpression")) {
      const target = withoutParentheses(store.kind === "UpdateExpression" ? store.operand : store.left);
      const variable = file.types.variable(target);
      const isOwn = variable?.unknown === false && variable.declaration && isInGuard(variable.declaration);
      if (target.kind !== "ArrayAccess" && !isOwn) return assigned(target);
    }
    // JLS 14.11.1: a guard uses no local that is assigned again.
    for (const name of guard.find("Identifier")) {
      const variable = file.types.variable(name);
      if (!variable || variable.unknown || replaced.some((span) => encloses(span, name))) continue;
      if (variable.declaration && isInGuard(variable.declaration)) continue;
      const isLocal = variable.kind !== "field" && variable.kind !== "enum-constant";
      if (isLocal && !file.flow.isEffectivelyFinal(variable).yes) return assigned(name);
    }
    // The tests after a guard that fails see what it did to the subject, and a switch does not.
    const change = file.flow.isPure(guard).yes ? undefined : file.effects.changeOfValue(subject, { within: guard });
    if (change) return obstacle(`${change.reason}, so later tests may not see the same \`${subject.text}\``);
  }
  return undefined;
}

function assigned(variable: Node): Obstacle {
  return obstacle(`\`${variable.text}\` is assigned, so a \`when\` guard cannot use it`);
}

/** The text after `when`, and the source that it copies. */
export function guardOf(guards: readonly Expression[], edits: readonly Edit[]): { code: CodePart; copies: Span[] } {
  const operands = guards.map(withParentheses);
  const isReplacedWhole = edits.some(({ target }) => target === operands[0]);
  if (guards.length === 1 && !isReplacedWhole) operands[0] = guards[0]!;
  const pieces = operands.map((operand) =>
    edited(
      operand,
      edits.filter(({ target }) => operand.contains(target)),
    ),
  );
  if (isOneLine(spanOf(operands[0]!, operands.at(-1)!), operands[0]!.source))
    return { code: joined(pieces, " && "), copies: operands };
  // A condition that was wrapped gets a line for each operand, set in deeper than the body.
  const rest = pieces.slice(1).map((piece) => [CONTINUATION, "&& ", piece]);
  return { code: lines([pieces[0], ...rest]), copies: operands };
}
