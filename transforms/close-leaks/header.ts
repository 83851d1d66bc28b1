import { java, replace, type CodePart, type Edit, type Expression, type JavaFile, type JavaType } from "javalift";
import type { Node, OpenedResource, Statement, VariableSymbol } from "javalift";
import { bindingOf, type Binding } from "../shared/resources/binding.js";
import { isReset } from "../shared/resources/finally-block.js";
import { constructorCallBetween } from "../shared/resources/nesting.js";
import { isInList, repeatsUntil, siblingsOf } from "../shared/statement-order.js";
import { nameFor, overtakenOperand, statementThatAlwaysRuns, typeToDeclare } from "./inline-resource.js";

/** These hold a port or a connection, which later code can depend on without naming them. */
const ENDPOINTS = [
  "java.net.Socket",
  "java.net.ServerSocket",
  "java.net.DatagramSocket",
  "java.nio.channels.NetworkChannel",
];

/** What goes into the new `try` headers. */
export interface Header {
  /** The statement that opens the first resource. */
  readonly statement: Statement;
  /** The statements that the `try` covers, from that one on. */
  readonly region: readonly Statement[];
  /** A resource that has no variable yet. It comes first. */
  readonly inline?: { readonly resource: CodePart; readonly edit: Edit };
  readonly bindings: readonly Binding[];
  readonly types: readonly JavaType[];
  readonly difference?: string;
}

/** The value with the wrappers that the same expression puts around it. */
export function withWrappers(value: Expression, { wrappers }: OpenedResource): Expression {
  for (;;) {
    const parent = value.parent!;
    const outer = parent.is("ParenthesizedExpression", "CastExpression")
      ? parent
      : wrappers.find((it) => it === parent.parent);
    if (!outer) return value;
    value = outer;
  }
}

/** The header for a value, and for the later wrappers that have a variable beside it; or why there can be none. */
export function headerFor(
  value: Expression,
  resource: OpenedResource,
  takesWrappers: boolean,
  file: JavaFile,
): Header | string {
  const own = bindingFor(value, file);
  if (typeof own === "string") return own;
  const statement = own?.statement ?? statementThatAlwaysRuns(value);
  if (!statement) return "it is opened in a place where no `try` can begin, such as a condition or a lambda";
  const wrappers = [...new Set(resource.wrappers.map((wrapper) => withWrappers(wrapper, resource)))]
    .filter(({ start }) => takesWrappers && start >= statement.end)
    .map((wrapper) => bindingFor(wrapper, file))
    .filter((it) => typeof it === "object" && siblingsOf(statement).includes(it.statement)) as Binding[];
  const bindings = [...(own ? [own] : []), ...(isChain(wrappers, file) ? wrappers : [])];
  const region = regionOf(statement, resource, bindings, file);
  if (!region) return "it is used outside the block that opens it";
  if (constructorCallBetween(statement, region.at(-1)!))
    return "it is open during the call of another constructor, which cannot stand in a `try`";
  const types = bindings.map(({ variable }) => variable.type);
  if (own) return { statement, region, bindings, types };

  const type = typeToDeclare(value, file);
  if (!type) return `its type \`${file.types.of(value).toString()}\` may have no name here`;
  const name = file.freshName(nameFor(value, file), statement, {
    scope: { start: statement.start, end: region.at(-1)!.end },
  });
  const overtaken = overtakenOperand(value, statement, file);
  return {
    ...{ statement, region, bindings, types: [file.types.of(value), ...types] },
    inline: { resource: java`${type} ${name} = ${value}`, edit: replace(value, name) },
    difference: overtaken && `it would be opened before \`${overtaken.text.replace(/\s+/g, " ")}\` is evaluated`,
  };
}

/** Of two wrappers side by side, the first to close cuts the other off, so their order is left as it is written. */
function isChain(wrappers: readonly Binding[], file: JavaFile): boolean {
  return wrappers.slice(1).every(({ value }, index) => file.flow.uses(wrappers[index]!.variable, value).length > 0);
}

/** The `r = null;` that is the last mention of a variable, if no loop leads from there back to its uses. */
export function resetsOf(variable: VariableSymbol, value: Node, file: JavaFile): Statement[] {
  const statement = file.flow.uses(variable).at(-1)?.node.closest("ExpressionStatement");
  const block = value.closest("Block", "ConstructorBody", "SwitchBlockStatementGroup")!;
  if (!statement || !isReset(statement, variable, file) || !isInList(statement)) return [];
  return block.contains(statement) && repeatsUntil(statement, block) === undefined ? [statement] : [];
}

/** Undefined if the value is not given straight to a local of a closeable type. */
function bindingFor(value: Expression, file: JavaFile): Binding | string | undefined {
  const parent = value.parent!;
  const target =
    parent.kind === "VariableDeclarator" ? parent.name : parent.kind === "AssignmentExpression" && parent.left;
  const variable = target ? file.types.variable(target) : undefined;
  if (!variable || variable.unknown || !variable.type.isSubtypeOf("java.lang.AutoCloseable").yes) return undefined;
  const binding = bindingOf(variable, resetsOf(variable, value, file), file);
  if (typeof binding === "string") return binding;
  if (!binding.choice && binding.value !== value)
    return `\`${variable.name}\` is reassigned, and a resource variable is final`;
  // The other arm may give a resource that the method does not own.
  if (binding.choice) return `\`${variable.name}\` is opened in both arms of an \`if\``;
  if (file.flow.uses(variable, value).length > 0) return `\`${variable.name}\` is used before it is opened`;
  if (binding.statement !== binding.declaration) return binding;
  return binding.declaration.declarators.length === 1
    ? binding
    : `\`${variable.name}\` is declared together with another variable`;
}

/** From the opening statement to the last that may need the resource. Undefined if it is used in another block too. */
function regionOf(
  first: Statement,
  { opening, uses, closes, verdict }: OpenedResource,
  bindings: readonly Binding[],
  file: JavaFile,
): Statement[] | undefined {
  const following = siblingsOf(first).filter(({ start }) => start >= first.start);
  const onlyCloses = ({ parent }: Node): boolean =>
    parent!.kind === "ExpressionStatement" && file.resources.closedBy(parent) !== undefined;
  // What is wrapped may be used before its wrapper is made, and closed once more after it.
  const isOfWrapped = (use: Expression): boolean =>
    (use.start < first.start || closes.some((close) => close.contains(use) && onlyCloses(close))) &&
    !bindings.some(({ variable }) => variable === file.types.variable(use));
  const counted = uses.filter((use) => verdict !== "broken-release" || !isOfWrapped(use));
  const places = counted.map((use) => following.findIndex((statement) => statement.contains(use)));
  if (places.includes(-1)) return undefined;
  // A connection that is never used is there to keep a database in memory alive.
  const held = uses.length > 1 ? ENDPOINTS : [...ENDPOINTS, "java.sql.Connection"];
  const isHeld =
    bindings.length > 0 && verdict === "leak" && held.some((it) => file.types.of(opening).isSubtypeOf(it).yes);
  return isHeld ? following : following.slice(0, Math.max(0, ...places) + 1);
}
