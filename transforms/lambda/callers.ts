import type { JavaFile, Node } from "javalift";
import { enclosingMember } from "../shared/enclosing-member.js";
import { LOOPS } from "../shared/statement-order.js";
import { namesSpelledLike } from "./spelled-names.js";

type Caller = Node<"MethodInvocation" | "ObjectCreationExpression">;

/** The calls of a method or constructor in its own file. */
export function callersOf(member: Node, { types }: JavaFile): Caller[] {
  if (!member.is("MethodDeclaration", "ConstructorDeclaration")) return [];
  const callers = namesSpelledLike(member.name).flatMap((name): Caller[] => {
    const parent = name.parent!;
    if (member.kind === "MethodDeclaration")
      return parent.kind === "MethodInvocation" && parent.name === name ? [parent] : [];
    const creation = name.closest("ObjectCreationExpression");
    return creation?.type.contains(name) ? [creation] : [];
  });
  return callers.filter((call) => {
    const bound = types.call(call);
    return bound.unknown || bound.method === types.declared(member);
  });
}

/** Whether this file runs the code more than once: in a loop, or through a method that it calls more than once. */
export function isRepeated(code: Node, file: JavaFile): boolean {
  const places = new Set([code]);
  for (const place of places) {
    if (isInLoop(place)) return true;
    const [caller, ...others] = callersOf(enclosingMember(place), file);
    if (others.length > 0) return true;
    if (caller) places.add(caller);
  }
  return false;
}

export function isInLoop(code: Node): boolean {
  const loop = code.closest(...LOOPS, "LambdaExpression");
  return loop !== undefined && enclosingMember(code).contains(loop);
}
