import { defineTransform, edited, fix, java, replace, skip, unsafe } from "javalift";
import { withParentheses } from "./shared/name-for-expression.js";
import { patternFor } from "./shared/type-pattern/index.js";

export default defineTransform({
  id: "instanceof-pattern",
  summary: "Let `instanceof` bind a variable in place of the casts that follow it.",
  since: 16,
  mentions: ["instanceof"],
  visit: {
    InstanceofExpression(test, file) {
      const pattern = patternFor(test, file);
      if (!pattern) return;
      if (typeof pattern === "string" || "unknown" in pattern) return skip(pattern);
      const { negation } = pattern;
      const binding = replace(test.right!, java`${pattern.type} ${pattern.name}`);
      const bound = negation ? replace(withParentheses(negation), java`!(${edited(test, [binding])})`) : binding;
      const edits = [bound, ...pattern.edits];
      const details = { dependsOn: [negation ?? test, ...pattern.casts] };
      return pattern.doubt ? unsafe(pattern.doubt, edits, details) : fix(edits, details);
    },
  },
});
