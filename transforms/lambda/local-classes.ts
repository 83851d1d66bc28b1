import type { ClassSymbol, JavaFile, Node } from "javalift";
import { classesAround } from "../shared/class-access.js";
import { withoutTypeArguments } from "../shared/class-names.js";
import type { Candidate } from "./candidate.js";

interface LocalCreation {
  readonly node: Node;
  readonly symbol: ClassSymbol;
}

/** javac 17 loses what a local class captures if a class inside one of its own lambdas creates or extends it. */
export function objectionToLocalClass({ creation, body }: Candidate, file: JavaFile): string | undefined {
  const found = localCreationsIn(body, file).find(
    ({ node, symbol }) =>
      (node.child("ClassBody") !== undefined || node.closest("ClassBody") !== creation.body) &&
      classesAround(creation, file).includes(symbol),
  );
  return (
    found && `some versions of javac cannot create \`${found.symbol.name}\` from a class in one of its own lambdas`
  );
}

/** Each `new Local()` and `Local::new` of a class that may take hidden arguments. */
export function localCreationsIn(body: Node, { types }: JavaFile): LocalCreation[] {
  return body.find("ObjectCreationExpression", "MethodReference").flatMap((node) => {
    if (node.kind === "MethodReference" && node.parts.at(-1)!.text !== "new") return [];
    const written = node.kind === "MethodReference" ? node.children[0]! : node.type;
    const type = types.lookUpType(withoutTypeArguments(written).text, node);
    const symbol = type?.kind === "class" ? type.declaration : undefined;
    if (!symbol || symbol.hasModifier("static")) return [];
    // A local class has no canonical name.
    const named = types.named(symbol.name);
    return named.unknown || named.declaration !== symbol ? [{ node, symbol }] : [];
  });
}
