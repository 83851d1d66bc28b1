import type { Node } from "../syntax/index.js";
import { timingOf, type Operand } from "./evaluation.js";
import { excerpt } from "./excerpt.js";
import { loopTestedBy } from "./flow-checks.js";
import type { Fragment } from "./fragment.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";

/** The captured expressions that the pattern may skip or put off, and the rewrite always evaluates at once. */
export function hoistedOperands(operands: readonly Operand[], site: Site, template: Fragment): Operand[] {
  const isCertain = (place: Node, fragment: Fragment): boolean => timingOf([place], fragment) === "always";
  return operands.filter(
    ({ nodes, before, after }) =>
      standsAsExpression(nodes[0]!) &&
      !before.some((place) => isCertain(place, site.pattern) || loopTestedBy(place)) &&
      after.some((place) => isCertain(place, template)),
  );
}

/** Even without side effects, it may throw once its guard is gone, or have had another value by the time of a call. */
export function changeByHoisting(hoisted: readonly Operand[], trial: Trial): string | undefined {
  for (const { nodes, before } of hoisted)
    for (const node of nodes) {
      const code = excerpt(node.text);
      if (trial.copiesOf(node).some((copy) => trial.after.resources.canFail(copy)))
        return `the rewrite always evaluates ${code}, which may throw`;
      if (before[0]!.closest("LambdaExpression") && readsChangingField(node, trial.before))
        return `the rewrite reads ${code} at once, which may change before the function is called`;
    }
  return undefined;
}

function readsChangingField(operand: Node, { types }: Analysis): boolean {
  return operand.find("Identifier", "FieldAccess").some((name) => {
    const variable = types.variable(name);
    return (
      variable !== undefined && (variable.unknown || (variable.kind === "field" && !variable.hasModifier("final")))
    );
  });
}
