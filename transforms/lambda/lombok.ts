import type { JavaFile, Node, VariableSymbol } from "javalift";
import { enclosingMember } from "../shared/enclosing-member.js";
import { declaresInferredType } from "../shared/local-declarations.js";
import { lombokAnnotationIn } from "../shared/lombok.js";
import { statementsAfter } from "../shared/statement-order.js";
import type { Candidate } from "./candidate.js";

/** What Lombok does for a method and not for a lambda. */
export function objectionFromLombok({ creation, method, body }: Candidate, { target }: JavaFile): string | undefined {
  if (lombokAnnotationIn(method.parameters, /^NonNull$/))
    return "Lombok checks `@NonNull` on a method's parameter, but not on a lambda's";
  // The initializer moves into the getter, among locals that the lambda's names could clash with.
  const member = enclosingMember(creation);
  if (member.kind === "FieldDeclaration" && lombokAnnotationIn(member.modifiers, /^Getter$/)?.text.includes("lazy"))
    return "Lombok moves the initializer of a lazy getter's field into a method";
  // From Java 10 Lombok leaves the inference to the compiler.
  const isArgument = creation.parent!.kind === "ArgumentList";
  return target < 10 && isArgument && body.find("LocalVariableDeclaration").some(declaresInferredType)
    ? "before Java 10, Lombok may fail to infer a `val` in a lambda that is an argument"
    : undefined;
}

/** A field that a configuration may make final must be assigned before the lambda, as a blank final must. */
export function objectionToFinalByDefault(field: VariableSymbol, creation: Node, file: JavaFile): string | undefined {
  const isFinal = file.flow.isEffectivelyFinal(field);
  if (!isFinal.unknown) return undefined;
  const isAssignedBefore = file.flow.uses(field, enclosingMember(creation)).some(({ node, writes }) => {
    const statement = writes ? node.closest("ExpressionStatement") : undefined;
    return statement && statementsAfter(statement).some((later) => later.contains(creation));
  });
  return isAssignedBefore ? undefined : `${isFinal.reason}, and then a lambda cannot read it before it is assigned`;
}
