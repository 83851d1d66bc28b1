import { remove, type Edit, type JavaFile, type Node, type Span, type Statement } from "javalift";
import { LOOPS } from "../statement-order.js";
import { undeclare } from "./binding.js";
import { closeCanFail, judgeCloseFailures } from "./close-failures.js";
import { editsFor } from "./conversion-edits.js";
import { triesAround, type Try } from "./exceptions.js";
import { readFinally, type Refusal, type Release } from "./finally-block.js";
import { initializedBy } from "./helper-class.js";
import { hoist, namesDeclaredBy, namesIn } from "./hoisting.js";
import { isBoundElsewhere, place, testsVariableForNull, type Placed } from "./placement.js";
import { reaches, shapeOf, type Shape } from "./shape.js";

/** A `try` statement whose `finally` block gives way, wholly or in part, to resources. */
export interface Conversion {
  readonly edits: readonly Edit[];
  readonly dependsOn: readonly Span[];
  readonly resources: readonly Placed[];
  /** The behaviours that would change. */
  readonly differences: readonly string[];
  /** A resource that now stays open if something throws before the `try`, and would then be closed. */
  readonly closedLeak: string | undefined;
}

interface Refused {
  readonly refusal: Refusal;
  /** The refusal is about a variable that no header can declare, such as a parameter. */
  readonly canOnlyBeNamed?: boolean;
}

export type Attempt = Conversion | Refused;

/** Undefined if the statement's `finally` block closes nothing. With `byName`, writes `try (r)` where it can. */
export function convert(statement: Try, byName: boolean, file: JavaFile): Attempt | undefined {
  if (!statement.finally) return undefined;
  const { releases, refusals } = readFinally(statement.finally.body, file);
  if (releases.length === 0) return refusals[0] ? { refusal: refusals[0] } : undefined;
  const attempts = releases.map((release) => place(release, statement, byName, file));
  const placed = convertible(releases, attempts, statement, file);
  if (placed.length === 0) {
    const refusal = attempts.find((it) => typeof it === "string");
    if (!refusal) return { refusal: refusals[0] ?? "a resource is closed twice" };
    return { refusal, canOnlyBeNamed: isBoundElsewhere(releases[attempts.indexOf(refusal)]!.variable) };
  }

  const shape = shapeOf(statement, placed, file);
  if (
    shape.early.some(({ anchor }) => anchor !== shape.anchor) ||
    (shape.anchor.kind === "IfStatement" && placed.length > 1)
  )
    return { refusal: "the resources are opened in different blocks" };
  if (shape.gap.some((it) => shape.early.some(({ binding }) => binding?.statement === it)))
    return { refusal: "the resource is declared together with a variable that has to be set after it" };
  const failures = judgeCloseFailures(shape, file);
  if ("refusal" in failures) return failures;
  const stillInScope = shape.workAfter[0]?.start ?? shape.span.end;
  const inGap = placed.flatMap(({ binding }) => (binding && shape.gap.includes(binding.declaration) ? [binding] : []));
  const hoisting = hoist(shape.gap, { start: shape.span.start, end: stillInScope }, file, undeclare(inGap));
  if (typeof hoisting === "string") return { refusal: hoisting };
  const unassigned = unassignedInFinally(shape, file) ?? assignedFurtherIn(shape, file);
  if (unassigned)
    return { refusal: `the \`finally\` block uses \`${unassigned}\`, which the new \`try\` would have to assign` };
  if (shape.isWrapped && sharesDeclarations(shape, file))
    return { refusal: "the `finally` block would be split between the declaration of a variable and its use" };

  const reuses = placed.flatMap(({ reuse }) => reuse ?? []);
  const nulls = placed.flatMap(({ needlessNull }) => needlessNull ?? []);
  return {
    edits: [
      ...nulls.map((it) => remove(it)),
      ...editsFor(shape, hoisting, failures.addedCatch, file),
      ...reuses.map((it) => it.redeclaration),
    ],
    dependsOn: [
      triesAround(statement).at(-1) ?? statement,
      shape.span,
      ...nulls.map(({ start }) => ({ start, end: statement.end })),
      ...reuses.flatMap((it) => it.statements),
    ],
    resources: shape.resources,
    differences: [
      ...failures.differences,
      ...placed.flatMap((resource) => differencesOf(resource, shape, file)),
      ...orderDifference(shape, releases, file),
      ...coverDifference(shape, file),
    ],
    closedLeak: leakIn(shape, file) ?? leakInFinally(shape, file),
  };
}

/** The variables that can go together: a statement that closes several goes whole, and none is closed under its wrapper. */
function convertible(
  releases: readonly Release[],
  attempts: readonly (Placed | string)[],
  statement: Try,
  file: JavaFile,
): Placed[] {
  let placed = attempts.filter((it) => typeof it !== "string");
  for (;;) {
    const staying = releases.filter(({ closing }) => !placed.some((it) => it.closing === closing));
    const isHeldBack = (resource: Placed): boolean =>
      releases.filter(({ variable }) => variable === resource.variable).length > 1 ||
      staying.some((it) => it.statement.start <= resource.statement.start && reaches(it.statement, resource, file)) ||
      (resource.isLate && statement.body.contains(resource.binding!.declaration));
    if (!placed.some(isHeldBack)) return placed;
    placed = placed.filter((it) => !isHeldBack(it));
  }
}

/** What a `try` statement assigns is not definitely assigned in its `catch` and `finally` blocks (JLS 16.2.15). */
function unassignedInFinally(
  { statement, resources, early, gap, workBefore }: Shape,
  file: JavaFile,
): string | undefined {
  const opening = early[0]?.binding?.statement;
  const assigns = early.some(({ value }) => value.find("AssignmentExpression").length > 0);
  if (!opening || (gap.length === 0 && !assigns)) return undefined;
  const cleanUp = statement.finally!.body;
  const names = cleanUp.statements.filter((it) => !workBefore.includes(it)).flatMap((it) => it.find("Identifier"));
  return names.find((name) => {
    const variable = file.types.variable(name);
    if (!variable || variable.unknown || variable.kind !== "local" || cleanUp.contains(variable.declaration!))
      return false;
    if (resources.some((resource) => resource.variable === variable)) return false;
    return variable.declaration!.start >= opening.start || !file.flow.isAssigned(variable, "before", opening).yes;
  })?.text;
}

/** The same for a final field, and for what the part of the `finally` block that stays further in assigns. */
function assignedFurtherIn(shape: Shape, file: JavaFile): string | undefined {
  const { statement, early, gap, isWrapped, workBefore, workAfter } = shape;
  const covered = [...early.map(({ value }) => value), ...gap, ...(isWrapped ? workBefore : [])];
  const names = workAfter.flatMap((it) => it.find("Identifier"));
  return names.find((name) => {
    const variable = file.types.variable(name);
    if (!variable || variable.unknown) return false;
    if (!covered.some((code) => file.flow.uses(variable, code).some(({ writes }) => writes))) return false;
    if (variable.owner) return variable.hasModifier("final");
    return !statement.contains(variable.declaration!) && !file.flow.isAssigned(variable, "before", statement).yes;
  })?.text;
}

function sharesDeclarations({ workBefore, workAfter }: Shape, file: JavaFile): boolean {
  const declared = workBefore.flatMap((it) => namesDeclaredBy(it, file));
  return workAfter.map(namesIn).some((used) => declared.some((name) => used.has(name)));
}

function differencesOf(resource: Placed, shape: Shape, file: JavaFile): string[] {
  const { statement, workBefore, workAfter, isWrapped } = shape;
  const name = `\`${resource.variable.name}\``;
  const helper = resource.closing.overridableHelper;
  const initialized = initializedBy(resource.closing.resource, file);
  const earlierWork = [...workBefore, ...workAfter].filter(({ end }) => end <= resource.statement.start);
  const isFailureDiscarded =
    [...workBefore, ...workAfter].some((it) => !earlierWork.includes(it) && file.flow.jumpsOutOf(it).length > 0) &&
    closeCanFail(resource, file);
  const overtaken =
    isWrapped && !resource.isLate
      ? earlierWork.filter((it) => workAfter.includes(it))
      : [...resource.outlived, ...statement.catches, ...earlierWork];
  return [
    helper && `an override of \`${helper}\` would no longer be called`,
    initialized && `the \`static\` block of \`${initialized}\` might no longer run`,
    overtaken.some((code) => reaches(code, resource, file)) &&
      `${name} would be closed before code that may still use it`,
    resource.outlived.some((it) => !it.is("CatchClause", "FinallyClause")) &&
      `${name} would be closed before the rest of the \`try\` block runs`,
    isFailureDiscarded && `a failure to close ${name} would be discarded by the jump out of the \`finally\` block`,
    isClosedAgainInLoop(resource, statement, file) &&
      `if opening ${name} fails, the one from the loop's last round would not be closed a second time`,
  ].filter((it) => typeof it === "string");
}

function isClosedAgainInLoop({ binding, isLate, dropped, variable }: Placed, statement: Try, file: JavaFile): boolean {
  const loop = statement.closest(...LOOPS);
  if (!isLate || !loop || loop.contains(binding!.declaration) || variable.type.isSubtypeOf("java.io.Closeable").yes)
    return false;
  return !dropped.some((it) => file.flow.uses(variable, it).some(({ writes }) => writes));
}

/** Resources close in the reverse of their order in the header (JLS 14.20.3), and before what stays in `finally`. */
function orderDifference(shape: Shape, releases: readonly Release[], file: JavaFile): string[] {
  const { statement, resources, early, isWrapped, workBefore, workAfter } = shape;
  const header: Node[] = statement.kind === "TryWithResourcesStatement" ? [statement.resources] : [];
  const closesIn = (work: readonly Node[]): Node[] =>
    work.flatMap((it) => it.find("ExpressionStatement")).filter((it) => file.resources.closedBy(it));
  const closesOf = (some: readonly Placed[]): Node[] => some.map(({ closing }) => closing.resource).reverse();
  const inner = [...closesOf(resources.filter(({ isLate }) => isLate)), ...header];
  const after = isWrapped
    ? [...inner, ...closesIn(workBefore), ...closesOf(early), ...closesIn(workAfter)]
    : [...inner, ...closesOf(early), ...closesIn([...workBefore, ...workAfter])];
  const rank = (node: Node): number => releases.findIndex(({ closing }) => closing.resource === node);
  const wasBefore = (a: Node, b: Node): boolean =>
    rank(a) >= 0 && rank(b) >= 0 ? rank(a) < rank(b) : a.start < b.start;
  // The `finally` block never finds both open if the `try` block closes one before it opens the other.
  const areApart = (inner: Node, outer: Node): boolean => {
    const [second, first] = [inner, outer].map((it) => resources.find(({ closing }) => closing.resource === it));
    return !!second && !!first?.ownClose?.isCertain && first.ownClose.statement.end <= second.value.start;
  };
  const isInOrder = after.every((node, i) =>
    after.slice(i + 1).every((later) => wasBefore(node, later) || areApart(node, later)),
  );
  return isInOrder ? [] : ["the resources would be closed in another order"];
}

/** A `finally` block on the new statement also runs when the header fails. */
function coverDifference({ early, gap, workAfter }: Shape, file: JavaFile): string[] {
  const covered = [...early.flatMap(({ binding }) => binding?.value ?? []), ...gap];
  const isCovered =
    workAfter.length > 0 && covered.some((it) => file.resources.canFail(it) || file.flow.jumpsOutOf(it).length > 0);
  return isCovered
    ? [`the rest of the \`finally\` block would also run when opening \`${early[0]!.variable.name}\` fails`]
    : [];
}

function leakIn({ anchor, early, gap }: Shape, file: JavaFile): string | undefined {
  const [first, ...others] = early;
  // Where the resource is null there is nothing to close.
  const isForNull = (it: Statement): boolean =>
    others.length === 0 &&
    ((anchor.kind === "IfStatement" && anchor.alternative === it) ||
      (it.kind === "IfStatement" && !it.alternative && testsVariableForNull(it, "==", first!.variable, file)));
  const exposed = [...others.flatMap(({ binding }) => binding?.value ?? []), ...gap.filter((it) => !isForNull(it))];
  const isLeft = exposed.some((it) => file.resources.canFail(it) || file.flow.jumpsOutOf(it).length > 0);
  return isLeft
    ? `\`${first!.variable.name}\` would now also be closed when the code between its opening and the \`try\` fails`
    : undefined;
}

/** A jump or an exception that the source shows, in the `finally` block ahead of a `close()`, leaves that out. */
function leakInFinally({ resources, workBefore, workAfter }: Shape, file: JavaFile): string | undefined {
  const canLeave = (work: Statement): boolean => {
    if (file.resources.closedBy(work)) return false;
    const thrown = file.flow.thrownBy(work);
    const throwsChecked = !thrown.unknown && thrown.types.length > 0;
    return throwsChecked || work.find("ThrowStatement").length > 0 || file.flow.jumpsOutOf(work).length > 0;
  };
  const exit = [...workBefore, ...workAfter].find(
    (work) => resources.some(({ statement }) => work.end <= statement.start) && canLeave(work),
  );
  const left = exit && resources.find(({ statement }) => exit.end <= statement.start);
  return (
    left && `\`${left.variable.name}\` would now also be closed when the \`finally\` block ends before its \`close()\``
  );
}
