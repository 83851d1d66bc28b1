import { sameCode, type JavaFile, type JavaType, type Node, type TypeNode, type Unknown } from "javalift";
import { unboxesTested } from "./unboxing.js";

export type Test = Node<"InstanceofExpression"> & { readonly right: TypeNode };
export type Cast = Node<"CastExpression">;

/** The casts that a pattern can stand in for, all of one type or its primitive; or why there can be no such pattern. */
export function castsForPattern(test: Test, casts: readonly Cast[], file: JavaFile): Cast[] | string | Unknown {
  const { types } = file;
  const tested = types.of(test.right);
  // A cast to another type, even to a supertype, may pick another overload or field.
  const ofClass = casts.filter(
    ({ types: [type] }) =>
      nameSameType(type!, test.right, file) || types.of(type!).erasure().isSameAs(tested.erasure()).yes,
  );
  const unboxing = casts.filter((cast) => unboxesTested(cast, test, file));
  if (ofClass.length + unboxing.length === 0) return [];

  const subject = types.of(test.left);
  const checked = ofClass.find(
    ({ types: [type] }) => sameCode(type!, test.right) || isCheckable(type!, subject.upwardProjection(), file),
  );
  const model = unboxing.length > 0 ? test.right : checked?.types[0];
  if (!model) return `the cast to \`${ofClass[0]!.types[0]!.text}\` is unchecked, and a pattern cannot be`;
  if (file.target < 21) {
    // Until Java 21, a pattern must be able to fail on something other than null (JLS 16 §15.20.2).
    const isObject = subject.isSameAs("java.lang.Object").yes && !/\bObject$/.test(model.text);
    // The subject is not erased: each of a type variable's bounds counts, and not just the first.
    const always = subject.isSubtypeOf(tested.erasure());
    if (always.unknown && !isObject) return always;
    if (always.yes)
      return `\`${test.left.text}\` is a \`${test.right.text}\` already, which a pattern allows only from Java 21`;
  }
  return casts.filter(
    (cast) => unboxing.includes(cast) || (ofClass.includes(cast) && nameSameType(cast.types[0]!, model, file)),
  );
}

/** Two types that are spelled alike within one method are the same even where their class is missing. */
export function nameSameType(a: TypeNode, b: TypeNode, { types }: JavaFile): boolean {
  const same = types.of(a).isSameAs(types.of(b));
  return same.unknown ? sameCode(a, b) : same.yes;
}

/** Whether a cast to this type is checked in full at run time (JLS 5.1.6.2). */
function isCheckable(written: TypeNode, subject: JavaType, { types }: JavaFile): boolean {
  const typeArguments = written.find("TypeArguments").flatMap((list) => list.children);
  const target = types.of(written);
  if (typeArguments.every(({ text }) => text === "?")) return isReifiable(written, target);
  if (target.unknown || subject.unknown || subject.kind !== "class" || written.kind !== "GenericType") return false;
  if (target.outerType || !target.asSupertype(subject.name)?.isSameAs(subject).yes) return false;
  // The subject's type arguments must settle all of the target's, as those of Collection<T> do for List<T>.
  const inherited = target.declaration?.supertypes.map((type) => type.asSupertype(subject.name)).find(Boolean);
  const handedUp = inherited && !inherited.unknown ? inherited.typeArguments : [];
  const variables = new Set(handedUp.filter(({ kind }) => kind === "variable").map(String));
  if (variables.size !== target.typeArguments.length) return false;
  // Two wildcards of the subject need not stand for the same type, so a variable may be handed up only once.
  const generic = handedUp.filter((type) => !type.isSameAs(type.erasure()).yes);
  return generic.length === variables.size || target.typeArguments.every(({ kind }) => kind !== "wildcard");
}

/**
 * JLS 4.7, for a type whose written arguments are all `?`. A type variable erases to the tested class too, but cannot be
 * tested for; and within `Tree<K>`, the inner class `Node` means `Tree<K>.Node`.
 */
function isReifiable(written: TypeNode, type: JavaType): boolean {
  if (type.unknown) return written.kind === "GenericType";
  if (type.kind === "array") return isReifiable(written, type.elementType!);
  const isErased = type.kind !== "variable" && type.typeArguments.every((argument) => String(argument) === "?");
  return isErased && (!type.outerType || isReifiable(written, type.outerType));
}
