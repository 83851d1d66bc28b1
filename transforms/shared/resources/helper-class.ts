import type { JavaFile, Node } from "javalift";
import { enclosingMember } from "../enclosing-member.js";

/**
 * The class whose `static` block may first run when this resource is passed to one of its closing helpers (JLS 12.4.1).
 */
export function initializedBy(resource: Node, { types }: JavaFile): string | undefined {
  const call = resource.parent!.kind === "ArgumentList" ? resource.parent!.parent! : undefined;
  const resolved = call?.kind === "MethodInvocation" ? types.call(call) : undefined;
  if (!resolved || resolved.unknown || !resolved.method.hasModifier("static")) return undefined;
  const { owner } = resolved.method;
  const members = types.sourceOf(resolved.method)?.parent;
  if (!members?.child("StaticInitializer") || (members.source === resource.source && members.contains(resource)))
    return undefined;
  const isEarlierUse = (other: Node<"MethodInvocation">): boolean => {
    const earlier = other.end <= call!.start ? types.call(other) : undefined;
    return earlier?.unknown === false && earlier.method.owner === owner && !other.closest("FinallyClause");
  };
  return enclosingMember(resource).find("MethodInvocation").some(isEarlierUse)
    ? undefined
    : owner.name.split(".").at(-1);
}
