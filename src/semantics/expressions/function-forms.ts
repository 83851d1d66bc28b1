import type { Node } from "../../syntax/index.js";
import { parametersIn } from "../declarations/type-reference.js";
import { parameterNames } from "../names/local-tables.js";
import type { FunctionForm, LambdaForm } from "./hypothesis.js";
import type { Typer } from "./typer.js";

export interface Lambda {
  readonly node: Node;
  readonly form: LambdaForm;
}

/** An expression as a lambda or a method reference, if it is one or is supposed to be. */
export function functionFormOf(node: Node, typer: Typer): FunctionForm | undefined {
  if (node.kind === "MethodReference")
    return { kind: "reference", qualifier: node.children[0]!, name: node.parts.at(-1)!.text };
  if (node.kind !== "LambdaExpression") return typer.hypothesis?.functions?.get(node);
  const { parameters, body } = node;
  const names = parameterNames(parameters);
  const isTyped = parameters.kind === "FormalParameters" && parametersIn(parameters)[0]?.type.text !== "var";
  return { kind: "lambda", parameters: names, isExplicit: isTyped || names.length === 0, body };
}

function supposedLambda(typer: Typer, test: (form: LambdaForm) => boolean): Lambda | undefined {
  for (const [node, form] of typer.hypothesis?.functions ?? [])
    if (form.kind === "lambda" && test(form)) return { node, form };
  return undefined;
}

export function lambdaWithParameter(name: Node, typer: Typer): Lambda | undefined {
  let node = name.parent!;
  while (node.is("FormalParameter", "FormalParameters", "InferredParameters")) node = node.parent!;
  if (node.kind === "LambdaExpression") return { node, form: functionFormOf(node, typer) as LambdaForm };
  return supposedLambda(typer, (form) => form.parameters.includes(name));
}

/** The lambda, real or supposed, that has this block or expression as its body. */
export function lambdaWithBody(body: Node, typer: Typer): Node | undefined {
  return body.parent?.kind === "LambdaExpression"
    ? body.parent
    : supposedLambda(typer, (form) => form.body === body)?.node;
}
