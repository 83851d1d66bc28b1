import type { Expression, JavaFile, Node, Span, Statement, VariableSymbol } from "javalift";
import { comparedWithNull } from "../null-comparison.js";
import { bindingOf, openingsOf, type Binding } from "./binding.js";
import { LOOPS, siblingsOf, withLabels } from "../statement-order.js";
import type { Try } from "./exceptions.js";
import { isReset, type Release } from "./finally-block.js";
import { needlessNullOf } from "./needless-null.js";
import { constructorCallBetween } from "./nesting.js";
import { ownCloseIn, type OwnClose } from "./own-close.js";
import { reuseAfter, type Reuse } from "./reuse.js";

/** A released variable, and where its `try` header will be. */
export interface Placed extends Release {
  /** Undefined where the variable stays declared as it is and the header only names it (Java 9). */
  readonly binding: Binding | undefined;
  /** The `try` statement with its labels, or the `if (r != null)` around it if the opening comes before that. */
  readonly anchor: Statement;
  /** Opened inside the `try` block, not before it. */
  readonly isLate: boolean;
  readonly value: Binding["value"];
  /** What it may be opened as: its value, or both arms of a choice. */
  readonly openings: readonly Expression[];
  /** The statements of the `finally` block, and the `r = null;` of the `try` block, that go. */
  readonly dropped: readonly Statement[];
  readonly ownClose: OwnClose | undefined;
  /** The rest of the `try` block that it would no longer stay open for. */
  readonly outlived: readonly Node[];
  readonly reuse?: Reuse;
  /** The ` = null` that has to go for the header to name it. */
  readonly needlessNull?: Span;
}

/** Where a variable is opened, or why it cannot become a resource of this statement. */
export function place(release: Release, statement: Try, byName: boolean, file: JavaFile): Placed | string {
  const { variable, closing } = release;
  const name = `\`${variable.name}\``;
  const ownClose = ownCloseIn(statement.body, variable, file);
  const reset = ownClose?.reset;
  const cleanUp = statement.finally!.body.statements.filter(
    (it) => it === release.statement || (it.start > release.statement.start && isReset(it, variable, file)),
  );
  const dropped = [...cleanUp, ...(reset ? [reset] : [])];
  const isOpenedInside = file.flow
    .uses(variable, statement.body)
    .some(({ writes, node }) => writes && !reset?.contains(node));
  const common = { ...release, dropped, ownClose, anchor: statement, outlived: [] };
  if (byName && !isOpenedInside) {
    const needlessNull = needlessNullOf(variable, statement, file);
    return (
      (needlessNull ? undefined : refusalToName(release, statement, file)) ?? {
        ...common,
        needlessNull,
        binding: undefined,
        isLate: false,
        value: closing.resource,
        openings: [closing.resource],
      }
    );
  }

  if (variable.owner) return `${name} is a field, which other methods may use or change`;
  if (isBoundElsewhere(variable))
    return (
      refusalToName(release, statement, file) ??
      `${name} is not opened here; \`try (${variable.name})\` needs --target 9`
    );
  const reuse = reuseAfter(statement, variable, file);
  const ignored = [...dropped, ...(reuse?.statements ?? [])];
  const binding = bindingOf(variable, ignored, file);
  if (typeof binding === "string") return binding;
  const opening = binding.statement;
  const isLate = statement.body.contains(opening);
  const anchor =
    isLate || siblingsOf(statement).includes(opening)
      ? statement
      : (labelsAround(statement, opening, file) ?? guardAround(statement, variable, file));
  if (!anchor || (!isLate && !(siblingsOf(anchor).includes(opening) && opening.end <= anchor.start)))
    return `${name} is opened in another block than the \`try\``;
  if (!isLate && binding.rewrappings.some(({ canNest }) => !canNest))
    return `${name} is wrapped before the \`try\`, by code that cannot become part of its opening`;
  if (!isLate && constructorCallBetween(opening, anchor))
    return `${name} is opened before the call of another constructor, which cannot stand in a \`try\``;
  const endsWithItsBlock = ownClose?.isCertain && isPlainlyIn(opening.parent!, statement.body);
  const outlived = isLate && !endsWithItsBlock ? restAfter(opening.parent!, statement.body) : [];
  if (!outlived) return `${name} is opened in a loop, a switch or another statement that the \`try\` cannot enter`;

  const scopeEnd = isLate ? opening.parent!.end : release.statement.start;
  for (const { node, writes } of file.flow.uses(variable)) {
    if (writes || ignored.some((it) => it.contains(node))) continue;
    if (node.start < binding.value.end) return `${name} is used before it is opened`;
    if (node.start >= statement.end) return `${name} is used after the \`try\`, where a resource is out of scope`;
    if (node.start >= scopeEnd)
      return `${name} is used in ${partAt(node, statement)}, where a resource is out of scope`;
    if (reset && node.start >= reset.end) return `${name} is set to null, and ${partAt(node, statement)} looks at it`;
    if (node.parent!.kind === "ReturnStatement") return `${name} is handed to the caller`;
  }
  if (outlived.some((it) => !it.is("CatchClause", "FinallyClause") && file.resources.canReach(it, closing.resource)))
    return `${name} is opened in an inner block, and the code after that block may still need it`;
  return { ...common, anchor, binding, isLate, value: binding.value, openings: openingsOf(binding), outlived, reuse };
}

/** A local that gets its value from a caller, a loop, a pattern or a header, not from a statement. */
export function isBoundElsewhere({ owner, kind, declaration }: VariableSymbol): boolean {
  return !owner && (kind !== "local" || declaration?.parent?.kind !== "VariableDeclarator");
}

/** The statement with its labels, unless moving code into or out of their scope could matter. */
function labelsAround(statement: Try, opening: Statement, file: JavaFile): Statement | undefined {
  if (statement.parent!.kind !== "LabeledStatement" || opening.find("LabeledStatement").length > 0) return undefined;
  return file.flow.jumpsOutOf(statement.finally!.body).length > 0 ? undefined : (withLabels(statement) as Statement);
}

/** `if (r != null)` with a branch that ends in the statement, whose `finally` block only closes `r`. */
function guardAround(statement: Try, variable: VariableSymbol, file: JavaFile): Statement | undefined {
  const branch = statement.parent!.kind === "Block" ? statement.parent! : statement;
  const guard = branch.parent!;
  const isAll = siblingsOf(statement).at(-1) === statement && statement.finally!.body.statements.length === 1;
  if (!isAll || guard.kind !== "IfStatement" || guard.consequence !== branch) return undefined;
  return testsVariableForNull(guard, "!=", variable, file) ? guard : undefined;
}

export function testsVariableForNull(
  { condition }: Node<"IfStatement">,
  operator: "==" | "!=",
  variable: VariableSymbol,
  file: JavaFile,
): boolean {
  const operand = comparedWithNull(condition, operator);
  return operand?.kind === "Identifier" && file.types.variable(operand) === variable;
}

function partAt(node: Node, statement: Try): string {
  if (statement.body.contains(node)) return "a later part of the `try` block";
  return statement.finally!.contains(node) ? "the `finally` block" : "a `catch` block";
}

/** `try (r)` takes a variable that has its value by then, and is final or effectively final (JLS 14.20.3). */
function refusalToName(
  { variable, closing: { resource } }: Release,
  statement: Try,
  file: JavaFile,
): string | undefined {
  const cleanUp = statement.finally!;
  const isDeclaredThere = !variable.owner && cleanUp.contains(variable.declaration!);
  if (isDeclaredThere || file.flow.uses(variable, cleanUp).some(({ writes }) => writes))
    return `\`${variable.name}\` gets its value in the \`finally\` block`;
  if (!file.flow.isEffectivelyFinal(variable).yes || (variable.owner && !variable.hasModifier("final")))
    return `\`${variable.name}\` is not final or effectively final`;
  const isSimple = resource.kind === "Identifier" || (resource.kind === "FieldAccess" && resource.object.is("This"));
  return isSimple ? undefined : `\`${resource.text}\` is a field of another object`;
}

/** Whether an exception in the inner block leaves the outer one with nothing done in between. */
function isPlainlyIn(inner: Node, outer: Node): boolean {
  for (let node = inner; node !== outer; node = node.parent!)
    if (!node.is("Block", "IfStatement", "LabeledStatement", ...LOOPS)) return false;
  return true;
}

/** What can run inside `outer` after `inner` has ended. Undefined if `inner` is repeated or guards something itself. */
function restAfter(inner: Node, outer: Node): Node[] | undefined {
  const rest: Node[] = [];
  for (let node = inner; node !== outer; node = node.parent!) {
    const parent = node.parent!;
    if (parent.kind === "Block") rest.push(...parent.statements.filter(({ start }) => start >= node.end));
    else if (parent.kind === "TryStatement" && parent.body === node) rest.push(...parent.children.slice(1));
    else if (parent.kind !== "IfStatement") return undefined;
  }
  return inner.kind === "Block" ? rest : undefined;
}
