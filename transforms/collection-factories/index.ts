import { defineTransform, fix, remove, replace, skip, unsafe } from "javalift";
import { spanOf } from "../shared/spans.js";
import { contentsBehind, type Kind } from "./contents.js";
import { differenceOf, failureOf } from "./differences.js";
import { commentsOn, factoryCall } from "./factory-call.js";
import { typeArgumentsFor } from "./type-arguments.js";

export default defineTransform({
  id: "collection-factories",
  summary: "Build unmodifiable collections with `List.of`, `Set.of` and `Map.of`.",
  since: 9,
  mentions: [/\bunmodifiable(?:List|Set|Map)\s*\(/],
  visit: {
    MethodInvocation(wrapper, file) {
      const kind = /^unmodifiable(List|Set|Map)$/.exec(wrapper.name.text)?.[1] as Kind | undefined;
      const [wrapped] = kind ? wrapper.arguments.children : [];
      if (!kind || !wrapped) return;
      const contents = contentsBehind(wrapped, kind, file);
      if (!contents) return;
      const isWrapper = file.types.calls(wrapper, `java.util.Collections#${wrapper.name.text}`);
      if (isWrapper.unknown) return skip(isWrapper);
      if (isWrapper.no) return;

      const failure = failureOf(contents, file);
      if (failure) return skip(failure);
      // JLS 6.4.2: it obscures the package, should the factory have to be named in full.
      if (file.types.lookUpVariable("java", wrapper)?.unknown === false) return skip("a variable is named `java`");
      const typeArguments = typeArgumentsFor(wrapper, contents, file);
      if (typeof typeArguments === "string") return skip(typeArguments);
      const call = factoryCall(contents, typeArguments, file);
      if (!call) return skip("the comments between the elements would lose their places");

      const removals = contents.statements.map((statement) => {
        const { above = [], beside = [] } = contents.fillers.includes(statement) ? commentsOn(statement) : {};
        const isBare = above.length + beside.length === 0;
        return remove(isBare ? statement : spanOf(above[0] ?? statement, beside.at(-1) ?? statement));
      });
      const edits = [replace(wrapper, call), ...removals];
      const difference = differenceOf(wrapper, contents, file);
      return difference ? unsafe(difference, edits) : fix(edits);
    },
  },
});
