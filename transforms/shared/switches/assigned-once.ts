import type { JavaFile, Statement } from "javalift";

/**
 * A variable that has to be assigned only once, and that a later case could no longer assign. After a `try` with
 * `finally` it counts as possibly assigned even where that statement cannot complete (JLS 16.2.15), so that no `break`
 * can follow; and that is carried into the next case (JLS 16.2.9).
 */
export function assignedForLaterCases(branches: readonly Statement[], { types, flow }: JavaFile): string | undefined {
  for (const [index, branch] of branches.entries()) {
    if (branch.find("FinallyClause").length === 0 || flow.completesNormally(branch).yes) continue;
    for (const { left } of branch.find("AssignmentExpression")) {
      const variable = types.variable(left);
      if (!variable || variable.unknown || flow.isUnassigned(variable, "after", branch).yes) continue;
      const later = branches.slice(index + 1).flatMap((it) => flow.uses(variable, it));
      if (!later.some(({ writes }) => writes)) continue;
      if (variable.hasModifier("final")) return variable.name;
      if (variable.kind === "field" || flow.isEffectivelyFinal(variable).no) continue;
      // These uses need it to stay effectively final.
      const needsFinal = flow.uses(variable).some(({ node }) => {
        const user = node.closest("LambdaExpression", "ClassBody", "Guard");
        return node.parent!.kind === "Resource" || (user !== undefined && !user.contains(variable.declaration!));
      });
      if (needsFinal) return variable.name;
    }
  }
  return undefined;
}
