import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import { alternativesOf, isPolyChoice } from "../expressions/choices.js";
import { isDiamond } from "../expressions/creation.js";
import { functionFormOf } from "../expressions/function-forms.js";
import type { LambdaForm, ReferenceForm } from "../expressions/hypothesis.js";
import type { Typer } from "../expressions/typer.js";
import { mentions } from "../model/substitution.js";
import type { Type } from "../model/types.js";
import { attempt, Undecided } from "../model/undecided.js";
import type { CallSite } from "./call-sites.js";
import type { Selection } from "./selection.js";

/** An expression as inference sees it: one with a type of its own, or one of the poly expressions of JLS 15.2. */
export type Argument = TypedArgument | CallArgument | ChoiceArgument | LambdaArgument | ReferenceArgument;

interface TypedArgument {
  readonly kind: "typed";
  readonly type: Type;
}

export interface CallArgument {
  readonly kind: "call";
  readonly node: CallSite;
  readonly selection: Selection;
}

interface ChoiceArgument {
  readonly kind: "choice";
  readonly operands: readonly Argument[];
}

export interface LambdaArgument {
  readonly kind: "lambda";
  readonly node: Node;
  readonly form: LambdaForm;
  readonly typer: Typer;
}

export interface ReferenceArgument {
  readonly kind: "reference";
  readonly node: Node;
  readonly form: ReferenceForm;
  readonly typer: Typer;
}

export function typed(type: Type): Argument {
  return { kind: "typed", type };
}

export function argumentOf(expression: Node, typer: Typer): Argument {
  const node = withoutParentheses(expression as Expression);

  const poly = attempt(() => polyArgument(node, typer));
  return poly instanceof Undecided ? typed(typer.world.unknownType(poly)) : (poly ?? typed(typer.typeOf(node)));
}

function polyArgument(node: Expression, typer: Typer): Argument | undefined {
  const form = functionFormOf(node, typer);
  if (form)
    return form.kind === "lambda" ? { kind: "lambda", node, form, typer } : { kind: "reference", node, form, typer };
  if (typer.world.target < 8) return undefined;
  if (node.is("TernaryExpression", "SwitchExpression") && isPolyChoice(node, typer))
    return { kind: "choice", operands: alternativesOf(node).map((operand) => argumentOf(operand, typer)) };
  if (node.kind !== "MethodInvocation" && !isDiamond(node, typer)) return undefined;
  const selection = typer.selection(node as CallSite);
  return isPoly(selection) ? { kind: "call", node: node as CallSite, selection } : undefined;
}

/** Whether the type of the call depends on its target. */
export function isPoly({ signature }: Selection): boolean {
  return signature.typeParameters.length > 0 && mentions(signature.returnType, signature.typeParameters);
}
