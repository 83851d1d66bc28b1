import {
  remove,
  withoutParentheses,
  type Edit,
  type Expression,
  type JavaFile,
  type Node,
  type Span,
  type VariableSymbol,
} from "javalift";
import { repeatsUntil } from "../shared/statement-order.js";

export type Loop = Node<"ForStatement" | "WhileStatement">;

/** A declarator or an assignment that gives a variable a value. */
export interface Setting {
  readonly node: Node<"VariableDeclarator" | "AssignmentExpression">;
  readonly name: Node;
  readonly value: Expression;
}

/** What has to go besides the loop's header, and the code that this rests on. */
export interface Retirement {
  /** Statements and declarators. */
  readonly leftovers: readonly Node[];
  readonly dependsOn: readonly Span[];
}

export const NOTHING: Retirement = { leftovers: [], dependsOn: [] };

export function settingOf(node: Node): Setting | undefined {
  if (node.kind === "VariableDeclarator" && node.value && node.value.kind !== "ArrayInitializer")
    return { node, name: node.name, value: withoutParentheses(node.value) };
  const isPlain = node.kind === "AssignmentExpression" && node.operator === "=" && node.left.kind === "Identifier";
  return isPlain ? { node, name: node.left, value: withoutParentheses(node.right) } : undefined;
}

/** The declarators or expressions that a loop's header begins with. */
export function initOf(loop: Loop): readonly Node[] {
  return loop.kind === "ForStatement" ? loop.init.flatMap(partsOf) : [];
}

/** The declarators of a declaration, or the expression of a statement. */
export function partsOf(step: Node): readonly Node[] {
  if (step.kind === "LocalVariableDeclaration") return step.declarators;
  return [step.kind === "ExpressionStatement" ? step.expression : step];
}

/** Why a loop stays whose header does more than run through the container. */
export function noPlaceFor(extra: Node): string {
  return `a for-each header has no place for \`${extra.text.replace(/\s+/g, " ")}\``;
}

/** The local that a name stands for. A field outlives the loop, and other code may watch it. */
export function localOf(name: Node, { types }: JavaFile): VariableSymbol | undefined {
  const variable = types.variable(name);
  return variable?.unknown === false && variable.kind === "local" ? variable : undefined;
}

/** Takes away an index, a bound or an iterator with its loop. Undefined if other code needs the value that it is left with. */
export function retire(variable: VariableSymbol, start: Setting, loop: Loop, file: JavaFile): Retirement | undefined {
  const declarator = variable.declaration!.parent!;
  if (loop.contains(declarator)) return NOTHING;
  const others = file.flow.uses(variable).filter(({ node }) => !loop.contains(node) && node !== start.name);
  if (start.node === declarator) return others.length > 0 ? undefined : { leftovers: [declarator], dependsOn: [] };
  if (others.some(({ node, reads }) => reads && maySee(node, start, loop, declarator))) return undefined;

  const leftovers: Node[] = loop.contains(start.node) ? [] : [start.node.parent!];
  const isBare =
    declarator.kind === "VariableDeclarator" && (!declarator.value || declarator.value.kind.endsWith("Literal"));
  if (others.length === 0 && isBare && declarator.parent!.parent!.kind !== "ForStatement") leftovers.push(declarator);
  // Of several loops that share the variable, the last waits for the others, and then takes the declaration along.
  const isLast = others.every(({ node }) => node.start < loop.start);
  return { leftovers, dependsOn: [declarator.parent!, ...(isLast ? others.map(({ node }) => node) : [])] };
}

/** A declaration goes with the last of its declarators. */
export function removalsOf(retired: readonly Retirement[]): Edit[] {
  const leftovers = retired.flatMap((it) => it.leftovers);
  const wholes = leftovers.map((node) => {
    const parent = node.parent!;
    return parent.kind === "LocalVariableDeclaration" && parent.declarators.every((it) => leftovers.includes(it))
      ? parent
      : node;
  });
  return [...new Set(wholes)].map((node) => remove(node));
}

/** Whether a read outside the loop may see a value that the loop's start or the loop gave the variable. */
function maySee(read: Node, start: Setting, loop: Loop, declarator: Node): boolean {
  const scope = declarator.closest("Block", "ConstructorBody", "SwitchBlock")!;
  if (read.end <= start.node.start && repeatsUntil(loop, scope) === undefined) return false;
  for (let inner = read; inner !== scope; inner = inner.parent!) {
    const outer = inner.parent!;
    if (!outer.is("Block", "ConstructorBody", "ForStatement")) continue;
    const steps = outer.kind === "ForStatement" ? outer.init : outer.statements;
    const reset = steps.findLast((step) => step.end <= inner.start && assigns(step, read.text));
    if (reset) return reset.start <= loop.start && loop.start < (outer.kind === "ForStatement" ? outer : inner).end;
  }
  return true;
}

function assigns(step: Node, name: string): boolean {
  return settingOf(step.kind === "ExpressionStatement" ? step.expression : step)?.name.text === name;
}
