// A constant expression (JLS 15.29) can stand where others cannot, and so can a variable that holds one.
import type { TypeQuestions, VariableSymbol } from "../semantics/type-questions.js";
import { isExpression, type Expression, type Node } from "../syntax/index.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";

export const NO_CONSTANT = "only a constant can stand here";

/** The largest constant expression that a node is part of. */
export function constantAround(node: Node, types: TypeQuestions): Expression | undefined {
  let whole: Expression | undefined;
  for (let part = node; isExpression(part) && types.constant(part); part = part.parent!) whole = part;
  return whole;
}

export function lostConstant(site: Site, trial: Trial): string | undefined {
  const { before, after, roots } = trial;
  const old = site.nodes[0]!;
  const whole = standsAsExpression(old) ? constantAround(old, before.types) : undefined;
  const value = whole && (whole === old ? roots[0] : trial.enclosing(whole));
  if (!value || !isExpression(value) || after.types.constant(value)) return undefined;
  if (needsConstant(whole, before)) return NO_CONSTANT;
  const variable = holderOfConstant(whole, before.types);
  return variable && isNeededAsConstant(variable, before)
    ? `\`${variable.name}\` would no longer be a constant, as a \`case\` or an annotation may need it to be`
    : undefined;
}

/** A constant variable (JLS 4.12.4). */
export function holderOfConstant({ parent }: Expression, types: TypeQuestions): VariableSymbol | undefined {
  const variable = parent!.kind === "VariableDeclarator" ? types.variable(parent.name) : undefined;
  if (!variable || variable.unknown || !variable.hasModifier("final")) return undefined;
  return variable.type.kind === "primitive" || variable.type.isSameAs("java.lang.String").yes ? variable : undefined;
}

function needsConstant(value: Expression, { types }: Analysis): boolean {
  const isInAnnotation = value.closest("AnnotationArgumentList", "AnnotationTypeElementDeclaration") !== undefined;
  if (isInAnnotation || (value.closest("SwitchLabel") && !value.closest("Guard"))) return true;
  const expected = types.expected(value);
  return expected !== undefined && types.of(value).isAssignableTo(expected).no;
}

/** What other files do with a field is out of sight. */
function isNeededAsConstant(first: VariableSymbol, analysis: Analysis): boolean {
  const { types, flow } = analysis;
  const variables = new Set([first]);
  for (const variable of variables) {
    if (variable.owner && !variable.hasModifier("private")) return true;
    for (const { node } of flow.uses(variable, variable.owner && variable.declaration!.source.root)) {
      const whole = constantAround(node, types);
      if (whole && needsConstant(whole, analysis)) return true;
      const next = whole && holderOfConstant(whole, types);
      if (next) variables.add(next);
    }
  }
  return false;
}
