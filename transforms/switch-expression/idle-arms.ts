import type { Span } from "javalift";
import { isOneLineWithoutComments } from "../shared/spans.js";
import { DEFAULT, EMPTY_BODY, type Arm, type Body, type Switch } from "../shared/switches/arm.js";
import { isDefault, isExhaustive, labelsOf } from "./results.js";

/** Sets apart the arms that do nothing, with a `default` for the values that no label matches. These can go last. */
export function splitIdle(node: Switch, arms: readonly Arm[]): { busy: Arm[]; idle: Arm[] } {
  const last = arms.at(-1)!;
  // The order of patterns matters, and no `null` may follow a `default` (JLS 14.11.1).
  const canMove = !labelsOf(node).some((label) => label.child("Pattern", "NullLiteral"));
  const isIdle = (arm: Arm): boolean =>
    arm.body.statements.length === 0 && (canMove || (arm === last && isDefault(arm, node)));
  const idle = arms.filter(isIdle).sort((a, b) => Number(isDefault(a, node)) - Number(isDefault(b, node)));
  if (!isExhaustive(node))
    idle.push({ heading: [], labels: [DEFAULT], body: EMPTY_BODY, followsBlankLine: last.followsBlankLine });
  return { busy: arms.filter((arm) => !isIdle(arm)), idle };
}

/** Gives each idle arm the body, unless its `code` is too long to repeat. */
export function filled(idle: readonly Arm[], body: Body, code: Span, { source }: Switch): Arm[] | undefined {
  if (idle.length > 1 && !isOneLineWithoutComments(code, source)) return undefined;
  return idle.map((arm) => {
    // Comments are placed by their position, so those that follow the code would end up below it.
    const above = arm.body.comments.filter(({ start }) => start > code.start);
    const inside = arm.body.comments.filter(({ start }) => start < code.start);
    const comments = [...inside, ...(arm === idle.at(-1) ? body.comments : [])];
    return { ...arm, heading: [...arm.heading, ...above], body: { ...body, comments } };
  });
}
