import type { Difference, JavaFile, JavaType, MethodSymbol, Node } from "javalift";
import { lombokAnnotationIn } from "../shared/lombok.js";
import type { Creation } from "./written-arguments.js";

/** Why this `new` cannot have both a diamond and its class body. */
export function objectionToAnonymousClass(creation: Creation, file: JavaFile): Difference | undefined {
  if (!creation.body) return undefined;
  if (file.target < 9) return "an anonymous class can have `<>` only from Java 9";
  if (creation.body.children.length === 0)
    return "an empty anonymous class is a type token: it exists to name its type";

  // JLS 15.9.5: with a diamond, every method that is not private is treated as if it had @Override.
  const supertype = file.types.of(creation.type);
  for (const member of creation.body.children) {
    const generator = lombokAnnotationIn(member.child("Modifiers"), /^(Getter|Setter|With|WithBy|Delegate)$/);
    if (generator)
      return `with \`<>\`, an anonymous class may not add the methods that \`@${generator.name.text}\` generates`;
    if (member.kind !== "MethodDeclaration" || member.hasModifier("private") || isMarkedOverride(member)) continue;
    const objection = objectionToMethod(member, supertype, file);
    if (objection) return objection;
  }
  return undefined;
}

function isMarkedOverride({ modifiers }: Node<"MethodDeclaration">): boolean {
  return modifiers?.children.some((modifier) => modifier.text === "@Override") ?? false;
}

function objectionToMethod(
  node: Node<"MethodDeclaration">,
  supertype: JavaType,
  file: JavaFile,
): Difference | undefined {
  const method = file.types.declared(node)!;
  if (method.unknown) return method;
  const answers = [];
  for (const type of [supertype, file.types.named("java.lang.Object")]) {
    const inherited = file.types.methodsOf(type, node.name.text);
    if ("unknown" in inherited) return inherited;
    answers.push(...inherited.map((other) => (method as MethodSymbol).overrides(other)));
  }
  if (!node.hasModifier("static") && answers.some((overrides) => overrides.yes)) return undefined;
  return (
    answers.find((overrides) => overrides.unknown) ??
    `with \`<>\`, an anonymous class may not add a method that is not private, as it does with \`${node.name.text}\``
  );
}
