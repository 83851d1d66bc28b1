import type { Expression, JavaFile, Node } from "javalift";
import { callTaking } from "../shared/destination.js";
import { enclosingMember, isStaticInitialization } from "../shared/enclosing-member.js";
import { isSimpleName } from "../shared/simple-names.js";
import { isInLoop } from "./callers.js";
import { callsAnyOf } from "./calls-any-of.js";
import type { Candidate } from "./candidate.js";
import { gathersSeveral } from "./collecting.js";
import { usesOf } from "./object-uses.js";

const comparesFirstArgument = callsAnyOf({
  "java.lang.System": "identityHashCode",
  "java.lang.ref.Cleaner": "register",
  "java.lang.ref.PhantomReference": "<init>",
  "java.lang.ref.SoftReference": "<init>",
  "java.lang.ref.WeakReference": "<init>",
  "java.util.Map": "put putIfAbsent get getOrDefault compute computeIfAbsent computeIfPresent merge replace",
  "java.util.Dictionary": "put get",
  "java.util.Set": "add",
  "java.util.SequencedSet": "addFirst addLast",
  "java.util.LinkedHashSet": "addFirst addLast",
  "java.util.Stack": "search",
  "java.util.Observable": "addObserver",
  "java.util.concurrent.CopyOnWriteArrayList": "addIfAbsent",
  "java.awt.Toolkit": "addAWTEventListener",
  "java.awt.datatransfer.Clipboard": "addFlavorListener",
});

const comparesAnyArgument = callsAnyOf({
  "java.util.Collections": "frequency replaceAll",
  "java.util.Objects": "deepEquals hash hashCode toIdentityString",
  "java.util.Set": "of",
});

/** Whatever their class, methods with such names look for the object that they are given. */
const SEARCHING =
  /^(remove|delete|contains|(un|de)register|unsubscribe|(weakC|c)ompareAnd|assert(Not)?(Same|Equals)$|(i|lastI)ndexOf$|equals$)/;

/** How the code tells a lambda from an anonymous object, as far as the object can be followed. */
export function relianceOnIdentity(candidate: Candidate, file: JavaFile): string | undefined {
  const { creation } = candidate;
  const uses = usesOf(creation, file);
  if (uses.some((use) => showsClass(use, file)))
    return "its `getClass()` is called, and a lambda's class has another name and no type arguments";

  if (!isInLoop(creation) && isStaticInitialization(enclosingMember(creation))) return undefined;
  const isCompared = uses.some((use) => needsOwnIdentity(use, file) || gathersSeveral(use, creation, file));
  if (!isCompared || capturesSomething(candidate, file)) return undefined;
  // JLS 15.27.4: evaluating a lambda need not make a new object, and without captured values it never does.
  return "its identity may matter, and a lambda that captures nothing is the same object every time";
}

/** A lambda's class has the same supertypes and the same loader as the anonymous one. */
function showsClass(use: Expression, file: JavaFile): boolean {
  const isAlike = (type: Node): boolean =>
    isReceiverOf(type, "getInterfaces", "getSuperclass", "getClassLoader") ||
    (type.parent!.kind === "BinaryExpression" && type.parent.child("NullLiteral") !== undefined);
  return isReceiverOf(use, "getClass") && !file.effects.usesOfValue(use.parent as Expression).every(isAlike);
}

function isReceiverOf({ parent }: Node, ...names: string[]): boolean {
  return parent!.kind === "MethodInvocation" && names.includes(parent.name.text);
}

function needsOwnIdentity(use: Expression, file: JavaFile): boolean {
  const parent = use.parent!;
  if (parent.kind === "BinaryExpression") return parent.operator !== "+" && !parent.child("NullLiteral");
  if (parent.kind === "SynchronizedStatement") return true;
  const call = callTaking(use);
  if (!call) return isReceiverOf(use, "equals", "hashCode", "wait", "notify", "notifyAll");
  if (call.kind === "MethodInvocation" && isComparedByName(use, call, file)) return true;
  return (parent.children[0] === use && comparesFirstArgument(call, file)) || comparesAnyArgument(call, file);
}

function isComparedByName(use: Expression, call: Node<"MethodInvocation">, file: JavaFile): boolean {
  const name = call.name.text;
  // `removeIf` and its like call their argument. So does any other library's method that is given one written in place.
  if (SEARCHING.test(name))
    return !name.endsWith("If") && (use.kind !== "ObjectCreationExpression" || isJdkCall(call, file));
  if (name !== "add" && name !== "addAll") return false;
  const isHelper = name === "addAll" && call.arguments.children[0] !== use;
  const collection = isHelper ? call.arguments.children[0] : call.object;
  const type = collection && file.types.of(collection);
  // What is only known to be a collection may be a set.
  return type !== undefined && (type.isSameAs("java.util.Collection").yes || type.isSubtypeOf("java.util.Set").yes);
}

function isJdkCall(call: Node<"MethodInvocation">, { types }: JavaFile): boolean {
  const bound = types.call(call);
  return !bound.unknown && bound.method.owner.packageName.startsWith("java.");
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
