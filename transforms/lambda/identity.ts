import { walk, type Expression, type JavaFile, type Node } from "javalift";
import { enclosingMember, isStaticInitialization } from "../shared/enclosing-member.js";
import { isSimpleName } from "../shared/simple-names.js";
import { callsAnyOf } from "./calls-any-of.js";
import type { Candidate } from "./candidate.js";

/** Methods that tell objects apart by their first argument. */
const BY_IDENTITY = [
  "java.util.Set#add",
  "java.util.Map#put",
  "java.util.Map#putIfAbsent",
  "java.util.Collection#contains",
  "java.util.Collection#remove",
  "java.util.List#indexOf",
  "java.util.List#lastIndexOf",
  "java.lang.Object#equals",
  "java.util.Objects#equals",
  "java.lang.System#identityHashCode",
  "java.lang.ref.WeakReference#<init>",
];

/** How the code tells a lambda from an anonymous object, as far as the object can be followed in this file. */
export function relianceOnIdentity(candidate: Candidate, file: JavaFile): string | undefined {
  const uses = usesOf(candidate.creation, file);
  if (uses.some((use) => isReceiverOf(use, "getClass")))
    return "its `getClass()` is called, and a lambda's class has another name and no type arguments";

  // What a loop collects may be compared anywhere.
  const isRepeated = isInLoop(candidate.creation);
  const isCompared = uses.some((use) => needsOwnIdentity(use, file) || (isRepeated && isCollected(use, file)));
  const isEvaluatedOnce = !isRepeated && isStaticInitialization(enclosingMember(candidate.creation));
  if (!isCompared || isEvaluatedOnce || capturesSomething(candidate, file)) return undefined;
  // JLS 15.27.4: evaluating a lambda need not make a new object, and without captured values it never does.
  return "its identity may matter, and a lambda that captures nothing is the same object every time";
}

/** Also where the value goes after the method that makes it has returned it. */
function usesOf(creation: Expression, file: JavaFile): Expression[] {
  const uses = file.effects.usesOfValue(creation);
  const member = enclosingMember(creation);
  if (member.kind !== "MethodDeclaration" || !uses.some((use) => use.parent!.kind === "ReturnStatement"))
    return [...uses];
  const results = callsNamed(member.name.text, member.parent!).filter((call) => {
    const bound = file.types.call(call);
    return bound.unknown || bound.method === file.types.declared(member);
  });
  return [...uses, ...results.flatMap((call) => file.effects.usesOfValue(call))];
}

/** Looks only into code whose text has the name, so that other bodies stay unparsed. */
function callsNamed(name: string, within: Node): Node<"MethodInvocation">[] {
  const calls: Node<"MethodInvocation">[] = [];
  walk(within, (node) => {
    if (node.kind === "MethodInvocation" && node.name.text === name) calls.push(node);
    return node.kind !== "Block" || node.text.includes(name);
  });
  return calls;
}

function isReceiverOf({ parent }: Node, ...names: string[]): boolean {
  return parent!.kind === "MethodInvocation" && names.includes(parent.name.text);
}

function needsOwnIdentity(use: Expression, file: JavaFile): boolean {
  const parent = use.parent!;
  switch (parent.kind) {
    case "BinaryExpression":
      return parent.operator !== "+" && !parent.child("NullLiteral");
    case "SynchronizedStatement":
      return true;
    case "ArgumentList": {
      const call = parent.parent!;
      if (parent.children[0] !== use || !call.is("MethodInvocation", "ObjectCreationExpression")) return false;
      return callsAnyOf(call, BY_IDENTITY, file);
    }
    default:
      return isReceiverOf(use, "equals", "hashCode", "wait", "notify", "notifyAll");
  }
}

function isCollected(use: Expression, { types }: JavaFile): boolean {
  const parent = use.parent!;
  if (parent.kind === "AssignmentExpression") return parent.left.kind === "ArrayAccess";
  const call = parent.kind === "ArgumentList" ? parent.parent : undefined;
  return call?.kind === "MethodInvocation" && types.calls(call, "java.util.Collection#add").yes;
}

function isInLoop(creation: Node): boolean {
  const loop = creation.closest(
    "ForStatement",
    "EnhancedForStatement",
    "WhileStatement",
    "DoStatement",
    "LambdaExpression",
  );
  return loop !== undefined && enclosingMember(creation).contains(loop);
}

function capturesSomething({ creation, body }: Candidate, { types }: JavaFile): boolean {
  return body.find("Identifier", "This", "MethodInvocation").some((node) => {
    if (node.closest("ClassBody") !== creation.body) return false;
    if (node.kind === "This") return true;
    if (node.kind === "MethodInvocation") {
      const call = node.object ? undefined : types.call(node);
      return call?.unknown === false && !call.method.hasModifier("static");
    }
    const variable = isSimpleName(node) ? types.variable(node) : undefined;
    if (!variable || variable.unknown || variable.hasModifier("static") || types.constant(node)) return false;
    return !variable.declaration || !creation.contains(variable.declaration);
  });
}
