import { withoutParentheses, type Expression, type JavaFile, type Node } from "javalift";
import { withParentheses } from "../shared/name-for-expression.js";
import { resultsOf } from "../shared/switches/results.js";
import type { Traversal } from "./loop-variable.js";

/**
 * An element that is only used as an `Object` is never cast, but a for-each loop casts each one to its variable's type.
 * That shows where unchecked code has put other elements into the collection (JLS 4.12.2).
 */
export function pollutionRisk({ container, reads }: Traversal, file: JavaFile): string | undefined {
  const { types, flow } = file;
  const isPassedOn = (read: Expression): boolean => withParentheses(read).parent!.kind === "ArgumentList";
  if (!reads.every((read) => read.kind === "MethodInvocation" && isPassedOn(read))) return undefined;
  const variable = types.variable(container);
  const declarator = variable?.unknown === false && variable.kind === "local" && variable.declaration!.parent!;
  if (!variable || variable.unknown || !declarator || declarator.kind !== "VariableDeclarator") return undefined;
  const element = types.of(reads[0]!);
  if (element.kind !== "class" || element.isSameAs("java.lang.Object").yes) return undefined;

  const mayBePolluted =
    (declarator.value !== undefined && comesUnchecked(declarator.value, file)) ||
    flow.uses(variable).some(({ node, writes }) => (writes ? isGivenUnchecked : losesElementType)(node, file));
  if (!mayBePolluted || !reads.every((read) => types.expected(read)?.isSameAs("java.lang.Object").yes))
    return undefined;
  return `\`${variable.name}\` goes through an unchecked conversion, and a for-each loop casts each of its elements`;
}

function isGivenUnchecked(target: Expression, file: JavaFile): boolean {
  const store = withParentheses(target).parent!;
  return store.kind === "AssignmentExpression" && comesUnchecked(store.right, file);
}

function comesUnchecked(given: Node, file: JavaFile): boolean {
  const value = withoutParentheses(given as Expression);
  if (value.kind === "TernaryExpression")
    return [value.consequence, value.alternative].some((it) => comesUnchecked(it, file));
  if (value.kind === "SwitchExpression")
    return resultsOf(value, file).some((it) => comesUnchecked(it.expression, file));
  if (value.kind === "ObjectCreationExpression" && value.arguments.children.length === 0) return false;
  const type = value.kind === "CastExpression" ? undefined : file.types.of(value);
  return !type || (!type.unknown && type.isRaw);
}

function losesElementType(use: Expression, { types }: JavaFile): boolean {
  const parent = withParentheses(use).parent!;
  if (parent.kind === "CastExpression") return true;
  const pattern = parent.kind === "InstanceofExpression" && parent.name && types.of(parent.right!);
  if (pattern) return !pattern.unknown && pattern.isRaw;
  const target = parent.is("VariableDeclarator", "AssignmentExpression", "ArgumentList")
    ? types.expected(use)
    : undefined;
  return target?.unknown === false && target.isRaw;
}
