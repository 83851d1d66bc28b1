import type { JavaFile, Node } from "javalift";
import { simpleClassName } from "../class-names.js";
import { enclosingMember } from "../enclosing-member.js";

/** The class whose `static` block may first run when this resource is passed to its closing helper (JLS 12.4.1). */
export function initializedBy(resource: Node, file: JavaFile): string | undefined {
  const { types } = file;
  const call = resource.parent!.kind === "ArgumentList" ? resource.parent!.parent! : undefined;
  const resolved = call?.kind === "MethodInvocation" ? types.call(call) : undefined;
  if (!resolved || resolved.unknown || !resolved.method.hasModifier("static")) return undefined;
  const { owner } = resolved.method;
  const members = types.sourceOf(resolved.method)?.parent;
  if (!members || (members.source === resource.source && members.contains(resource))) return undefined;
  if (!members.children.some((it) => it.kind === "StaticInitializer" && actsOutwards(it, file))) return undefined;
  const isEarlierUse = (other: Node<"MethodInvocation">): boolean => {
    const earlier = other.end <= call!.start ? types.call(other) : undefined;
    return earlier?.unknown === false && earlier.method.owner === owner && !other.closest("FinallyClause");
  };
  const isInitialized = enclosingMember(resource).find("MethodInvocation").some(isEarlierUse);
  return isInitialized ? undefined : simpleClassName(owner);
}

/** A block that only sets up its own class runs in time for whatever needs that. `Class.forName(driver);` does more. */
function actsOutwards(block: Node, { types }: JavaFile): boolean {
  return block.find("ExpressionStatement").some(({ expression }) => {
    if (expression.is("AssignmentExpression", "UpdateExpression")) return expression.children[0]!.is("FieldAccess");
    const receiver = expression.kind === "MethodInvocation" ? expression.object : undefined;
    return receiver?.kind !== "Identifier" || types.variable(receiver) === undefined;
  });
}
