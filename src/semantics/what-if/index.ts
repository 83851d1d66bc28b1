import type { TypeQuestions } from "../type-questions.js";
import { functionTypeOf, suppose } from "../types/index.js";
import { differenceWithDiamonds } from "./diamond.js";
import { differenceAsLambda, differenceAsReference } from "./lambda.js";
import { inferredWith } from "./surroundings.js";
import type { WhatIfQuestions } from "./what-if-questions.js";

export function createWhatIfQuestions(types: TypeQuestions, target: number): WhatIfQuestions {
  return {
    creationsUsedDiamonds: (creations) => differenceWithDiamonds(creations, types, target),
    classWereLambda: (creation, form) => differenceAsLambda(creation, form, types),
    classWereReference: (creation, form) => differenceAsReference(creation, form, types),
    methodOfLambda(type) {
      const functionType = functionTypeOf(type);
      return functionType?.unknown === false ? functionType.method : functionType;
    },
    inferredWith,
    variableHadType: (variable, type) => suppose(types, { variableTypes: new Map([[variable, type]]) }),
  };
}
