import { remove, sameCode, withoutParentheses } from "javalift";
import type { Expression, JavaFile, Node, Statement, VariableSymbol } from "javalift";
import { isInferredType } from "../shared/local-declarations.js";
import { hasCleanup } from "../shared/lombok.js";
import { neighbourOf, statementsOf } from "../shared/statement-order.js";
import { spanOf } from "../shared/spans.js";
import type { Arm } from "../shared/switches/arm.js";
import { gainsCast } from "./added-casts.js";
import { filled, splitIdle } from "./idle-arms.js";
import { yielding, type Result, type ValueForm } from "./results.js";

interface Store extends Result {
  readonly target: Expression;
}

/** `x = switch …` for a switch whose arms all end by assigning one variable, or throw. */
export function asAssigned(
  node: Node<"SwitchStatement">,
  written: readonly Arm[],
  file: JavaFile,
): ValueForm | undefined {
  // The assignment would move behind the clean-up.
  if (hasCleanup(node)) return undefined;
  const { busy, idle } = splitIdle(node, written);
  const stores = new Map<Node, Store>();
  const arms: Arm[] = [];
  for (const arm of busy) {
    const endings = endingsOf(arm.body.statements, node, file);
    if (!endings) return undefined;
    for (const store of endings.stores) stores.set(store.statement, store);
    const { edits: earlier = [] } = arm.body;
    const left = endings.breaks.filter((jump) => !earlier.some(({ target }) => target === jump));
    const edits = [...earlier, ...left.map((jump) => remove(jump))];
    arms.push({ ...arm, body: { ...arm.body, edits } });
  }

  const all = [...stores.values()];
  const target = all[0]?.target;
  const variable = target && file.types.variable(target);
  if (!variable || variable.unknown || isDeclaredIn(node, variable)) return undefined;
  if (!all.every((store) => sameCode(store.target, target) && file.types.variable(store.target) === variable))
    return undefined;

  if (all.some(({ value }) => gainsCast(value, file))) return undefined;
  // With `this` on the stack, javac 17 compiles `synchronized` in an arm to a class that fails verification.
  const isOfInstance = variable.owner && !variable.hasModifier("static");
  if (isOfInstance && node.find("SynchronizedStatement").length > 0) return undefined;

  const needsInitialValue = idle.length > 0;
  const declarator = declaratorBefore(node, variable, all.length, file);
  const yields = yielding(arms, all, file.target);
  if (!declarator) return needsInitialValue ? undefined : { prefix: [target, " = "], arms: yields, span: node };

  const declaration = declarator.parent as Statement;
  if (needsInitialValue) {
    const { value } = declarator;
    const fallbacks = value && filled(idle, { statements: [declaration], comments: [], value }, value, node);
    if (!fallbacks) return undefined;
    yields.push(...fallbacks);
  }
  const prefix = [spanOf(declaration, declarator.dimensions ?? declarator.name), " = "];
  return { prefix, arms: yields, span: spanOf(declaration, node) };
}

/** The assignment that ends each path through an arm, and any `break` just after one. Undefined if a path has none. */
function endingsOf(
  arm: readonly Statement[],
  node: Node,
  file: JavaFile,
): { stores: Store[]; breaks: Node[] } | undefined {
  const stores: Store[] = [];
  const breaks: Node[] = [];
  const paths = [arm];
  for (const path of paths) {
    const last = path.at(-1);
    const store = last && asStore(last);
    if (store) stores.push(store);
    else if (last?.kind === "Block") paths.push(last.statements);
    else if (last?.kind === "IfStatement" && last.alternative)
      paths.push(statementsOf(last.consequence), statementsOf(last.alternative));
    else if (last?.kind === "BreakStatement" && file.flow.targetOf(last) === node) {
      breaks.push(last);
      paths.push(path.slice(0, -1));
    } else if (last?.kind !== "ThrowStatement") return undefined;
  }
  // JLS 15.28.1: nothing but `yield` and `throw` leaves a switch expression.
  const jumps = arm.flatMap((statement) => file.flow.jumpsOutOf(statement));
  return jumps.length === breaks.length ? { stores, breaks } : undefined;
}

/** The target of any other assignment would be evaluated before the selector, and not after it. */
function asStore(statement: Statement): Store | undefined {
  const assignment = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  if (assignment?.kind !== "AssignmentExpression" || assignment.operator !== "=") return undefined;
  const target = withoutParentheses(assignment.left);
  const isPlain = target.kind === "Identifier" || (target.kind === "FieldAccess" && target.object.kind === "This");
  return isPlain ? { statement, target, value: assignment.right } : undefined;
}

function isDeclaredIn(node: Node, { declaration }: VariableSymbol): boolean {
  return declaration !== undefined && node.contains(declaration);
}

/** The variable's declaration just before the switch, if the switch can be its initializer. */
function declaratorBefore(
  node: Node<"SwitchStatement">,
  variable: VariableSymbol,
  stores: number,
  file: JavaFile,
): Node<"VariableDeclarator"> | undefined {
  const declaration = neighbourOf(node, "before");
  if (declaration?.kind !== "LocalVariableDeclaration" || declaration.declarators.length > 1) return undefined;
  const declarator = declaration.declarators[0]!;
  // Under `var`, the results would be promoted to a type of their own (JLS 15.28.1).
  if (declarator.name !== variable.declaration || isInferredType(declaration.type)) return undefined;
  if (file.flow.uses(variable, node).length > stores) return undefined;
  // JLS 4.12.4: with an initializer, it could no longer be assigned in a later case around it and still be final.
  const writes = file.flow.uses(variable).filter((use) => use.writes).length;
  if (writes > stores && !file.flow.isEffectivelyFinal(variable).no) return undefined;
  const { value } = declarator;
  return !value || (value.kind !== "ArrayInitializer" && isConstantOrNull(value, file)) ? declarator : undefined;
}

/** Whether it makes no difference when a value is computed, or whether at all. */
function isConstantOrNull(value: Expression, file: JavaFile): boolean {
  return value.kind === "NullLiteral" || file.types.constant(value)?.unknown === false;
}
