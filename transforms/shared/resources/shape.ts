import type { JavaFile, Node, Span, Statement } from "javalift";
import { siblingsOf } from "../statement-order.js";
import { openersOf } from "./binding.js";
import { mayAbsorb } from "./close-failures.js";
import { mayCatchFrom, type Try } from "./exceptions.js";
import { isTimeless, namesIn } from "./hoisting.js";
import type { Placed } from "./placement.js";

/** How a `try` statement and its resources are arranged after the rewrite. */
export interface Shape {
  readonly statement: Try;
  /** The statement with its labels, or the null test around it that the new statement has to take in. */
  readonly anchor: Statement;
  /** From the first opening to the end of the statement. */
  readonly span: Span;
  /** In the order in which they enter a header. */
  readonly resources: readonly Placed[];
  /** Those that are opened before the statement. */
  readonly early: readonly Placed[];
  /** The statements between the first opening and the `try`, unless all of them can stay in front of it. */
  readonly gap: readonly Statement[];
  /** The early resources get a `try` of their own around the old one, so that its clauses cover what they did. */
  readonly isWrapped: boolean;
  readonly dropped: readonly Statement[];
  /** What stays of the `finally` block, before and after the first early resource is closed. */
  readonly workBefore: readonly Statement[];
  readonly workAfter: readonly Statement[];
}

export function shapeOf(statement: Try, placed: readonly Placed[], file: JavaFile): Shape {
  // Variables that are only named can enter the header in any order, so they take the one that closes them as before.
  const position = ({ binding }: Placed): number => binding?.value.start ?? statement.start;
  const resources = placed.toReversed().sort((a, b) => position(a) - position(b));
  const early = resources.filter(({ isLate }) => !isLate);
  const dropped = [...new Set(placed.flatMap((it) => it.dropped))];
  const work = statement.finally!.body.statements.filter((it) => !dropped.includes(it));
  const firstClose = Math.min(...early.map((it) => it.statement.start));
  const workBefore = work.filter(({ start }) => start < firstClose);
  const anchor = early[0]?.anchor ?? statement;
  const inGuard =
    anchor.kind === "IfStatement" ? [...siblingsOf(statement).slice(0, -1), anchor.alternative ?? []].flat() : [];
  const gap = [...gapOf(anchor, resources, inGuard.length > 0, file), ...inGuard];

  const isInTheWay = (resource: Placed): boolean => {
    const { value, closing, ownClose } = resource;
    if ([...statement.catches, ...workBefore].some((code) => reaches(code, resource, file))) return true;
    if (closing.handlers.length === 0 && !ownClose?.isCertain && mayAbsorb(statement.catches, resource, file))
      return true;
    if (!resource.binding) return false;
    const assigns = value.find("AssignmentExpression", "InstanceofExpression").length > 0;
    const hasClauses = statement.catches.length + workBefore.length > 0;
    return (
      mayCatchFrom(statement.catches, value, file) ||
      (workBefore.length > 0 && file.resources.canFail(value)) ||
      (hasClauses && assigns)
    );
  };
  return {
    ...{ statement, anchor, resources, early, gap, dropped, workBefore },
    span: { start: Math.min(statement.start, early[0]?.binding?.statement.start ?? Infinity), end: anchor.end },
    isWrapped: gap.length > 0 || anchor.kind === "IfStatement" || early.some(isInTheWay),
    workAfter: work.filter(({ start }) => start > firstClose),
  };
}

export function reaches(code: Node, { closing }: Placed, file: JavaFile): boolean {
  return file.resources.canReach(code, closing.resource);
}

function gapOf(statement: Statement, resources: readonly Placed[], isWhole: boolean, file: JavaFile): Statement[] {
  const bindings = resources.flatMap(({ binding }) => binding ?? []);
  const early = bindings.filter((binding) => binding.statement.end <= statement.start);
  if (early.length === 0) return [];
  const between = siblingsOf(statement).filter(
    ({ start, end }) => start >= early[0]!.statement.start && end <= statement.start,
  );
  const openers = new Set(early.flatMap(openersOf));
  const staysInFront = (other: Statement): boolean => {
    if (other.kind !== "LocalVariableDeclaration") return openers.has(other);
    return other.declarators.every((declarator) => {
      const passed = early.filter(({ value }) => value.end <= declarator.start);
      if (passed.length === 0 || bindings.some((binding) => binding.declarator === declarator)) return true;
      return isTimeless(declarator, file) && passed.every(({ value }) => !namesIn(value).has(declarator.name.text));
    });
  };
  if (!isWhole && between.every(staysInFront)) return [];
  const isOpening = (other: Statement): boolean =>
    other.kind === "LocalVariableDeclaration"
      ? other.declarators.every((declarator) => bindings.some((binding) => binding.declarator === declarator))
      : openers.has(other);
  return between.filter((other) => !isOpening(other));
}
