// An object may pass through an array, a record or a generic class such as `Optional`, and be compared afterwards.
import type { CallNode, Expression, JavaFile, JavaType, Node } from "javalift";
import { callTaking } from "../shared/destination.js";

/** What this use puts its value into: arrays and calls by their values, and variables by their names. */
export function holdersFilledBy(use: Expression, file: JavaFile): Node[] {
  const parent = use.parent!;
  if (parent.kind === "ArrayInitializer")
    return [parent.parent!.is("ArrayCreationExpression") ? parent.parent : parent];
  if (parent.kind === "AssignmentExpression") return parent.left.kind === "ArrayAccess" ? [parent.left.array] : [];
  const call = callTaking(use);
  if (!call || !mayHoldArgument(call, parent.children.indexOf(use as never), file)) return [];
  return call.kind === "MethodInvocation" && call.object ? [call, call.object] : [call];
}

function mayHoldArgument(call: CallNode, position: number, { types }: JavaFile): boolean {
  const bound = types.call(call);
  if (bound.unknown) return false;
  const { kind, owner, parameterTypes } = bound.method;
  const declared = parameterTypes[Math.min(position, parameterTypes.length - 1)]!;
  const taken = declared.kind === "array" ? declared.elementType! : declared;
  return taken.kind === "variable" || (kind === "constructor" && owner.kind === "record");
}

/** What this use takes out of a holder: an element or a result by its value, and a loop's variable by its name. */
export function partTakenBy(use: Expression): Node | undefined {
  const parent = use.parent!;
  if (parent.kind === "EnhancedForStatement") return parent.name;
  return parent.is("ArrayAccess", "MethodInvocation", "FieldAccess") ? parent : undefined;
}

/** Whether a value of this type may be the object, or only have it inside. Undefined if it can do neither. */
export function relationTo(object: JavaType, type: JavaType): "is" | "holds" | undefined {
  const bound = type.kind === "wildcard" || type.kind === "variable" ? type.upwardProjection() : type;
  if (bound.unknown) return undefined;
  if (object.isSubtypeOf(bound.erasure()).yes) return "is";
  const parts = bound.elementType ? [bound.elementType] : bound.typeArguments;
  const mayHold = bound.isRaw || bound.declaration?.kind === "record" || parts.some((it) => relationTo(object, it));
  return mayHold ? "holds" : undefined;
}
