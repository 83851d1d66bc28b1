import type { Node } from "../../syntax/index.js";
import type { Call, CallNode, JavaType, TypeQuestions } from "../type-questions.js";
import { surroundingsOf } from "./surroundings.js";
import type { Difference } from "./what-if-questions.js";

export function callsAround(expression: Node): CallNode[] {
  return surroundingsOf(expression).filter((node) =>
    node.is("MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation", "EnumConstant"),
  ) as CallNode[];
}

/** How the calls would bind or infer otherwise. `change` names the hypothesis: "with `<>`, the compiler". */
export function differenceInCalls(
  calls: Iterable<CallNode>,
  before: TypeQuestions,
  after: TypeQuestions,
  change: string,
): Difference | undefined {
  for (const node of calls) {
    const was = before.call(node);
    if (was.unknown) return was;
    const now = after.call(node);
    const name = `\`${nameOf(was)}\``;
    if (now.unknown) return isError(now) ? `${change} would find that ${now.reason}` : now;
    if (now.method !== was.method || now.usesVarargs !== was.usesVarargs)
      return `${change} would choose another overload of ${name}`;
    const difference = differenceInTypes(typesOf(was), typesOf(now), `${change} would infer other types for ${name}`);
    if (difference && isInferred(node, was)) return difference;
    if (difference && (isErasureOf(now, was) || isErasureOf(was, now)))
      return `${change} would decide otherwise whether a raw type erases the result of ${name}`;
  }
  return undefined;
}

/** JLS 15.12.2.6: an unchecked conversion erases what a call returns and throws, even if its method is not generic. */
function isErasureOf(erased: Call, call: Call): boolean {
  const types = [call.returnType, ...call.thrownTypes];
  return [erased.returnType, ...erased.thrownTypes].some(
    (type, index) => types[index] && type.isSameAs(types[index]).no && type.isSameAs(types[index].erasure()).yes,
  );
}

export function isInferred(node: CallNode, { method }: Call): boolean {
  const isCreationOfGeneric = node.kind === "ObjectCreationExpression" && node.type.kind === "GenericType";
  return method.typeParameters.length > 0 || isCreationOfGeneric;
}

export function nameOf({ method }: Call): string {
  return method.kind === "constructor" ? method.owner.name.split(".").at(-1)! : method.name;
}

export function typesOf(call: Call): JavaType[] {
  return [call.returnType, ...call.parameterTypes, ...call.thrownTypes];
}

/** `reason` if two lists of types certainly differ. */
export function differenceInTypes(
  these: readonly JavaType[],
  those: readonly JavaType[],
  reason: string,
): Difference | undefined {
  if (these.length !== those.length) return reason;
  const answers = these.map((type, index) => type.isSameAs(those[index]!));
  return answers.some((same) => same.no) ? reason : answers.find((same) => same.unknown);
}

/** Whether an answer under a hypothesis is unknown because the code would not compile. */
export function isError(answer: object): boolean {
  return "isError" in answer && answer.isError === true;
}
