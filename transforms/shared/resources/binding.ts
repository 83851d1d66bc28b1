import { java, remove, type CodePart, type Edit, type Expression, type JavaFile, type Node } from "javalift";
import type { Statement, VariableSymbol } from "javalift";
import { nameHiddenAt } from "../simple-names.js";
import { startOfLine } from "../spans.js";
import { isInList } from "../statement-order.js";
import { asConditional, choiceOf, obstacleTo, type Choice } from "./choice.js";
import { asResources, rewrappingsOf, type Rewrapping } from "./rewrapping.js";

/** A local that gets its one value in a statement of its own, and can therefore be declared in a `try` header. */
export interface Binding {
  readonly variable: VariableSymbol;
  readonly declaration: Node<"LocalVariableDeclaration">;
  readonly declarator: Node<"VariableDeclarator">;
  /** The code that the header evaluates: an expression, or the whole `if` of a choice. */
  readonly value: Expression | Choice["statement"];
  /** The declaration, or the assignment or choice that follows `= null`. */
  readonly statement: Statement;
  readonly choice?: Choice;
  /** The statements right after that one which put wrappers around the value. */
  readonly rewrappings: readonly Rewrapping[];
  /** What a `try` header has for it. */
  readonly resource: CodePart;
}

/** A `return` of nothing, a literal or a local, which gives the same before and after a `close()`. */
export function isPlainReturn(statement: Statement | undefined, file: JavaFile): boolean {
  if (statement?.kind !== "ReturnStatement") return false;
  const { expression } = statement;
  if (expression?.kind !== "Identifier") return !expression || expression.children.length === 0;
  const variable = file.types.variable(expression);
  return variable?.unknown === false && !variable.owner;
}

/** The binding of a local, or why it has none. What happens to it inside `dropped` does not count. */
export function bindingOf(variable: VariableSymbol, dropped: readonly Node[], file: JavaFile): Binding | string {
  const name = `\`${variable.name}\``;
  const declarator = variable.declaration?.parent;
  const declaration = declarator?.parent;
  if (declarator?.kind !== "VariableDeclarator" || declaration?.kind !== "LocalVariableDeclaration")
    return `${name} is not declared by a statement of this method`;
  if (!isInList(declaration)) return `${name} is declared in the header of a loop`;

  const writes = file.flow.uses(variable).filter((use) => use.writes && !dropped.some((it) => it.contains(use.node)));
  const initial = declarator.value?.is("NullLiteral", "ArrayInitializer") ? undefined : declarator.value;
  const choice = initial ? undefined : choiceOf(writes.map(({ node }) => node));
  const assignment = writes[0]?.node.parent;
  const rewrappings = rewrappingsOf(initial ? declarator : assignment, variable, file);
  if (!choice && writes.length + Number(initial !== undefined) > 1 + rewrappings.length)
    return `${name} is reassigned, and a resource variable is final`;
  const type = { start: declaration.start, end: declaration.type.end };
  const bound = (statement: Statement, value: Binding["value"], written: CodePart): Binding => ({
    ...{ variable, declaration, declarator, value, statement, choice, rewrappings },
    resource:
      rewrappings.length > 0 ? asResources(type, declarator.name, value, rewrappings, file) : java`${type} ${written}`,
  });
  if (initial) return bound(declaration, initial as Expression, declarator);
  if (assignment?.kind !== "AssignmentExpression") return `${name} is never opened`;
  const statement = choice?.statement ?? (assignment.parent!.kind === "ExpressionStatement" && assignment.parent);
  if (!statement || !isInList(statement)) return `${name} is opened inside another statement, not by one of its own`;
  if (nameHiddenAt(statement, declaration.type, file))
    return `a local class hides the type of ${name} where it is opened`;
  const obstacle = choice && obstacleTo(choice, declaration.type, file);
  if (obstacle) return `${name} is opened in both arms of an \`if\`, and ${obstacle}`;
  if (choice) return bound(statement, choice.statement, asConditional(choice));
  return bound(statement, assignment.right, assignment);
}

/** The statements that open the variable and wrap it. */
export function openersOf({ statement, rewrappings }: Binding): Statement[] {
  return [statement, ...rewrappings.map((it) => it.statement)];
}

/** The expressions whose result the variable may get. */
export function openingsOf({ choice, value, rewrappings }: Binding): Expression[] {
  if (choice) return choice.arms.map(({ right }) => right);
  const values = [value as Expression, ...rewrappings.map(({ wrapper }) => wrapper)];
  return values.filter((_, index) => !rewrappings[index]?.canNest);
}

/**
 * Takes the declarators out of their declarations, and removes a declaration that has none left. If it stands right
 * before `successor`, that takes its place, under its comments.
 */
export function undeclare(bindings: readonly Binding[], successor?: Statement): Edit[] {
  const gone = new Set(bindings.map(({ declarator }) => declarator));
  return [...new Set(bindings.map(({ declaration }) => declaration))].flatMap((declaration) => {
    const own = declaration.declarators.filter((declarator) => gone.has(declarator));
    if (own.length < declaration.declarators.length) return own.map((it) => remove(it));
    const { start, end, source } = declaration;
    const beginsLine = source.text.slice(startOfLine(start, source), start).trim() === "";
    const isAdjacent =
      successor && beginsLine && end <= successor.start && source.text.slice(end, successor.start).trim() === "";
    return [remove(isAdjacent ? { start, end: successor.start } : declaration)];
  });
}
