// Where an inferred call is the argument of another, javac rejects some code that the JLS allows.
import { walk, type Node } from "../../syntax/index.js";
import { hasPart, mentions, occursInOwnBound } from "../model/substitution.js";
import type { Type, TypeVariable } from "../model/types.js";
import type { MethodInfo } from "../symbols/member-symbols.js";
import type { CallNode, TypeQuestions } from "../type-questions.js";
import { suppose, type Hypothesis } from "../types/index.js";
import { hasDiamond } from "./anonymous-diamonds.js";
import { nameOf } from "./enclosing-calls.js";
import type { Difference } from "./what-if-questions.js";

/**
 * javac rejects `sort(new ArrayList<>())` for `<T extends Comparable<T>> sort(List<T>)`, although the JLS allows it:
 * it solves the argument's variables before it has seen any target. So such an argument must not need one.
 */
export function doubtAboutSelfBounds(
  calls: Iterable<CallNode>,
  types: TypeQuestions,
  hypothesis: Hypothesis,
): Difference | undefined {
  for (const node of calls) {
    const call = types.call(node);
    if (call.unknown) continue;
    const inferred = inferredBy(node, call.method as MethodInfo, hypothesis);
    if (!inferred.some(occursInOwnBound)) continue;
    const needsTarget = (argument: CallNode): boolean => {
      if (hypothesis.functions?.has(argument)) return false;
      const was = types.call(argument);
      const alone = suppose(types, { ...hypothesis, standalone: new Set([argument]) }).call(argument);
      return was.unknown || alone.unknown || !alone.returnType.isSameAs(was.returnType).yes;
    };
    if (node.arguments?.children.flatMap(callsIn).some(needsTarget))
      return `javac cannot infer a type parameter of \`${nameOf(call)}\` that is bounded by itself from an argument that is also inferred`;
  }
  return undefined;
}

/**
 * javac rejects `new All<>(copy(tests))` for `All(List<Test<? super T>>)` where `copy` infers `Test<? super X>`: it
 * takes T to be a capture of that wildcard, and then checks the argument against another capture of it.
 */
export function doubtAboutSuperWildcards(
  calls: Iterable<CallNode>,
  types: TypeQuestions,
  hypothesis: Hypothesis,
): Difference | undefined {
  const isSuper = (part: Type): boolean => part.kind === "wildcard" && part.isSuper;
  const infersSuper = (node: CallNode): boolean => {
    const call = types.call(node);
    if (call.unknown || inferredBy(node, call.method as MethodInfo, hypothesis).length === 0) return false;
    return hasPart(call.returnType as Type, isSuper);
  };
  for (const node of calls) {
    const call = types.call(node);
    if (call.unknown || !node.arguments) continue;
    const method = call.method as MethodInfo;
    const inferred = inferredBy(node, method, hypothesis);
    const isSuperOfInferred = (part: Type): boolean => isSuper(part) && mentions(part, inferred);
    const declared = [...method.parameterTypes, ...inferred.map(({ upperBound }) => upperBound)];
    if (declared.some((type) => hasPart(type, isSuperOfInferred)) && callsBelow(node.arguments).some(infersSuper))
      return `javac cannot infer a type parameter of \`${nameOf(call)}\` from a \`? super\` in an argument that is also inferred`;
  }
  return undefined;
}

function inferredBy(node: CallNode, method: MethodInfo, { diamonds }: Hypothesis): TypeVariable[] {
  const isDiamond = diamonds?.has(node) || (node.kind === "ObjectCreationExpression" && hasDiamond(node));
  const isExplicit = node.child("TypeArguments") !== undefined;
  return [...(isExplicit ? [] : method.typeParameters), ...(isDiamond ? method.owner.typeParameters : [])];
}

/** The calls whose result is the value of an argument. */
function callsIn(argument: Node): CallNode[] {
  if (argument.kind === "ParenthesizedExpression") return callsIn(argument.expression);
  if (argument.kind === "TernaryExpression") return [argument.consequence, argument.alternative].flatMap(callsIn);
  return argument.is("MethodInvocation", "ObjectCreationExpression") ? [argument] : [];
}

/** Those in lambdas too, whose results take part in the inference. */
function callsBelow(code: Node): CallNode[] {
  const calls: CallNode[] = [];
  walk(code, (node) => {
    if (node.is("MethodInvocation", "ObjectCreationExpression")) calls.push(node);
    return node.kind !== "ClassBody";
  });
  return calls;
}
