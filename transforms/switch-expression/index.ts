import { defineTransform, fix, replace, type CodePart, type JavaFile, type Node, type Outcome } from "javalift";
import type { Arm, Switch } from "../shared/switches/arm.js";
import { resultsOf } from "../shared/switches/results.js";
import { arrowArm, switchOver } from "../shared/switches/write-switch.js";
import { asAssigned } from "./assigned.js";
import { hasArrows, readArms } from "./read-arms.js";
import { isShortEnough, yielding, type ValueForm } from "./results.js";
import { asReturned } from "./returned.js";

export default defineTransform({
  id: "switch-expression",
  summary: "Write a switch with arrows, and as an expression where it returns or assigns a value.",
  since: 14,
  mentions: [/\bswitch\s*\(/],
  visit: {
    SwitchStatement(node, file) {
      const arms = readArms(node, file);
      if (!Array.isArray(arms)) return arms;

      const form = valueFormOf(node, arms, file);
      if (form) {
        // An inner switch goes first, while its arms still return or assign.
        if (node.body.find("SwitchStatement").some((inner) => hasValueForm(inner, file))) return;
        const code = written(node, form.arms);
        const body = lambdaBodyFilledBy(form, node);
        return fix(body ? replace(body, code) : replace(form.span, [form.prefix, code, ";"]), {
          dependsOn: [form.span],
        });
      }
      // Where no `break` goes away, arrows would only put braces around each `return`.
      if (hasArrows(node) || !dropsBreak(node, arms, file)) return;
      return fix(replace(node, written(node, arms)));
    },

    SwitchExpression(node, file): Outcome | undefined {
      if (hasArrows(node) && !node.body.children.some(onlyYields)) return;
      const arms = readArms(node, file);
      if (!Array.isArray(arms)) return arms;
      const results = resultsOf(node, file).map((statement) => ({ statement, value: statement.expression }));
      return fix(replace(node, written(node, yielding(arms, results, file.target))));
    },
  },
});

function valueFormOf(node: Node<"SwitchStatement">, arms: readonly Arm[], file: JavaFile): ValueForm | undefined {
  if (arms.length === 0 || !arms.every(isShortEnough)) return undefined;
  const form = asReturned(node, arms, file) ?? asAssigned(node, arms, file);
  return form && form.arms.length > 1 ? form : undefined;
}

/** A lambda that would only return the switch needs no block. */
function lambdaBodyFilledBy({ prefix, span }: ValueForm, { parent, source }: Node): Node | undefined {
  if (prefix !== "return " || parent?.kind !== "Block" || parent.parent!.kind !== "LambdaExpression") return undefined;
  const around = source.text.slice(parent.start, span.start) + source.text.slice(span.end, parent.end);
  return /^\{\s*\}$/.test(around) ? parent : undefined;
}

function hasValueForm(node: Node<"SwitchStatement">, file: JavaFile): boolean {
  const arms = readArms(node, file);
  return Array.isArray(arms) && valueFormOf(node, arms, file) !== undefined;
}

function onlyYields(arm: Node<"SwitchRule" | "SwitchBlockStatementGroup">): boolean {
  const block = arm.child("Block");
  return block?.statements[0]?.kind === "YieldStatement" && arm.source.commentsIn(block).length === 0;
}

function dropsBreak(node: Switch, arms: readonly Arm[], file: JavaFile): boolean {
  const kept = new Set(arms.flatMap(({ body }) => body.statements).flatMap((it) => file.flow.jumpsOutOf(it)));
  const edited = new Set(arms.flatMap(({ body }) => body.edits ?? []).map(({ target }) => target));
  return file.flow.jumpsOutOf(node.body).some((jump) => !kept.has(jump) || edited.has(jump));
}

function written(node: Switch, arms: readonly Arm[]): CodePart {
  const { condition, source } = node;
  const hasComments = source.commentsIn(condition).length > 0;
  const selector = hasComments ? { start: condition.start + 1, end: condition.end - 1 } : condition.expression;
  return switchOver(
    selector,
    arms.map((arm) => arrowArm(arm, source)),
    source,
    node,
  );
}
