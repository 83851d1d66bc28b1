// Conditional and switch expressions (JLS 15.25, 15.28.1).
import { walk, withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { fitsIn } from "../constants/evaluate.js";
import { boxed, needsUncheckedConversion, unboxed } from "../model/conversions.js";
import { leastUpperBound } from "../model/least-upper-bound.js";
import { isIdentical, isSubtype } from "../model/subtyping.js";
import type { Type } from "../model/types.js";
import { allOf, compileError } from "../model/undecided.js";
import { targetType } from "./expected.js";
import { functionFormOf } from "./function-forms.js";
import type { Typer } from "./typer.js";

export type Choice = Node<"TernaryExpression" | "SwitchExpression">;

const BY_WIDTH = ["byte", "char", "short", "int", "long", "float", "double"] as const;

/** The switch expression to which a statement gives its value. */
export function choiceYieldedBy(statement: Node<"YieldStatement" | "ExpressionStatement">): Choice | undefined {
  if (statement.kind === "YieldStatement") return statement.closest("SwitchExpression");
  const owner = statement.parent!.kind === "SwitchRule" ? statement.parent!.parent!.parent : undefined;
  return owner?.kind === "SwitchExpression" ? owner : undefined;
}

export function alternativesOf(choice: Choice): Expression[] {
  if (choice.kind === "TernaryExpression") return [choice.consequence, choice.alternative];
  const results: Expression[] = [];
  walk(choice.body, (node) => {
    if (node.is("YieldStatement", "ExpressionStatement") && choiceYieldedBy(node) === choice)
      results.push(node.expression);
    return !node.is("SwitchExpression", "LambdaExpression", "ClassBody");
  });
  return results;
}

/** Whether it takes the type of its target, where it has one. */
export function isPolyChoice(choice: Choice, typer: Typer): boolean {
  return choice.kind === "SwitchExpression" || (typer.world.target >= 8 && !isBooleanOrNumeric(choice, typer));
}

/** As in javac, `null` counts as either. */
function isBooleanOrNumeric(operand: Expression, typer: Typer): boolean {
  const node = withoutParentheses(operand);
  if (node.kind === "NullLiteral") return true;
  if (functionFormOf(node, typer)) return false;
  if (node.is("TernaryExpression", "SwitchExpression"))
    return allOf(alternativesOf(node), (each) => isBooleanOrNumeric(each, typer));
  if (node.kind === "ObjectCreationExpression" && node.type.kind === "GenericType") return false;
  const selection = node.kind === "MethodInvocation" ? typer.selection(node) : undefined;
  const type = selection?.signature.typeParameters.length ? selection.signature.returnType : typer.typeOf(node);
  return type.kind !== "variable" && unboxed(type) !== undefined;
}

export function choiceType(choice: Choice, typer: Typer): Type {
  const target = isPolyChoice(choice, typer) ? targetType(choice, typer) : undefined;
  return target ? typer.captured(choice, target) : standaloneChoiceType(choice, typer);
}

export function standaloneChoiceType(choice: Choice, typer: Typer): Type {
  const operands = alternativesOf(choice);
  const types = operands.map((operand) => typer.typeOf(operand));
  const [first] = types;
  if (!first) throw compileError("the switch expression has no result");
  if (types.every((type) => isIdentical(type, first))) return first;
  const primitives = types.map(unboxed);
  if (primitives.every((type) => type !== undefined)) {
    const holdsAll = (wide: Type): boolean => primitives.every((type) => isSubtype(type, wide));
    const narrow = primitives.find((candidate) =>
      primitives.every(
        (type, i) =>
          type === candidate || (type.name === "int" && fitsIn(typer.constants.valueOf(operands[i]!), candidate.name)),
      ),
    );
    const common = narrow ?? BY_WIDTH.map((name) => typer.world.primitives[name]).find(holdsAll);
    if (common) return common;
  }
  const references = types.map(boxed);
  const takesAll = (wide: Type): boolean =>
    references.every(
      (type) => type.kind === "null" || (!needsUncheckedConversion(type, wide) && isSubtype(type, wide)),
    );
  return (
    references.find((type) => type.kind !== "null" && takesAll(type)) ??
    typer.captured(choice, leastUpperBound(references))
  );
}
