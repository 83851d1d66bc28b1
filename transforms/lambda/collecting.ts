import type { Expression, JavaFile, Node } from "javalift";
import { callTaking } from "../shared/destination.js";
import { enclosingMember } from "../shared/enclosing-member.js";
import { isInLoop, isRepeated } from "./callers.js";
import { callsAnyOf } from "./calls-any-of.js";

const addsToReceiver = callsAnyOf({
  "java.util.Collection": "add",
  "java.util.List": "set addFirst addLast",
  "java.util.Queue": "offer",
  "java.util.Deque": "addFirst addLast offerFirst offerLast push",
  "java.util.Vector": "addElement insertElementAt setElementAt",
  "java.util.Stack": "push",
  "java.util.concurrent.BlockingQueue": "put",
});
const addsToFirstArgument = callsAnyOf({ "java.util.Collections": "addAll" });
const listsArguments = callsAnyOf({ "java.util.Arrays": "asList", "java.util.List": "of" });

/** Whether this use may put several objects of one `new` side by side, after which they may be compared anywhere. */
export function gathersSeveral(use: Expression, creation: Node, file: JavaFile): boolean {
  const member = enclosingMember(creation);
  const call = callTaking(use);
  if (use.parent!.kind === "ArrayInitializer" || (call && listsArguments(call, file)))
    return !member.contains(use) && isRepeated(creation, file);
  const container = containerFilledBy(use, file);
  if (!container) return false;
  // Each call of the method has a container of its own.
  if (member.contains(use) && isMadeLocally(container, file)) return isInLoop(creation);
  return isRepeated(creation, file);
}

/** For a call on the enclosing object, the call stands in. */
function containerFilledBy(use: Expression, file: JavaFile): Node | undefined {
  const parent = use.parent!;
  if (parent.kind === "AssignmentExpression") return parent.left.kind === "ArrayAccess" ? parent.left.array : undefined;
  const call = callTaking(use);
  if (call?.kind !== "MethodInvocation") return undefined;
  if (addsToFirstArgument(call, file)) return call.arguments.children[0];
  return addsToReceiver(call, file) ? (call.object ?? call) : undefined;
}

function isMadeLocally(container: Node, { types }: JavaFile): boolean {
  const variable = container.kind === "Identifier" ? types.variable(container) : undefined;
  const declarator =
    variable?.unknown === false && variable.kind === "local" ? variable.declaration?.parent : undefined;
  if (declarator?.kind !== "VariableDeclarator") return false;
  return declarator.value?.is("ObjectCreationExpression", "ArrayCreationExpression", "ArrayInitializer") ?? false;
}
