import { sameCode, type CloseHandler, type JavaFile, type JavaType, type Node, type Statement } from "javalift";
import { LOCAL_CLASSES } from "../local-declarations.js";
import { failsAsDeclared } from "./declared-failure.js";
import { canThrowAt, caughtBy, mayCatchUnchecked, mayMatch, orphanedCatch, simpleNameOf } from "./exceptions.js";
import { surelyCatches, triesAround } from "./exceptions.js";
import type { Refusal } from "./finally-block.js";
import { namesIn } from "./hoisting.js";
import type { Placed } from "./placement.js";
import type { Shape } from "./shape.js";

type Catch = Node<"CatchClause">;

/** What becomes of a failing `close()` once it is implicit. */
export interface CloseFailures {
  readonly differences: readonly string[];
  /** A new clause that does what the old handler did: that handler itself, or one that ignores these types. */
  readonly addedCatch?: Catch | JavaType[];
}

/** Whether one of the clauses may catch a failure of the resource's `close()`. */
export function mayAbsorb(clauses: readonly Catch[], resource: Placed, file: JavaFile): boolean {
  if (clauses.length === 0 || !closeCanFail(resource, file)) return false;
  const thrown = file.resources.thrownByClose(resource.variable.type);
  const anyUnchecked = file.types.named("java.lang.RuntimeException");
  return clauses
    .flatMap((clause) => caughtBy(clause, file))
    .some((caught) => {
      if (thrown.unknown || thrown.types.some((type) => mayMatch(type, caught))) return true;
      if (!mayCatchUnchecked(caught, file)) return false;
      return (
        thrown.types.length === 0 ||
        !anyUnchecked.isSubtypeOf(caught).no ||
        !resource.openings.every((it) => failsAsDeclared(it, file))
      );
    });
}

export function closeCanFail({ openings }: Placed, file: JavaFile): boolean {
  return openings.some((it) => file.resources.closeCanFail(it));
}

export function judgeCloseFailures(shape: Shape, file: JavaFile): CloseFailures | { refusal: Refusal } {
  const differences: string[] = [];
  const thrown: JavaType[] = [];
  const unhandled: [Placed, JavaType][] = [];
  const surfacing: Placed[] = [];
  for (const resource of shape.resources) {
    const ofClose = file.resources.thrownByClose(resource.variable.type);
    if (ofClose.unknown) return { refusal: ofClose };
    const covering = catchesOver(resource, shape);
    for (const type of ofClose.types) {
      const isAllowed = canThrowAt(type, placeOf(resource, shape), file);
      if (typeof isAllowed !== "boolean") return { refusal: isAllowed };
      if (!isAllowed) unhandled.push([resource, type]);
      if (!covering.some((clause) => surelyCatches(clause, type, file))) thrown.push(type);
    }
    if (isClosedByBody(resource, shape, file) || !closeCanFail(resource, file)) continue;
    if (resource.closing.handlers.length > 0) {
      if (!isHandledAlike(resource, covering, ofClose.types, shape, file)) surfacing.push(resource);
    } else if (mayAbsorb(covering, resource, file))
      differences.push(`a failure to close \`${resource.variable.name}\` would now be caught by the \`catch\` block`);
  }

  const addedCatch = unhandled.length + surfacing.length > 0 ? handlerAsCatch(shape, thrown, file) : undefined;
  const [resource, type] = unhandled.find(([, it]) => !addedCatch || !thrown.includes(it)) ?? [];
  if (resource && type)
    return {
      refusal: `closing \`${resource.variable.name}\` can throw \`${simpleNameOf(type)}\`, which nothing here catches or declares`,
    };
  for (const it of surfacing) {
    const isKept =
      addedCatch && isCheckedOnly(it.closing.handlers[0]!, file) && !mayAbsorb(catchesOver(it, shape), it, file);
    if (!isKept) differences.push(surfacingOf(it));
  }
  const orphan = orphanedCatch(shape.statement, shape.dropped, addedCatch ? [] : thrown, file);
  if (orphan) return { refusal: `the \`catch\` of \`${simpleNameOf(orphan)}\` around it would become unreachable` };
  return { differences, addedCatch };
}

/**
 * The block's own `close()` leaves the implicit one only a block that has failed, whose exception then wins. That does
 * not hold if a `catch` inside the new statement ends the exception first.
 */
function isClosedByBody({ ownClose, isLate }: Placed, { statement, isWrapped }: Shape, { flow }: JavaFile): boolean {
  const recovers = ({ body }: Catch): boolean => !flow.completesNormally(body).no || flow.jumpsOutOf(body).length > 0;
  return ownClose?.isCertain === true && (isLate || !isWrapped || !statement.catches.some(recovers));
}

function surfacingOf({ variable, closing }: Placed): string {
  const was = closing.handlers.every(({ isSilent }) => isSilent) ? "is ignored" : "has a handler of its own";
  return `a failure to close \`${variable.name}\` ${was} now, and would be thrown like one of the \`try\` block`;
}

/** A place that the same handlers cover as the implicit `close()`. */
function placeOf(resource: Placed, { statement, isWrapped }: Shape): Node {
  if (resource.isLate) return resource.binding!.statement;
  return isWrapped ? statement : statement.body;
}

/** The clauses that would newly cover the `close()`. */
function catchesOver(resource: Placed, shape: Shape): Catch[] {
  const tries = triesAround(placeOf(resource, shape)).filter((it) => shape.statement.contains(it));
  return tries.flatMap(({ catches }) => catches);
}

function isCheckedOnly(handler: CloseHandler, file: JavaFile): boolean {
  return !handler.types.some((type) => mayCatchUnchecked(type, file));
}

/** Whether the statement's own `catch` would do with a failing `close()` just what its handler does. */
function isHandledAlike(
  resource: Placed,
  covering: readonly Catch[],
  thrown: readonly JavaType[],
  shape: Shape,
  file: JavaFile,
): boolean {
  const { statement } = shape;
  const [handler, ...more] = resource.closing.handlers;
  const [clause, ...others] = covering.filter((it) => mayAbsorb([it], resource, file));
  if (!handler || more.length > 0 || clause?.parent !== statement || others.length > 0) return false;
  const caught = caughtBy(clause, file);
  const isSameCatch = isCheckedOnly(handler, file)
    ? thrown.every(
        (type) => surelyCatches(clause, type, file) && handler.types.some((it) => type.isSubtypeOf(it).yes),
      ) && !caught.some((type) => mayCatchUnchecked(type, file))
    : caught.length === handler.types.length && caught.every((type, i) => type.isSameAs(handler.types[i]!).yes);
  // After the handler a pending `return` or `break` went on; after a `catch` it is forgotten.
  const losesJump = !file.flow.completesNormally(clause.body).no && file.flow.jumpsOutOf(statement.body).length > 0;
  return isSameCatch && !losesJump && !overtakesWork(handler, shape) && doesTheSame(handler, clause);
}

/** As a `catch` clause, the handler would run before the part of the `finally` block that it used to follow. */
function overtakesWork(handler: CloseHandler, { isWrapped, workBefore }: Shape): boolean {
  return !handler.isSilent && !isWrapped && workBefore.length > 0;
}

function doesTheSame(handler: CloseHandler, clause: Catch | undefined): boolean {
  const own = handler.clause;
  if (!own || !clause) return handler.isSilent && (clause?.body.statements.length ?? 0) === 0;
  const [ours, theirs] = [own.parameter.name.text, clause.parameter.name.text];
  return sameCode(own.body, clause.body, (a, b) =>
    a.text === ours ? b.text === theirs : a.text === b.text && b.text !== theirs,
  );
}

/** The closes' common handler as a clause of the new statement, if nothing but the closes could end up in it. */
function handlerAsCatch(shape: Shape, thrown: readonly JavaType[], file: JavaFile): Catch | JavaType[] | undefined {
  const { statement, resources } = shape;
  const handler = resources[0]!.closing.handlers[0];
  if (!handler || thrown.length === 0 || thrown.some((type) => mayCatchUnchecked(type, file))) return undefined;
  const isCommon = resources.every(
    ({
      closing: {
        handlers: [own, ...more],
      },
    }) => {
      const catchesAll = thrown.every((type) => own?.types.some((it) => type.isSubtypeOf(it).yes));
      return (
        own &&
        more.length === 0 &&
        catchesAll &&
        (own.clause ? doesTheSame(handler, own.clause) : own.isSilent && handler.isSilent)
      );
    },
  );
  const kept = handler.clause && isCheckedOnly(handler, file) ? handler.clause : undefined;
  if (!isCommon || (!kept && !handler.isSilent)) return undefined;
  if (kept && (mentionsLocalOf(kept, shape, file) || overtakesWork(handler, shape))) return undefined;
  if (kept && needsWhatComesFirst(kept, shape, file)) return undefined;

  const types = kept ? handler.types : widestOf(thrown);
  const covered = [
    ...shape.early.map(({ value }) => value),
    ...shape.gap,
    // A clause does not cover the others of its own statement.
    ...statement.children.slice(0, -1).filter((it) => shape.isWrapped || it.kind !== "CatchClause"),
    ...shape.workBefore,
  ];
  const throwsAlike = (code: Node): boolean => {
    const own = file.flow.thrownBy(code);
    const nearer = code.parent === statement && code.kind !== "CatchClause" ? statement.catches : [];
    const getsOut = (type: JavaType): boolean => !nearer.some((clause) => surelyCatches(clause, type, file));
    return own.unknown || own.types.some((type) => getsOut(type) && types.some((it) => mayMatch(type, it)));
  };
  if (covered.some(throwsAlike)) return undefined;
  const carriesOn = !kept || !file.flow.completesNormally(kept.body).no;
  return carriesOn && !canCarryOn(shape, file) ? undefined : (kept ?? [...types]);
}

function widestOf(types: readonly JavaType[]): JavaType[] {
  const isCovered = (type: JavaType, index: number): boolean =>
    types.some((other, at) => type.isSubtypeOf(other).yes && (at < index || !type.isSameAs(other).yes));
  return types.filter((type, index) => !isCovered(type, index));
}

/** The handler may not use what is declared in the code that it would come to follow, or in the `finally` block. */
function mentionsLocalOf(clause: Catch, { span }: Shape, file: JavaFile): boolean {
  return clause.body.find("Identifier").some((name) => {
    const variable = file.types.variable(name);
    const declared = variable?.unknown ? undefined : variable?.declaration;
    const isResource =
      declared && declared.start >= span.start && !clause.contains(declared) && declared.end <= span.end;
    return isResource || (variable && !variable.unknown && variable.type.isSubtypeOf("java.lang.AutoCloseable").yes);
  });
}

/** In a `catch` clause, what the `try` block assigns is not definitely assigned (JLS 16.2.15), nor its classes in scope. */
function needsWhatComesFirst(clause: Catch, { statement, anchor, early, gap }: Shape, file: JavaFile): boolean {
  const passed = [...gap, ...statement.finally!.body.statements.filter(({ end }) => end <= clause.start)];
  const names = namesIn(clause.body);
  if (passed.some((it) => it.is(...LOCAL_CLASSES) && names.has(it.name.text))) return true;
  const first = early[0]?.binding?.statement ?? anchor;
  const covered = [...early.map(({ value }) => value), ...passed];
  return clause.body.find("Identifier").some((name) => {
    const variable = file.types.variable(name);
    if (!variable || variable.unknown) return false;
    if (!covered.some((code) => file.flow.uses(variable, code).some(({ writes }) => writes))) return false;
    return variable.owner ? variable.hasModifier("final") : !file.flow.isAssigned(variable, "before", first).yes;
  });
}

/** Whether going on behind the statement after a failed `close()` is what happened before, and still compiles. */
function canCarryOn({ statement, anchor, gap, early }: Shape, file: JavaFile): boolean {
  if (file.flow.jumpsOutOf(statement).length > 0 || gap.length > 0 || anchor !== statement) return false;
  if (!file.flow.completesNormally(statement).yes) return false;
  // An added clause assigns nothing, so what the block assigns would no longer be definitely assigned (JLS 16.2.15).
  const assignsNothingFirst = (code: Node, place: Statement): boolean =>
    code.find("AssignmentExpression").every(({ left }) => {
      const variable = file.types.variable(left);
      if (!variable || variable.unknown) return !variable;
      if (variable.owner) return !variable.hasModifier("final");
      return code.contains(variable.declaration!) || file.flow.isAssigned(variable, "before", place).yes;
    });
  return (
    assignsNothingFirst(statement, statement) &&
    early.every(({ binding }) => !binding || assignsNothingFirst(binding.value, binding.statement))
  );
}
