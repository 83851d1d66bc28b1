import type { Unknown } from "../semantics/answer.js";
import { referencedMethod } from "../semantics/types/index.js";
import { isExpression, isStatementExpression, type Node } from "../syntax/index.js";
import { NO_CONSTANT } from "./constant-checks.js";
import { isQualifier, standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";
import { isDiscarded } from "./type-demands.js";

type Obstacle = string | Unknown | undefined;

export const CALLS = ["MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation"] as const;

/** A library class that is missing may be the one that the rewrite is meant to bring in, so it is no obstacle. */
export function unboundCall(site: Site, { written, before, after }: Trial): Obstacle {
  const faultIn = (node: Node, { types }: Analysis): Unknown | undefined => {
    if (node.is("MethodReference") && !types.of(node).unknown) {
      const method = referencedMethod(types, node);
      return method.unknown && !method.missingType ? method : undefined;
    }
    const isOperation =
      node.is("BinaryExpression", "UnaryExpression", "ArrayAccess") &&
      node.children.every((it) => !types.of(it).unknown);
    const isTyped = isOperation || (node.is("FieldAccess") && !isQualifier(node));
    const result = node.is(...CALLS) ? types.call(node) : isTyped && types.of(node);
    return result && result.unknown && !result.missingType ? result : undefined;
  };
  const fault = written.map((node) => faultIn(node, after)).find(Boolean);
  // Where the match itself does not resolve, the fault need not lie with the rewrite.
  if (!fault || site.nodes.some((root) => root.find(...CALLS).some((node) => faultIn(node, before)))) return undefined;
  return `the rewrite would not compile: ${fault.reason}`;
}

/** `size() == 0` must not become `isEmpty()` inside `isEmpty` itself. */
export function newRecursion(site: Site, trial: Trial): Obstacle {
  const callsItself = (node: Node, { types }: Analysis): boolean => {
    const declaration = node.closest("MethodDeclaration", "ConstructorDeclaration");
    if (!declaration || !node.is(...CALLS)) return false;
    const [call, own] = [types.call(node), types.declared(declaration)];
    if (call.unknown || !own || own.unknown || !("overrides" in own)) return false;
    const isOnThis = node.is("MethodInvocation") && (!node.object || node.object.is("This"));
    return call.method === own
      ? isOnThis || own.kind === "constructor" || own.hasModifier("static")
      : isOnThis && own.overrides(call.method).yes;
  };
  const isNew = trial.written.some((node) => callsItself(node, trial.after));
  if (!isNew || site.nodes.some((root) => root.find(...CALLS).some((node) => callsItself(node, trial.before))))
    return undefined;
  return "the rewrite would make this method call itself";
}

/** What the place of an expression asks of it beyond a type. */
export function wrongForm(site: Site, trial: Trial): Obstacle {
  const [old, root] = [site.nodes[0]!, trial.roots[0]];
  const isNoStatement = (node: Node): boolean =>
    isExpression(node) && !isStatementExpression(node) && isDiscarded(node, trial.after);
  const idle = [...trial.roots, ...trial.written.flatMap((node): readonly Node[] => node.children)].find(isNoStatement);
  if (idle) return "the rewrite is an expression that cannot stand as a statement";
  if (!root || !standsAsExpression(old)) return undefined;
  // After `case`, a call reads as a record pattern.
  if (!isExpression(root)) return root.is("Pattern") ? NO_CONSTANT : undefined;
  const parent = root.parent!;
  const isAssigned = parent.is("UpdateExpression") || (parent.is("AssignmentExpression") && parent.left === root);
  return isAssigned && !root.is("Identifier", "FieldAccess", "ArrayAccess")
    ? "the match is assigned to, and the rewrite is no variable"
    : undefined;
}
