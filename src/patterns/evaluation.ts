import { answer, type Answer } from "../semantics/answer.js";
import { isStatement, type Expression, type Node } from "../syntax/index.js";
import type { Fragment } from "./fragment.js";
import type { Hole } from "./holes.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import { excerpt } from "./excerpt.js";
import { hasSuccessor } from "./statements.js";
import type { Analysis } from "./trial.js";
import { allOf } from "./verdicts.js";

/** One capture, with the places where the pattern and the rewrite evaluate it. */
export interface Operand {
  readonly nodes: readonly Node[];
  readonly isPure: Answer;
  readonly before: readonly Node[];
  readonly after: readonly Node[];
}

/** How the rewrite changes whether, how often or in what order captures with side effects are evaluated. */
export function changeInEvaluation(
  operands: readonly Operand[],
  site: Site,
  template: Fragment,
  file: Analysis,
): string | undefined {
  for (const operand of operands.filter(({ isPure }) => !isPure.yes)) {
    const change = changeOf(operand, operands, site, template, file);
    if (change) return `the rewrite ${change}, which may have side effects`;
  }
  return operands.map((operand) => skippedByJump(operand, file)).find(Boolean);
}

function skippedByJump({ nodes, before, after }: Operand, { flow }: Analysis): string | undefined {
  const [jump] = nodes.filter(isStatement).flatMap((statement) => flow.jumpsOutOf(statement));
  const differs = jump && after.some(hasSuccessor) !== before.some(hasSuccessor);
  return differs ? `the rewrite changes which statements ${excerpt(jump.text)} skips` : undefined;
}

export function capturedOperands({ captures }: Site, template: Fragment, { flow }: Analysis): Operand[] {
  const placesOf = (holes: readonly Hole[], hole: Hole): Node[] =>
    holes.filter((it) => it === hole || (it.name !== "" && it.name === hole.name)).map(({ node }) => node);
  const isPure = (node: Node): Answer =>
    standsAsExpression(node) ? flow.isPure(node as Expression) : answer(!isStatement(node));
  const holes = captures.map(({ hole }) => hole);
  return captures
    .filter(({ hole, nodes }) => nodes.length > 0 && placesOf(holes, hole)[0] === hole.node)
    .map(({ hole, nodes }) => ({
      nodes,
      isPure: allOf(nodes.map((node) => () => isPure(node))),
      before: placesOf(holes, hole),
      after: placesOf(template.holes, hole),
    }));
}

function changeOf(
  operand: Operand,
  all: readonly Operand[],
  site: Site,
  template: Fragment,
  file: Analysis,
): string | undefined {
  const { before, after, nodes } = operand;
  const code = excerpt(nodes[0]!.text);
  if (after.length === 0) return `drops ${code}`;
  const [timesBefore, timesAfter] = [timesEvaluated(before), timesEvaluated(after)];
  if (timesAfter !== timesBefore) return `${timesAfter > timesBefore ? "repeats" : "no longer repeats"} ${code}`;
  // Which statements run when is what a rewrite of statements is about.
  if (!isStatement(nodes[0]!) && timingOf(before, site.pattern) !== timingOf(after, template))
    return `changes whether or when it evaluates ${code}`;
  const overtaken = all.find(
    (other) => other !== operand && swapsOrder(operand, other) && canDisturb(operand, other, file),
  );
  return overtaken && `swaps ${excerpt(overtaken.nodes[0]!.text)} with ${code}`;
}

/** Places in different arms of a condition count once. */
function timesEvaluated(places: readonly Node[]): number {
  return Math.max(...places.map((place) => places.filter((other) => !areAlternatives(place, other)).length));
}

function areAlternatives(one: Node, other: Node): boolean {
  let common = one;
  while (!common.contains(other)) common = common.parent!;
  return (
    common.is("IfStatement", "TernaryExpression") &&
    !common.condition.contains(one) &&
    !common.condition.contains(other)
  );
}

export function timingOf(places: readonly Node[], { roots }: Fragment): string {
  let timing = "always";
  for (let node = places[0]!; !roots.includes(node); node = node.parent!) {
    const parent = node.parent!;
    if (isRepeatedOrDeferred(node, parent)) return "any number of times";
    if (isConditional(node, parent)) timing = "at most once";
  }
  return timing;
}

function isRepeatedOrDeferred(node: Node, parent: Node): boolean {
  if (parent.is("ForStatement")) return !parent.init.some((part) => part === node);
  if (parent.is("EnhancedForStatement")) return parent.body === node;
  return parent.is("WhileStatement", "DoStatement", "LambdaExpression", "ClassBody");
}

function isConditional(node: Node, parent: Node): boolean {
  if (parent.is("BinaryExpression")) return parent.right === node && ["&&", "||"].includes(parent.operator);
  if (parent.is("IfStatement", "TernaryExpression")) return parent.condition !== node;
  return parent.is("SwitchBlock", "CatchClause", "AssertStatement");
}

/** Whether `other` is evaluated on another side of `one` than before, on any of its occasions. */
function swapsOrder(one: Operand, other: Operand): boolean {
  const [before, after] = [other.before, other.after].map((places) =>
    places.filter((it) => !isOnlyAssigned(it, other)),
  );
  if (before!.length === 0 || after!.length === 0) return false;
  return (
    mayFollow(one.before, before!) !== mayFollow(one.after, after!) ||
    mayFollow(before!, one.before) !== mayFollow(after!, one.after)
  );
}

/** Left of `=`, a variable's name is not read (JLS 15.26.1). */
function isOnlyAssigned(place: Node, { nodes: [target] }: Operand): boolean {
  const parent = place.parent!;
  const isName = target!.kind === "Identifier" || (target!.kind === "FieldAccess" && target.object.kind === "This");
  return isName && parent.kind === "AssignmentExpression" && parent.operator === "=" && parent.left === place;
}

function mayFollow(firsts: readonly Node[], seconds: readonly Node[]): boolean {
  return firsts.some((first) =>
    seconds.some(
      (second) => (first.start < second.start && !areAlternatives(first, second)) || shareLoop(first, second),
    ),
  );
}

function shareLoop(one: Node, other: Node): boolean {
  const loopsAround = (place: Node): Node[] => {
    const loops: Node[] = [];
    for (let node = place; node.parent; node = node.parent)
      if (!node.parent.is("ClassBody") && isRepeatedOrDeferred(node, node.parent)) loops.push(node.parent);
    return loops;
  };
  return loopsAround(one).some((loop) => loopsAround(other).includes(loop));
}

/** No side effect reaches a constant, `this`, a type or a local variable that the operand does not assign. */
function canDisturb(operand: Operand, other: Operand, { types, flow }: Analysis): boolean {
  return other.nodes.some((node) => {
    if (!standsAsExpression(node)) return isStatement(node);
    if (
      node.is("This", "NullLiteral", "ClassLiteral", "LambdaExpression") ||
      types.constant(node as Expression)?.unknown === false
    )
      return false;
    const variable = types.variable(node);
    if (!variable || variable.unknown) return true;
    if (variable.owner) return !(variable.hasModifier("final") && other.isPure.yes && variable.hasModifier("static"));
    return operand.nodes.some((within) => flow.uses(variable, within).some((use) => use.writes));
  });
}
