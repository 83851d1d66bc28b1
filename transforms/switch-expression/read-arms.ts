import {
  remove,
  skip,
  type Comment,
  type JavaFile,
  type Node,
  type Outcome,
  type Source,
  type Statement,
} from "javalift";
import { commentsEndingLine } from "../shared/line-comments.js";
import { neighbourOf, statementsOf, withoutEmpty } from "../shared/statement-order.js";
import { between, isOneLine, isOneLineWithoutComments, spanOf } from "../shared/spans.js";
import { bodyOf, DEFAULT, openingComments, type Arm, type Label, type Switch } from "../shared/switches/arm.js";
import { sharedLocalsOf, withOwnLocals } from "./shared-locals.js";

/** Labels with the statements under them, as they are written. */
interface Group {
  readonly labels: Node<"SwitchLabel">[];
  statements: readonly Statement[];
  /** Just past the last colon or arrow. */
  headEnd: number;
}

/** A switch's arms as they would be with arrows, less the `break` that ends each; or why they cannot be. */
export function readArms(node: Switch, file: JavaFile): Arm[] | Outcome {
  const groups = groupsOf(node);
  const refusal = hasArrows(node) ? undefined : whyNoArrows(node, groups, file);
  if (refusal) return refusal;
  const shared = sharedLocalsOf(node, file);
  if (!Array.isArray(shared)) return skip(shared);

  const arms: Arm[] = [];
  let previousEnd = openingComments(node).at(-1)?.end ?? node.body.start + 1;
  for (const [index, group] of groups.entries()) {
    const { arm, end } = readArm(group, previousEnd, groups[index + 1]?.labels[0], node, file);
    const blankLine = /\n[ \t]*[\r\n]|\r[ \t]*\r/.test(
      file.source.text.slice(previousEnd, (arm.heading[0] ?? group.labels[0]!).start),
    );
    const edits = idleBreaksIn(arm.body.statements.at(-1), node, file).map((jump) => remove(jump));
    const body = withOwnLocals({ ...arm.body, edits }, shared, file);
    const whole = { ...arm, body, followsBlankLine: index > 0 && blankLine };
    const split = splitByLabels(whole, group, index === groups.length - 1, file.source);
    if (!split) return skip(`\`${group.labels.map((label) => label.text).join("` and `")}\` cannot share an arrow`);
    arms.push(...split);
    previousEnd = end;
  }
  return arms;
}

export function hasArrows(node: Switch): boolean {
  return node.body.children[0]?.kind === "SwitchRule";
}

function groupsOf(node: Switch): Group[] {
  const groups: Group[] = [];
  for (const part of node.body.children) {
    const isRule = part.kind === "SwitchRule";
    if (groups.at(-1)?.statements.length !== 0) groups.push({ labels: [], statements: [], headEnd: 0 });
    const group = groups.at(-1)!;
    group.labels.push(...(isRule ? [part.label] : part.labels));
    group.statements = isRule ? [part.body] : part.statements;
    group.headEnd = part.parts.findLast((token) => token.kind === "Token")!.end;
  }
  return groups;
}

function whyNoArrows(node: Switch, groups: readonly Group[], file: JavaFile): Outcome | undefined {
  for (const [index, { labels, statements }] of groups.slice(0, -1).entries()) {
    const last = statements.at(-1)!;
    const fallsThrough = file.flow.completesNormally(last);
    if (fallsThrough.no || onlyEnds(groups[index + 1]!, last, node, file)) continue;
    return skip(fallsThrough.unknown ? fallsThrough : `\`${labels.at(-1)!.text}\` falls through`);
  }
  return undefined;
}

/** Falling into a case that does nothing ends the switch. A comment that announces the fall would become untrue. */
function onlyEnds({ labels, statements }: Group, previous: Statement, node: Switch, file: JavaFile): boolean {
  const comments = file.source.commentsIn(between(previous, labels[0]!));
  if (comments.some(({ text }) => /fall|no\s*break/i.test(text))) return false;
  return statements.every((it) => it.kind === "BreakStatement" && file.flow.targetOf(it) === node);
}

/** The `break`s that end the blocks of an arm's last `if`, which an arrow makes needless. */
function idleBreaksIn(last: Statement | undefined, node: Switch, file: JavaFile): Node[] {
  const breaks: Node[] = [];
  const endings = last?.kind === "IfStatement" ? [last as Statement] : [];
  for (const ending of endings) {
    if (ending.kind === "IfStatement")
      endings.push(ending.consequence, ...(ending.alternative ? [ending.alternative] : []));
    else if (ending.kind === "Block" && ending.statements.length > 0) endings.push(ending.statements.at(-1)!);
    else if (ending.kind === "BreakStatement" && neighbourOf(ending, "before") && file.flow.targetOf(ending) === node)
      breaks.push(ending);
  }
  return breaks;
}

function readArm(
  group: Group,
  start: number,
  next: Node | undefined,
  node: Switch,
  file: JavaFile,
): { arm: Arm; end: number } {
  const { source } = file;
  let { headEnd } = group;
  let statements = withoutEmpty(group.statements);
  const isOwnBreak = (last: Statement | undefined): boolean =>
    last?.kind === "BreakStatement" && file.flow.targetOf(last) === node;
  if (isOwnBreak(statements.at(-1))) statements = statements.slice(0, -1);
  if (statements.length === 1 && statements[0]!.kind === "Block") {
    if (isOneLine({ start: headEnd, end: statements[0]!.start }, source)) headEnd = statements[0]!.start + 1;
    statements = statementsOf(statements[0]!);
    if (isOwnBreak(statements.at(-1))) statements = statements.slice(0, -1);
  }

  const bodyStart = commentsEndingLine(headEnd, source).at(-1)?.end ?? headEnd;
  const codeEnd = group.statements.at(-1)?.end ?? bodyStart;
  const end = next ? endOfArm(codeEnd, next, source) : node.body.end;
  const labels = group.labels.map((label, index) => {
    const until = group.labels[index + 1]?.start ?? bodyStart;
    return labelOf(label, source.commentsIn({ start: label.end, end: until }));
  });
  const heading = source.commentsIn({ start, end: group.labels[0]!.start });
  return { arm: { heading, labels, body: bodyOf(statements, { start: bodyStart, end }, source) }, end };
}

/** Of the comments between two arms, the first keeps those on its last line and those set in deeper than a label. */
function endOfArm(codeEnd: number, nextLabel: Node, source: Source): number {
  let end = codeEnd;
  const { column } = source.positionOf(nextLabel.start);
  for (const comment of source.commentsIn({ start: end, end: nextLabel.start })) {
    const isOnLastLine = isOneLine({ start: end, end: comment.start }, source);
    if (!isOnLastLine && source.positionOf(comment.start).column <= column) break;
    end = comment.end;
  }
  return end;
}

function labelOf(label: Node<"SwitchLabel">, comments: readonly Comment[]): Label {
  const [, first] = label.parts;
  return { code: first ? spanOf(first, label) : DEFAULT.code, comments };
}

/**
 * Only constants can share an arrow, and `null` with `default` if no label follows (JLS 14.11.1). Other labels get an
 * arm each if the body is short enough to repeat.
 */
function splitByLabels(arm: Arm, group: Group, isLast: boolean, source: Source): Arm[] | undefined {
  const isConstant = (label: Node): boolean => !label.token("default") && !label.child("Pattern", "NullLiteral");
  const runs: Label[][] = [];
  for (const [index, label] of group.labels.entries()) {
    const previous = group.labels[index - 1];
    const endsSwitch = isLast && index === group.labels.length - 1;
    const isNullOrDefault = endsSwitch && previous?.parts.at(-1)!.kind === "NullLiteral" && label.parts.length === 1;
    if (!previous || !(isNullOrDefault || (isConstant(previous) && isConstant(label)))) runs.push([]);
    runs.at(-1)!.push(arm.labels[index]!);
  }
  if (runs.length === 1) return [arm];
  const [only, ...others] = arm.body.statements;
  if (others.length > 0 || (only && !isOneLineWithoutComments(only, source))) return undefined;
  return runs.map((labels, index) =>
    index === 0 ? { ...arm, labels } : { heading: [], labels, body: { ...arm.body, comments: [] } },
  );
}
