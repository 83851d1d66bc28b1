import { sameCode, withoutParentheses, type Expression, type JavaFile, type Node, type Unknown } from "javalift";
import { neighbourOf } from "../statement-order.js";

export type Link = Node<"IfStatement">;

/** Tests of one subject, each of which is made only if those before it have failed. */
export interface Chain {
  readonly subject: Expression;
  readonly links: readonly Link[];
}

/** The expressions of which a condition may be a test, judged by its shape alone. */
export type SubjectsOf = (condition: Expression) => readonly Expression[];

/** Fewer tests read better as `if` and `else`. */
const FEWEST_TESTS = 3;

/** The chain that begins here. It goes on through `else if`, and into the next `if` after branches that all exit. */
export function chainFrom(head: Link, subjectsOf: SubjectsOf, file: JavaFile): Chain | undefined {
  const chains = subjectsOf(head.condition).map((subject) => {
    const isTest = (node: Node | undefined): node is Link =>
      node?.kind === "IfStatement" && subjectsOf(node.condition).some((other) => sameCode(other, subject));
    const leadsOn = (statement: Node | undefined): boolean => {
      let link = statement;
      while (isTest(link) && file.flow.completesNormally(link.consequence).no) link = afterElse(link);
      return statement !== undefined && link === undefined;
    };
    const links: Link[] = [];
    if (isTest(beforeElse(head)) || leadsOn(neighbourOf(head, "before"))) return { subject, links };
    for (let statement: Node | undefined = head; isTest(statement); statement = neighbourOf(statement, "after")) {
      for (let link: Node | undefined = statement; isTest(link); link = afterElse(link)) links.push(link);
      if (!leadsOn(statement)) break;
    }
    return { subject, links };
  });
  return chains.sort((a, b) => b.links.length - a.links.length).find((chain) => chain.links.length > 1);
}

export function isElseIf(link: Node): link is Node & { readonly parent: Link } {
  return link.parent?.kind === "IfStatement" && link.parent.alternative === link;
}

/** What follows `else`, less any braces that hold nothing but an `if`. */
function afterElse({ alternative }: Link): Node | undefined {
  const [only, ...others] = alternative?.kind === "Block" ? alternative.statements : [];
  return only?.kind === "IfStatement" && others.length === 0 ? only : alternative;
}

/** The `if` whose `else` is this link, with or without braces. */
export function beforeElse(link: Link): Link | undefined {
  const branch = link.parent!.kind === "Block" ? link.parent : link;
  return isElseIf(branch) && afterElse(branch.parent) === link ? branch.parent : undefined;
}

/** Whether branches with so many tests each are worth a switch. */
export function isWorthASwitch(testCounts: readonly number[]): boolean {
  return testCounts.length > 1 && testCounts.reduce((sum, count) => sum + count) >= FEWEST_TESTS;
}

/** Why a link cannot be a case. */
export type Obstacle = Pick<Unknown, "reason" | "missingType"> & { readonly unknown: true };

export function obstacle(reason: string): Obstacle {
  return { unknown: true, reason };
}

/** The first stretch of cases that is worth a switch, or else the first obstacle. What follows it is the default. */
export function firstStretch<Case extends { readonly link: Link; readonly tests: readonly unknown[] }>(
  readings: readonly (Case | Obstacle)[],
): Case[] | Obstacle | undefined {
  const stretches: Case[][] = [[]];
  for (const reading of readings) {
    const current = stretches.at(-1)!;
    if ("unknown" in reading) stretches.push([]);
    // A switch inside an `else` cannot take in the statements after that `else`.
    else if (current[0] && beforeElse(current[0].link) && !beforeElse(reading.link)) stretches.push([reading]);
    else current.push(reading);
  }
  const found = stretches.find((stretch) => isWorthASwitch(stretch.map(({ tests }) => tests.length)));
  return found ?? readings.find((reading) => "unknown" in reading);
}

/** The operands of a run of `||` or of `&&`, without their parentheses. */
export function operandsOf(condition: Expression, operator: "||" | "&&"): Expression[] {
  const operands: Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = withoutParentheses(next);
    if (inner.kind === "BinaryExpression" && inner.operator === operator) pending.push(inner.right, inner.left);
    else operands.push(inner);
  }
  return operands;
}
