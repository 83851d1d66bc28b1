import type { Node, Statement } from "../../syntax/index.js";
import { isClassNode } from "../declarations/source-class.js";
import { parameterName, parametersIn } from "../declarations/type-reference.js";
import type { World } from "../symbols/world.js";
import { LocalTable } from "./local-scope.js";
import { bindingsAfter, bindingsWhen, mayHavePatterns, namesInPattern } from "./pattern-bindings.js";

export function tableOfNames(names: readonly Node[]): LocalTable {
  return names.reduce((table, name) => table.addVariable(name), new LocalTable());
}

export function parameterNames(
  parameters: Node<"FormalParameters" | "InferredParameters" | "Identifier">,
): readonly Node[] {
  if (parameters.kind === "Identifier") return [parameters];
  return parameters.kind === "InferredParameters" ? parameters.children : parametersIn(parameters).map(parameterName);
}

/** What a construct declares for its own parts (JLS 6.3). */
export function tableOf(owner: Node, world: World): LocalTable {
  const table = new LocalTable();
  switch (owner.kind) {
    case "Block":
    case "ConstructorBody":
      addStatements(table, owner.statements, Infinity, world);
      break;
    case "SwitchBlock":
      for (const group of owner.children) addCase(table, group, world);
      break;
    case "ForStatement":
      for (const part of owner.init) if (part.kind === "LocalVariableDeclaration") addDeclarators(table, part);
      break;
    case "EnhancedForStatement":
      table.addVariable(owner.name, owner.body.start);
      break;
    case "TryWithResourcesStatement":
      for (const { name } of owner.resources.children) table.addVariable(name, name?.end, owner.body.end);
      break;
    case "CatchClause":
      table.addVariable(owner.parameter.name, owner.body.start);
      break;
    case "LambdaExpression":
    case "MethodDeclaration":
    case "ConstructorDeclaration":
      for (const name of parameterNames(owner.parameters)) table.addVariable(name, owner.parameters.end);
      break;
    case "CompactConstructorDeclaration": {
      const record = owner.parent!.parent!;
      if (record.kind === "RecordDeclaration") return tableOfNames(parameterNames(record.parameters));
    }
  }
  return table;
}

function addCase(table: LocalTable, group: Node<"SwitchRule" | "SwitchBlockStatementGroup">, world: World): void {
  for (const label of group.kind === "SwitchRule" ? [group.label] : group.labels) {
    const guard = label.child("Guard");
    for (const name of namesInPattern(label)) table.addVariable(name, guard?.start ?? label.end, group.end);
    for (const name of bindingsWhen(true, guard)) table.addVariable(name, label.end, group.end);
  }
  if (group.kind !== "SwitchRule") addStatements(table, group.statements, group.end, world);
}

/** In a switch block a local variable outlives its group of statements; a class or a pattern variable does not. */
function addStatements(table: LocalTable, statements: readonly Statement[], groupEnd: number, world: World): void {
  const mayBind = statements.length > 0 && mayHavePatterns(statements[0]!.parent!);
  for (const statement of statements) {
    if (statement.kind === "LocalVariableDeclaration") addDeclarators(table, statement);
    else if (isClassNode(statement)) table.addClass(statement, groupEnd);
    else if (mayBind)
      for (const { names, applies } of bindingsAfter(statement))
        for (const name of names)
          table.addVariable(name, statement.end, groupEnd, () => applies(world.flow(world.typer)));
  }
}

function addDeclarators(table: LocalTable, declaration: Node<"LocalVariableDeclaration">): void {
  for (const { name } of declaration.declarators) table.addVariable(name, name.end);
}
