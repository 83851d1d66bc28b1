import type { Expression, JavaFile, Node } from "javalift";
import { callTaking, destinationOf } from "../shared/destination.js";
import { enclosingMember } from "../shared/enclosing-member.js";
import { callersOf } from "./callers.js";
import { namesSpelledLike } from "./spelled-names.js";

/** The libraries' counterparts of `Objects.requireNonNull`, which return their argument. */
const NULL_CHECKS = /^(checkNotNull|verifyNotNull|notNull)$/;

/** Where an object ends up, and where one file shows it to go on from there. */
export function usesOf(creation: Expression, file: JavaFile): Expression[] {
  const values = new Set([creation]);
  const uses: Expression[] = [];
  for (const value of values)
    for (const use of file.effects.usesOfValue(value)) {
      uses.push(use);
      for (const next of continuationsOf(use, file)) values.add(next);
    }
  return uses;
}

function continuationsOf(use: Expression, file: JavaFile): Expression[] {
  const parent = use.parent!;
  if (parent.kind === "ReturnStatement") return callersOf(enclosingMember(use), file);
  if (parent.kind === "VariableDeclarator") return readsOfField(parent.name, file);
  if (parent.kind === "AssignmentExpression") return readsOfField(parent.left, file);
  const call = callTaking(use);
  if (call?.kind === "MethodInvocation" && NULL_CHECKS.test(call.name.text)) return [call];
  return call ? readsOfParameter(use, file) : [];
}

/** An override may do otherwise, but the method that the call binds to may run as well. */
function readsOfParameter(argument: Expression, file: JavaFile): Expression[] {
  const name = destinationOf(argument, file);
  const parameter = name && file.types.variable(name);
  if (!parameter || parameter.unknown) return [];
  return file.flow.uses(parameter).flatMap(({ node, reads }) => (reads ? [node] : []));
}

function readsOfField(target: Node, { types }: JavaFile): Expression[] {
  const field = target.is("Identifier", "FieldAccess") ? types.variable(target) : undefined;
  if (!field || field.unknown) return [];
  return namesSpelledLike(target.kind === "FieldAccess" ? target.field : target).flatMap((name) => {
    if (name.kind !== "Identifier") return [];
    const read = name.parent!.kind === "FieldAccess" && name.parent.field === name ? name.parent : name;
    const isTarget = read.parent!.is("VariableDeclarator", "AssignmentExpression") && read.parent.children[0] === read;
    return !isTarget && types.variable(read) === field ? [read] : [];
  });
}
