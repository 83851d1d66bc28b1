import {
  insertBefore,
  java,
  type Edit,
  type Expression,
  type JavaFile,
  type Node,
  type Span,
  type VariableSymbol,
} from "javalift";
import { isInferredType } from "../local-declarations.js";
import { comparedWithNull } from "../null-comparison.js";
import { nameHiddenAt } from "../simple-names.js";
import { siblingsOf } from "../statement-order.js";
import { canCloseTwice } from "./closing-twice.js";
import type { Try } from "./exceptions.js";

/** A local's second life: after a `try` it gets another value, and nothing from then on depends on the first. */
export interface Reuse {
  /** The statement that assigns it again, and those after it in its block. */
  readonly statements: readonly Node[];
  /** Declares it anew there, which frees the first declaration for a `try` header. */
  readonly redeclaration: Edit;
}

export function reuseAfter(statement: Try, variable: VariableSymbol, file: JavaFile): Reuse | undefined {
  const declaration = variable.declaration?.parent?.parent;
  // Declared further out, the variable could carry its second value round a loop into the `try`.
  if (declaration?.kind !== "LocalVariableDeclaration" || !siblingsOf(statement).includes(declaration))
    return undefined;
  // `var` would infer another type from another value.
  if (declaration.declarators.length > 1 || isInferredType(declaration.type)) return undefined;

  const later = file.flow.uses(variable).flatMap(({ node }) => (node.start >= statement.end ? [node] : []));
  if (later.length < 2) return undefined;
  const type = { start: declaration.start, end: declaration.type.end };
  const reuse = assignedAgain(later, type) ?? openedInNextTry(later, type, statement, variable, file);
  return reuse && !nameHiddenAt(reuse.statements[0]!, declaration.type, file) ? reuse : undefined;
}

/** The assignment becomes a declaration. */
function assignedAgain([first, ...others]: readonly Node[], type: Span): Reuse | undefined {
  const opening = assignmentStatementOf(first!);
  if (!opening || !others.every((use) => follows(use, opening))) return undefined;
  return { statements: statementsFrom(opening), redeclaration: insertBefore(first!.parent!, [type, " "]) };
}

/** `= null` before the statement that holds the next `try`. If an opening there fails, the old resource is no longer closed a second time. */
function openedInNextTry(
  uses: readonly Node[],
  type: Span,
  statement: Try,
  variable: VariableSymbol,
  file: JavaFile,
): Reuse | undefined {
  const openings = uses.flatMap((use) => assignmentStatementOf(use) ?? []);
  const seesNewValue = (use: Node): boolean =>
    assignmentStatementOf(use) !== undefined || openings.some((opening) => follows(use, opening));
  const next = siblingsOf(statement).find((it) => it.contains(uses[0]!));
  if (
    !next ||
    !assignmentStatementOf(uses[0]!) ||
    !next.parent!.contains(uses.at(-1)!) ||
    !canCloseTwice(variable.type)
  )
    return undefined;
  if (!uses.every((use) => seesNewValue(use) || isClosedUnlessNull(use, file))) return undefined;
  return {
    statements: statementsFrom(next),
    redeclaration: insertBefore(next, java`${type} ${variable.name} = null;`),
  };
}

/** Whether a mention only serves to close the variable, under a test for null here or in the helper that it goes to. */
function isClosedUnlessNull(use: Node, file: JavaFile): boolean {
  const { resources, types, flow } = file;
  const variable = types.variable(use);
  const guard = use.closest("IfStatement");
  const tested = guard && comparedWithNull(guard.condition, "!=");
  if (tested && types.variable(tested) === variable) return resources.closedBy(guard) !== undefined;
  const call = use.parent!.parent;
  if (call?.kind !== "MethodInvocation" || call.parent!.kind !== "ExpressionStatement") return false;
  if (use.parent !== call.arguments || !resources.closedBy(call.parent!)?.some(({ resource }) => resource === use))
    return false;
  const resolved = types.call(call);
  const helper = resolved.unknown ? undefined : types.sourceOf(resolved.method);
  // The libraries' helpers all take null.
  if (!helper) return true;
  const declared = helper.parameters.children[call.arguments.children.indexOf(use as Expression)];
  const parameter = declared?.kind === "FormalParameter" ? types.variable(declared.name) : undefined;
  if (!parameter || parameter.unknown) return false;
  const [first] = helper.body!.statements;
  const absent = first?.kind === "IfStatement" ? comparedWithNull(first.condition, "==") : undefined;
  if (absent && types.variable(absent) === parameter) return true;
  return flow.uses(parameter).every(({ node }) => isClosedUnlessNull(node, file));
}

/** The `r = …;` in a block whose left side is this name. */
function assignmentStatementOf(name: Node): Node | undefined {
  const assignment = name.parent!;
  if (assignment.kind !== "AssignmentExpression" || assignment.left !== name) return undefined;
  const statement = assignment.parent!;
  return statement.kind === "ExpressionStatement" && statement.parent!.kind === "Block" ? statement : undefined;
}

function follows({ start }: Node, statement: Node): boolean {
  return start >= statement.end && start < statement.parent!.end;
}

function statementsFrom(first: Node): Node[] {
  return siblingsOf(first).filter(({ start }) => start >= first.start);
}
