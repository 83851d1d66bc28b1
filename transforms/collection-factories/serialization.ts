import type { ClassSymbol, Expression, JavaFile, JavaType, Node, VariableSymbol } from "javalift";
import { destinationOf } from "../shared/destination.js";
import { closureAround } from "../shared/enclosing-member.js";

/** A variable that the value passes through, and that is written along with a serializable object. */
export function serializedHolderOf(value: Expression, file: JavaFile): VariableSymbol | undefined {
  const holders = new Set<VariableSymbol>();
  const places = new Set<Node>([value]);
  for (const place of places) {
    const parent = place.parent!;
    if (parent.is("ParenthesizedExpression", "CastExpression", "TernaryExpression", "AssignmentExpression"))
      places.add(parent);
    const name = destinationOf(place, file);
    const holder = name && file.types.variable(name);
    if (!name || !holder || holder.unknown || holders.has(holder)) continue;
    holders.add(holder);
    if (isSerializedField(holder)) return holder;
    const reads = file.flow.uses(holder, holder.owner && name.source.root).filter((use) => use.reads);
    if (!holder.owner && reads.some(({ node }) => isCapturedBySerializable(node, holder, file))) return holder;
    for (const { node } of reads) places.add(node);
  }
  return undefined;
}

function isSerializedField(field: VariableSymbol): boolean {
  if (!field.owner || field.hasModifier("static") || field.hasModifier("transient")) return false;
  return hasSerializedFields(field.owner);
}

/** A local class or a lambda keeps what it captures in a field. */
function isCapturedBySerializable(use: Node, { declaration }: VariableSymbol, { types }: JavaFile): boolean {
  for (let closure = closureAround(use); closure && !closure.contains(declaration!); closure = closureAround(closure)) {
    if (closure.kind === "LambdaExpression") {
      if (mayBeSerializable(types.of(closure))) return true;
    } else {
      const owner = types.declared(closure);
      if (!owner || !("supertypes" in owner) || hasSerializedFields(owner)) return true;
    }
  }
  return false;
}

/** An enum constant is written as its name only. */
function hasSerializedFields(owner: ClassSymbol): boolean {
  return owner.kind !== "enum" && owner.supertypes.some(mayBeSerializable);
}

function mayBeSerializable(type: JavaType): boolean {
  return !type.isSubtypeOf("java.io.Serializable").no;
}
