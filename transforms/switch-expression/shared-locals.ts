import { insertBefore, type CodePart, type Expression, type JavaFile, type Node, type Unknown } from "javalift";
import { isInferredType } from "../shared/local-declarations.js";
import { hasCleanup } from "../shared/lombok.js";
import type { Body, Switch } from "../shared/switches/arm.js";

/** A local that one case declares and later cases use. */
export interface SharedLocal {
  readonly declarator: Node<"VariableDeclarator">;
  /** Those after its own case. */
  readonly uses: readonly Node[];
}

/**
 * A local's scope is the rest of the switch block, but that of an arm with an arrow is its own (JLS 6.3). As no case
 * falls through, each must assign the local before reading it (JLS 16.2.9), and so may as well declare its own.
 */
export function sharedLocalsOf(node: Switch, file: JavaFile): SharedLocal[] | string | Unknown {
  const groups = node.body.children.filter((part) => part.kind === "SwitchBlockStatementGroup");
  const statements = groups.flatMap((group) => group.statements);
  const shared: SharedLocal[] = [];
  for (const declaration of statements.filter((it) => it.kind === "LocalVariableDeclaration")) {
    const { end } = declaration.parent!;
    for (const declarator of end === groups.at(-1)!.end ? [] : declaration.declarators) {
      const variable = file.types.variable(declarator.name);
      if (variable?.unknown) return variable;
      const uses = variable ? file.flow.uses(variable, node).filter((use) => use.node.start >= end) : [];
      if (uses.length === 0) continue;
      const isConstant = declaration.hasModifier("final") && declarator.value !== undefined;
      const mayMeanAnotherType = statements.some((it) => /^(Class|Interface|Enum|Record)Declaration$/.test(it.kind));
      if (isConstant || mayMeanAnotherType || isInferredType(declaration.type) || hasCleanup(declaration))
        return `\`${declarator.name.text}\` is declared in one case and used in another, which cannot declare it again`;
      shared.push({ declarator, uses: uses.map((use) => use.node) });
    }
  }
  return shared;
}

/** The body with a declaration for each local that it took from an earlier case: at its first assignment if possible. */
export function withOwnLocals(body: Body, shared: readonly SharedLocal[], { types }: JavaFile): Body {
  const { statements } = body;
  const edits = [...(body.edits ?? [])];
  const locals: CodePart[] = [];
  for (const { declarator, uses } of shared) {
    const first = statements.find((statement) => uses.some((use) => statement.contains(use)));
    if (!first) continue;
    const { modifiers, type } = declarator.parent as Node<"LocalVariableDeclaration">;
    const written = [modifiers && [modifiers.text, " "], type.text, declarator.dimensions?.text, " "];
    const [use, ...others] = uses.filter((it) => first.contains(it));
    // The last statement may yet lose its block.
    const value = others.length === 0 && first !== statements.at(-1) ? valueSetBy(first, use!) : undefined;
    // JLS 4.12.4: a final local with a constant initializer is a constant, which bears on types and reachability.
    if (value && !(declarator.parent!.hasModifier("final") && types.constant(value)))
      edits.push(insertBefore(use!, written));
    else locals.push([written, declarator.name.text, ";"]);
  }
  return { ...body, edits, locals };
}

function valueSetBy(statement: Node, name: Node): Expression | undefined {
  const assignment = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
  return assignment?.kind === "AssignmentExpression" && assignment.left === name ? assignment.right : undefined;
}
