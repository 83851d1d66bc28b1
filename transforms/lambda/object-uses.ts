import type { Expression, JavaFile, Node } from "javalift";
import { callTaking, destinationOf } from "../shared/destination.js";
import { enclosingMember } from "../shared/enclosing-member.js";
import { callersOf } from "./callers.js";
import { holdersFilledBy, partTakenBy, relationTo, type Relation } from "./holders.js";
import { namesSpelledLike } from "./spelled-names.js";

/** The libraries' counterparts of `Objects.requireNonNull`, which return their argument. */
const NULL_CHECKS = /^(checkNotNull|verifyNotNull|notNull)$/;

/**
 * Where an object ends up, and where one file shows it to go on from there. A holder's `equals` asks the object's, so
 * the holder's uses count too, unless they are about its own class or identity.
 */
export function usesOf(creation: Expression, file: JavaFile): Expression[] {
  const { types, effects } = file;
  const object = types.of(creation);
  const values = new Map<Node, Relation>([[creation, "is"]]);
  const follow = (next: readonly Node[], relation: Relation): void => {
    for (const value of next) if (!values.has(value)) values.set(value, relation);
  };
  const uses: Expression[] = [];
  for (const [value, relation] of values)
    for (const use of effects.usesOfValue(value as Expression)) {
      // A library keeps all kinds of objects in one table, and what it does with some says little about this one.
      const isNearby = use.source === creation.source;
      if (relation === "holds" && !isNearby) continue;
      if (relation === "is" || mayCompareContents(use)) uses.push(use);
      follow(continuationsOf(use, file), relation);
      if (!isNearby) continue;
      const part = relation === "holds" ? partTakenBy(use) : undefined;
      for (const next of [...holdersFilledBy(use, file), ...(part ? [part] : [])]) {
        const nextRelation = relationTo(object, types.of(next));
        if (nextRelation) follow([next, ...readsOf(next, file)], nextRelation);
      }
    }
  return uses;
}

function mayCompareContents({ parent }: Node): boolean {
  return parent!.is("MethodInvocation") ? /^(equals|hashCode)$/.test(parent.name.text) : parent!.is("ArgumentList");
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
  return name ? readsOf(name, file) : [];
}

/** None if the node names no variable. */
function readsOf(name: Node, file: JavaFile): Expression[] {
  const variable = name.is("Identifier", "FieldAccess") ? file.types.variable(name) : undefined;
  if (!variable || variable.unknown) return [];
  if (variable.owner) return readsOfField(name, file);
  return file.flow.uses(variable).flatMap(({ node, reads }) => (reads ? [node] : []));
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
