import { defineTransform, fix, replace, skip } from "javalift";
import { decideTogether } from "./decision.js";
import { writtenArguments } from "./written-arguments.js";

export default defineTransform({
  id: "diamond",
  summary: "Leave out a constructor's type arguments where the compiler infers the same ones.",
  since: 7,
  mentions: [/\bnew\b[^;{}()<=]*(?:<\s*[^>\s]|@)/],
  visit: {
    // The type is visited after its `new`, so a transform that replaces the whole expression goes first.
    GenericType({ parent: creation }, file) {
      if (creation?.kind !== "ObjectCreationExpression") return;
      const typeArguments = writtenArguments(creation);
      if (!typeArguments) return;
      const { objections, grounds } = decideTogether(file.whatIf.inferredWith(creation), file);
      const objection = objections.get(creation);
      if (objection) return skip(objection, { at: creation });
      return fix(replace(typeArguments, "<>"), { at: creation, dependsOn: grounds });
    },
  },
});
