// An object may pass through an array, a record or a generic class such as `Optional`, and be compared afterwards.
import type { CallNode, ClassSymbol, Expression, JavaFile, JavaType, Node } from "javalift";
import { callTaking } from "../shared/destination.js";

/** Whether a value may be the object, or only have it inside. */
export type Relation = "is" | "holds";

/** What this use puts its value into: arrays and calls by their values, and variables by their names. */
export function holdersFilledBy(use: Node, file: JavaFile): Node[] {
  const parent = use.parent!;
  if (parent.kind === "ArrayInitializer") return holdersFilledBy(parent, file);
  if (use.kind === "ArrayInitializer") return [parent.kind === "VariableDeclarator" ? parent.name : parent];
  if (parent.kind === "AssignmentExpression") return parent.left.kind === "ArrayAccess" ? [parent.left.array] : [];
  const call = callTaking(use);
  if (!call || !mayHoldArgument(call, use, file)) return [];
  return call.kind === "MethodInvocation" && call.object ? [call, call.object] : [call];
}

function mayHoldArgument(call: CallNode, argument: Node, { types }: JavaFile): boolean {
  const bound = types.call(call);
  if (bound.unknown) return false;
  const { kind, owner, parameterTypes } = bound.method;
  const position = call.arguments.children.findIndex((it) => it === argument);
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

/** A holder of `Object`s counts as neither, since what is taken out of one is mostly something else. */
export function relationTo(object: JavaType, type: JavaType, records: ClassSymbol[] = []): Relation | undefined {
  const bound = type.kind === "wildcard" || type.kind === "variable" ? type.upwardProjection() : type;
  if (bound.unknown || bound.erasure().isSameAs("java.lang.Object").yes) return undefined;
  if (object.isSubtypeOf(bound.erasure()).yes) return "is";
  const { elementType, typeArguments, declaration } = bound;
  const parts = elementType ? [elementType] : [...typeArguments];
  if (declaration?.kind === "record" && !records.includes(declaration)) {
    records.push(declaration);
    parts.push(...declaration.fields.filter((it) => !it.hasModifier("static")).map((it) => it.type));
  }
  return parts.some((part) => relationTo(object, part, records)) ? "holds" : undefined;
}
