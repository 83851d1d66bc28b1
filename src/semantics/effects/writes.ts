import { withoutParentheses, type Expression, type Node } from "../../syntax/index.js";
import type { JavaType } from "../type-questions.js";
import { receiverOf } from "./callees.js";
import { isContainer, isQuiet, treatmentOfArgument, treatmentOfReceiver } from "./jdk-contracts.js";
import type { Knowledge } from "./knowledge.js";

/** One write into an array or collection. */
export interface Write {
  /** Undefined for `this`, and for a container that the JDK keeps. */
  readonly container: Expression | undefined;
  /** Of a container that the JDK keeps. */
  readonly type?: JavaType;
  /** It can put an element in another's place, which is all that can happen to an array. */
  readonly exchanges: boolean;
}

const RESIZING = /^(add|remove|retain|clear|put|push|pop|poll|offer|insert|setSize|trim|ensure)/;

/** What a store or a call of the JDK itself writes to. */
export function writesBy(node: Node, { types }: Knowledge): Write[] {
  if (node.is("AssignmentExpression", "UpdateExpression")) {
    const target = withoutParentheses(node.children[0]!);
    return target.kind === "ArrayAccess" ? [{ container: target.array, exchanges: true }] : [];
  }
  if (node.kind !== "MethodInvocation") return [];
  const call = types.call(node);
  if (call.unknown || !isQuiet(node, call.method)) return [];
  const { method } = call;
  if (method.owner.name === "java.lang.System" && /^(set|clear)Property$/.test(method.name))
    return [{ container: undefined, type: types.named("java.util.Properties"), exchanges: true }];
  const writes: Write[] = node.arguments.children
    .filter((_, position) => /^(writes|takes)$/.test(treatmentOfArgument(call, position)))
    .filter((argument) => argument.kind !== "LambdaExpression" && mayBeContainer(types.of(argument)))
    .map((container) => ({ container, exchanges: true }));
  if (
    !method.hasModifier("static") &&
    treatmentOfReceiver(method) === "writes" &&
    isContainer(types.named(method.owner.name))
  )
    writes.push({ container: receiverOf(node), exchanges: !RESIZING.test(method.name) });
  return writes;
}

function mayBeContainer(type: JavaType): boolean {
  return type.kind !== "null" && (isContainer(type) || type.isSameAs("java.lang.Object").yes);
}
