import { walk, type JavaFile, type Node } from "javalift";
import { enclosingMember, isStaticInitialization } from "../shared/enclosing-member.js";
import { callsAnyOf } from "./calls-any-of.js";
import type { Candidate } from "./candidate.js";

/** Methods that wait for work on another thread. */
const WAITING = [
  "java.lang.Thread#join",
  "java.lang.Object#wait",
  "java.util.concurrent.Future#get",
  "java.util.concurrent.CompletableFuture#join",
  "java.util.concurrent.ForkJoinTask#join",
  "java.util.concurrent.CountDownLatch#await",
  "java.util.concurrent.CyclicBarrier#await",
  "java.util.concurrent.Semaphore#acquire",
  "java.util.concurrent.BlockingQueue#take",
  "java.util.concurrent.ExecutorService#invokeAll",
  "java.util.concurrent.ExecutorService#invokeAny",
  "java.util.concurrent.ExecutorService#awaitTermination",
  "java.util.stream.BaseStream#parallel",
  "java.util.Collection#parallelStream",
  "java.awt.EventQueue#invokeAndWait",
  "javax.swing.SwingUtilities#invokeAndWait",
];

/**
 * A lambda's body is a method of the class around it, so another thread that runs it waits until that class is
 * initialized (JLS 12.4.2). An anonymous class is initialized on its own.
 */
export function deadlockRisk({ creation }: Candidate, file: JavaFile): string | undefined {
  const member = enclosingMember(creation);
  const initialization = staticInitializationOf(member.parent!);
  if (!initialization.has(member)) return undefined;
  return [...initialization].flatMap(callsRunBy).some((call) => callsAnyOf(call, WAITING, file))
    ? "static initialization waits for another thread, which could not run a lambda of this class before it ends"
    : undefined;
}

const initializationsByClass = (): Map<Node, ReadonlySet<Node>> => new Map();

/** The static initializers of a class, and those of its methods that they call by simple name. */
function staticInitializationOf(classBody: Node): ReadonlySet<Node> {
  const initializations = classBody.source.derived(initializationsByClass);
  const known = initializations.get(classBody);
  if (known) return known;
  const members: readonly Node[] = classBody.children;
  const running = new Set(members.filter(isStaticInitialization));
  for (const code of running) {
    const called = new Set(callsRunBy(code).flatMap((call) => (call.object ? [] : [call.name.text])));
    for (const member of called.size > 0 ? members : [])
      if (member.kind === "MethodDeclaration" && called.has(member.name.text)) running.add(member);
  }
  initializations.set(classBody, running);
  return running;
}

/** Without the calls in classes and lambdas, which run at another time. */
function callsRunBy(code: Node): Node<"MethodInvocation">[] {
  const calls: Node<"MethodInvocation">[] = [];
  walk(code, (node) => {
    if (node.kind === "MethodInvocation") calls.push(node);
    return !node.is("ClassBody", "LambdaExpression");
  });
  return calls;
}
