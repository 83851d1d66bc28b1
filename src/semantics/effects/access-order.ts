import { sameCode, type Expression, type Node } from "../../syntax/index.js";
import { receiverOf } from "./callees.js";
import type { Change, Stretch } from "./effect-questions.js";
import { searchExecution, type Watch } from "./execution.js";
import { isJdkClass } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";
import { originsOf } from "./origins.js";

const VIEWS = /^(keySet|values|entrySet)$/;
const ACCESSES = /^(get|getOrDefault)$/;
const MAX_CONSTRUCTORS = 6;

/** A `LinkedHashMap` in access order, and each view of it, is reordered by a mere look-up. */
export function changeByAccess(origins: readonly Node[], during: Stretch, known: Knowledge): Change | undefined {
  const maps = origins.flatMap((origin) => {
    const viewed = origin.kind === "MethodInvocation" && VIEWS.test(origin.name.text) ? receiverOf(origin) : undefined;
    return viewed ? originsOf(viewed, known) : [origin];
  });
  if (!maps.some((map) => isCreatedInAccessOrder(map, known))) return undefined;
  const collection = origins[0] as Expression;
  const subject = `\`${collection.text}\``;
  const inspect: Watch["inspect"] = (node, { via }) => {
    if (node.kind !== "MethodInvocation" || !ACCESSES.test(node.name.text)) return undefined;
    // Repeating the look-up in question moves nothing.
    if (!via && sameCode(node, collection.parent!)) return undefined;
    if (known.types.calls(node, `java.util.Map#${node.name.text}`).no) return undefined;
    return { certain: false, reason: `${via ?? `\`${node.text}\``} may reorder ${subject}, which is in access order` };
  };
  return searchExecution(during, { subject, verb: "reorder", staticOwner: undefined, inspect }, known);
}

/** A subclass passes the flag on through `this(…)` and `super(…)`. */
function isCreatedInAccessOrder(origin: Node, { types }: Knowledge): boolean {
  if (origin.kind !== "ObjectCreationExpression") return false;
  const type = types.of(origin.type);
  if (type.unknown || (isJdkClass(type.name) && origin.arguments.children.length !== 3)) return false;
  if (!type.isSubtypeOf("java.util.LinkedHashMap").yes) return false;
  let node: Node<"ObjectCreationExpression" | "ExplicitConstructorInvocation"> | undefined = origin;
  for (let depth = 0; node && depth < MAX_CONSTRUCTORS; depth++) {
    const call = types.call(node);
    if (call.unknown) return true;
    const { owner } = call.method;
    if (owner.name === "java.util.LinkedHashMap") return (node.arguments.children[2]?.text ?? "false") !== "false";
    const callee = types.sourceOf(call.method);
    // What a compiled constructor passes cannot be seen.
    if (!callee) return owner.origin === "classpath";
    node = callee.kind === "ConstructorDeclaration" ? callee.body.invocation : undefined;
  }
  return false;
}
