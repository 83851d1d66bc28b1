import { fix, java, lines, replace, skip, unsafe } from "javalift";
import type { Code, CodePart, Edit, Expression, JavaFile, Node, Outcome, Span, Statement } from "javalift";
import { braced } from "../braces.js";
import { isInList } from "../statement-order.js";
import { DEFAULT, EMPTY_BODY } from "./arm.js";
import { assignedForLaterCases } from "./assigned-once.js";
import { armsOf, type Branch } from "./chain-arms.js";
import { beforeElse, isElseIf, type Link } from "./if-chain.js";
import { isNonNullAt, testsForNull } from "./null-tests.js";
import { arrowArm, colonArm, switchOver } from "./write-switch.js";

export type Case = Omit<Branch, "statement" | "condition"> & { readonly link: Link };

export interface SwitchPlan {
  readonly subject: Expression;
  readonly cases: readonly Case[];
  /** Whether a null subject fails every test, where a switch would throw. */
  readonly toleratesNull: boolean;
  /** A switch over patterns must cover every value (JLS 14.11.2). */
  readonly needsDefault?: boolean;
  /** Code that no label matches, to switch on in place of null where there is no `case null`. */
  readonly standInForNull?: string;
  /** A behaviour of the tests that the labels may not keep. */
  readonly doubt?: string;
}

const ARROWS_SINCE = 14;
export const CASE_NULL_SINCE = 21;

/** Replaces links of a chain by a switch. Whatever follows the last of them under `else` becomes the default. */
export function chainToSwitch(plan: SwitchPlan, file: JavaFile): Outcome {
  const { subject } = plan;
  const cases = [...leadingNullCase(plan, file), ...plan.cases];
  const head = cases[0]!.link;
  const tail = cases.at(-1)!.link.alternative;
  const details = { at: head };

  const isPure = file.flow.isPure(subject);
  if (isPure.no || (isPure.unknown && !looksLikeQuery(subject, file)))
    return skip(`\`${subject.text}\` is evaluated for each test and may give another value each time`, details);
  const statements = [...cases.map(({ link }) => link.consequence), ...(tail ? [tail] : [])];
  if (statements.some((statement) => breaksOut(statement, file)))
    return skip("a `break` in a branch would leave the new switch, and not the loop or switch around it", details);
  const early = assignedForLaterCases(statements, file);
  if (early)
    return skip(
      `after the \`finally\` block, javac would take \`${early}\` to be assigned in later cases too`,
      details,
    );

  const mindsNull = plan.toleratesNull && cases.length === plan.cases.length && !isNonNullAt(head, subject, file);
  const hasNullLabel = mindsNull && file.target >= CASE_NULL_SINCE;
  const otherwise = hasNullLabel ? [{ code: "null" }, DEFAULT] : [DEFAULT];
  const branches: Branch[] = cases.map((it) => ({
    statement: it.link.consequence,
    condition: it.link.condition,
    selector: subject,
    ...it,
  }));
  if (tail) branches.push({ statement: tail, labels: otherwise });
  const whole = { start: head.start, end: cases.reduce((end, { link }) => Math.max(end, link.end), head.end) };
  const { arms, span } = armsOf(branches, whole, file.source);
  if (!tail && (plan.needsDefault || hasNullLabel || cases.length > plan.cases.length))
    arms.push({ heading: [], labels: otherwise, body: EMPTY_BODY });

  const hasArrows = file.target >= ARROWS_SINCE;
  const written: Code[] = [];
  for (const arm of arms) {
    // JLS 14.22: a `break` that cannot be reached does not compile.
    const last = arm.body.statements.at(-1);
    const goesOn = hasArrows || !last ? undefined : file.flow.completesNormally(last);
    if (goesOn?.unknown) return skip(goesOn, details);
    written.push(hasArrows ? arrowArm(arm, file.source) : colonArm(arm, !goesOn?.no, file.source));
  }

  const needsGuard = mindsNull && !hasNullLabel;
  const isGuarded = needsGuard && !tail;
  const operand = asOperand(subject);
  const selector = needsGuard && tail ? java`${operand} == null ? ${plan.standInForNull} : ${operand}` : subject;
  let code = switchOver(selector, written, file.source);
  if (isGuarded) code = java`if (${operand} != null) ${braced(code)}`;
  // Only the braces around the last link kept it from taking an `else` that follows.
  const takesElse = isGuarded && cases.at(-1)!.link.end < whole.end && isFollowedByElse(head);
  // `else if (s != null) { … }` needs no more braces.
  const standsAlone = isInList(head) || head.parent!.kind === "LabeledStatement" || (isGuarded && isElseIf(head));
  const edit = standsAlone && !takesElse ? replace(span, code) : replaceInBraces(head, span, code);
  const rests = { ...details, dependsOn: [span] };
  const doubt = isPure.yes ? plan.doubt : `\`${subject.text}\` is no longer evaluated anew for each test`;
  return doubt ? unsafe(doubt, edit, rests) : fix(edit, rests);
}

/** `if (s == null) … else` just before the chain. */
function leadingNullCase({ subject, cases }: SwitchPlan, file: JavaFile): Case[] {
  const head = cases[0]!.link;
  const link = file.target >= CASE_NULL_SINCE ? beforeElse(head) : undefined;
  // Where `else` has braces, the chain is a switch by itself, even if the test for null cannot join it.
  if (!link || !testsForNull(link, subject, "==") || (!isElseIf(head) && breaksOut(link.consequence, file))) return [];
  return [{ link, labels: [{ code: "null" }] }];
}

/** Whether all that keeps a subject from being proven pure is calls that are named like getters. */
function looksLikeQuery(subject: Expression, file: JavaFile): boolean {
  const isGetter = /^(get(?!And|Next)|is[A-Z]|to[A-Z]|(name|type|kind|value|key|item|elementAt)$)/;
  return subject.find("MethodInvocation").every((call) => isGetter.test(call.name.text) || file.flow.isPure(call).yes);
}

function breaksOut(statement: Statement, file: JavaFile): boolean {
  return file.flow.jumpsOutOf(statement).some((jump) => jump.kind === "BreakStatement" && !jump.label);
}

function asOperand(subject: Expression): CodePart {
  return subject.is("TernaryExpression", "SwitchExpression") ? ["(", subject, ")"] : subject;
}

function isFollowedByElse(statement: Node): boolean {
  let outer = statement;
  while (outer.parent!.end === statement.end) outer = outer.parent!;
  return outer.parent!.kind === "IfStatement";
}

/** A switch that would be the whole body of an `else` or a loop gets braces. */
function replaceInBraces(head: Link, span: Span, code: Code): Edit {
  const parent = head.parent!;
  const start = parent.parts[parent.parts.indexOf(head) - 1]!.end;
  const comments = head.source.commentsIn({ start, end: head.start });
  return replace({ start, end: span.end }, [" ", braced(lines([...comments, code]))]);
}
