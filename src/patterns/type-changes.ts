import { isVarOrVal } from "../semantics/declarations/lombok-annotations.js";
import type { JavaType } from "../semantics/type-questions.js";
import { isExpression, type Expression, type Node } from "../syntax/index.js";
import { constantAround } from "./constant-checks.js";
import { conditionalOver, convertsOtherwise } from "./conversions.js";
import { excerpt } from "./excerpt.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import type { Analysis, Trial } from "./trial.js";
import { CALLS } from "./type-checks.js";
import { isDiscarded, isUnassignable, refuses, userOf } from "./type-demands.js";

/** The match, or an expression around it, that has another type with the rewrite in place. */
interface TypeChange {
  /** In the new text. */
  readonly value: Expression;
  readonly was: JavaType;
  readonly is: JavaType;
  /** What takes the value, in the old text. */
  readonly user: Node;
}

/** A lambda, for one, has a type only where its place gives it one. */
export function lostType(site: Site, { roots: [root], before, after }: Trial): string | undefined {
  const old = site.nodes[0]!;
  if (!root?.is("LambdaExpression", "MethodReference") || !standsAsExpression(old)) return undefined;
  const type = after.types.of(root);
  if (!type.unknown || type.missingType || before.types.of(old).unknown) return undefined;
  return `the rewrite would not compile: ${type.reason}`;
}

/** The value must still suit whatever takes it. */
export function wrongType(site: Site, trial: Trial): string | undefined {
  const changes = typeChanges(site, trial);
  return changes.every((change) => fits(change, trial))
    ? undefined
    : `the rewrite is of type \`${changes[0]!.is.toString()}\`, which does not fit here`;
}

/** What the rewrite itself assigns, returns, casts or tests must fit as well, and a capture's type differs by site. */
export function misfitWithin(_: Site, { written, after }: Trial): string | undefined {
  const operands = written.flatMap((node): readonly Node[] => node.children).filter(isExpression);
  const misfit = operands.filter(standsAsExpression).find((value) => {
    const [user, type] = [userOf(value), after.types.of(value)];
    // A call is judged as a whole.
    if (type.unknown || user.is(...CALLS) || !written.includes(user)) return false;
    return isUnassignable(value, after) || refuses(user, value, type, after);
  });
  const type = misfit && after.types.of(misfit).toString();
  return misfit && `${excerpt(misfit.text)} is of type \`${type}\`, which does not fit its place in the rewrite`;
}

/** A value of another type can change which member is used, what an operator computes, what is boxed or what `var` infers. */
export function changeAround(site: Site, trial: Trial): string | undefined {
  for (const { value, was, is, user } of typeChanges(site, trial)) {
    const [owner, newOwner] = [fixedOwnerOf(user, trial.before), fixedOwnerOf(trial.enclosing(user), trial.after)];
    if (owner && newOwner && owner !== newOwner)
      return `the member of \`${newOwner}\` would be used, not that of \`${owner}\``;
    if (infersItsType(user) || convertsOtherwise(trial.enclosing(user) ?? userOf(value), value, was, trial))
      return `a value would be of type \`${is.toString()}\` that is of type \`${was.toString()}\` now`;
  }
  return undefined;
}

function infersItsType(user: Node): boolean {
  return user.is("VariableDeclarator") && isVarOrVal(user.parent!.child("TypeIdentifier"));
}

/** The class of the field or static method that a node uses: the qualifier's type picks it, not the object. */
function fixedOwnerOf(node: Node | undefined, { types }: Analysis): string | undefined {
  if (node?.is("FieldAccess")) {
    const field = types.variable(node);
    return field?.unknown === false ? field.owner?.name : undefined;
  }
  const call = node?.is("MethodInvocation") ? types.call(node) : undefined;
  return call?.unknown === false && call.method.hasModifier("static") ? call.method.owner.name : undefined;
}

/** The elements of an array and the statements of a block do not affect each other's types. */
export function userOfNewType(site: Site, trial: Trial): Node[] {
  const users = typeChanges(site, trial).map(({ user }) => user);
  const user = users.findLast((each) => !each.is("ExpressionStatement"));
  return user ? [user.is("ArrayInitializer") ? site.nodes[0]! : user] : [];
}

/** From the match outwards, as far as the change reaches. */
function typeChanges(site: Site, trial: Trial): TypeChange[] {
  const match = site.nodes[0]!;
  const changes = changesFrom(match, trial.roots[0], trial);
  // An `int` operand takes the narrower type of the other only while it is a constant (JLS 15.25).
  const constant = changes.length === 0 && standsAsExpression(match) && constantAround(match, trial.before.types);
  const choice = constant && conditionalOver(constant);
  return choice ? changesFrom(choice, trial.enclosing(choice), trial) : changes;
}

function changesFrom(old: Node, value: Node | undefined, trial: Trial): TypeChange[] {
  const changes: TypeChange[] = [];
  for (; value && isExpression(value) && standsAsExpression(old); value = trial.enclosing(old)) {
    const [was, is] = [trial.before.types.of(old), trial.after.types.of(value)];
    if (was.unknown || is.unknown || was.toString() === is.toString()) break;
    old = userOf(old);
    changes.push({ value, was, is, user: old });
  }
  return changes;
}

function fits({ value, was, is, user }: TypeChange, trial: Trial): boolean {
  const { before, after } = trial;
  if (user.is(...CALLS)) return !after.types.call(trial.enclosing(user)!).unknown || before.types.call(user).unknown;
  if (is.kind === "void") return isDiscarded(value, after) || after.types.expected(value)?.unknown === true;
  const newUser = trial.enclosing(user);
  if (newUser?.is("VariableDeclarator") && infersItsType(newUser)) {
    // What is stored later was written for the old type.
    const variable = after.types.variable(newUser.name);
    return !variable || variable.unknown || after.flow.isEffectivelyFinal(variable).yes;
  }
  if (newUser && refuses(newUser, value, was, after)) return false;
  if (isExpression(user) && after.types.of(trial.enclosing(user)!).unknown) return before.types.of(user).unknown;
  return !isUnassignable(value, after);
}
