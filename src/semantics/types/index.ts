import type { Node, ParsedSource } from "../../syntax/index.js";
import type { Answer, Unknown } from "../answer.js";
import type { ClassSource } from "../class-source.js";
import { referencedCall } from "../expressions/function-targets.js";
import type { Hypothesis } from "../expressions/hypothesis.js";
import { Typer } from "../expressions/typer.js";
import type { FlowQuestions } from "../flow/flow-questions.js";
import { createFlowQuestions } from "../flow/index.js";
import * as capture from "../model/capture.js";
import type { Type } from "../model/types.js";
import { decide, guarded } from "../model/undecided.js";
import { isAccessible } from "../symbols/access.js";
import * as functionTypes from "../symbols/function-type.js";
import type { FieldInfo } from "../symbols/member-symbols.js";
import { World } from "../symbols/world.js";
import type { Call, JavaType, TypeQuestions, VariableSymbol } from "../type-questions.js";
import { Questions } from "./questions.js";

export type { FunctionForm, Hypothesis } from "../expressions/hypothesis.js";

/** In a draft, which may not compile, a call is checked even if only one method could be meant. */
export function createTypeQuestions(
  source: ParsedSource,
  classes: ClassSource,
  target: number,
  isDraft = false,
): TypeQuestions {
  return new Questions(() => new World(source, classes, target, isDraft, flowFor).typer);
}

function flowFor(typer: Typer): FlowQuestions {
  return (typer.flow ??= createFlowQuestions(new Questions(() => typer), typer.world.target));
}

/** The same questions about the same symbols, as if the file differed as the hypothesis says. */
export function suppose(types: TypeQuestions, hypothesis: Hypothesis): TypeQuestions {
  return new Questions(() => new Typer((types as Questions).typer.world, hypothesis));
}

/** JLS 9.9. Undefined if the type is no functional interface. */
export function functionTypeOf(type: JavaType): functionTypes.FunctionType | Unknown | undefined {
  return guarded(() => functionTypes.functionTypeOf(type as Type));
}

/** The method that a real or a supposed method reference names. */
export function referencedMethod(types: TypeQuestions, node: Node): Call | Unknown {
  const { typer } = types as Questions;
  return guarded(() => referencedCall(node, typer));
}

/** JLS 6.6, for a field that may have been found without regard to access. */
export function canAccess(types: TypeQuestions, field: VariableSymbol, at: Node): Answer {
  const { scopes } = (types as Questions).typer.world;
  return decide(() => isAccessible(field as FieldInfo, scopes.at(at), undefined));
}

export function isDenotable(type: JavaType): boolean {
  return capture.isDenotable(type as Type);
}
