import type { TypeQuestions } from "../type-questions.js";
import { CheckedExceptions } from "./checked-exceptions.js";
import { Completion } from "./completion.js";
import { DefiniteAssignment } from "./definite-assignment.js";
import type { FlowQuestions } from "./flow-questions.js";
import { jumpsOutOf, targetOf } from "./jumps.js";
import { NonNull } from "./non-null.js";
import { isPure } from "./purity.js";
import { VariableUses } from "./variable-uses.js";

export function createFlowQuestions(
  types: TypeQuestions,
  target: number,
  mayHaveFinalFields = (): boolean => false,
): FlowQuestions {
  const uses = new VariableUses(types);
  const completion = new Completion(types);
  const assignment = new DefiniteAssignment(types, uses, mayHaveFinalFields);
  const exceptions = new CheckedExceptions(types, target, completion, assignment);
  const nonNull = new NonNull(types, uses);
  return {
    uses: (variable, within) => uses.of(variable, within),
    isEffectivelyFinal: (variable) => assignment.isEffectivelyFinal(variable),
    completesNormally: (statement) => completion.of(statement),
    isAssigned: (variable, when, node) => assignment.is("assigned", variable, when, node),
    isUnassigned: (variable, when, node) => assignment.is("unassigned", variable, when, node),
    targetOf,
    jumpsOutOf,
    thrownBy: (node) => exceptions.thrownBy(node),
    isHandled: (exception, at) => exceptions.isHandled(exception, at),
    isNonNull: (expression) => nonNull.of(expression),
    isPure: (expression) => isPure(expression, types),
  };
}
