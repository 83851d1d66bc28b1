import type { ClassSymbol, JavaFile, JavaType, Node, Unknown } from "javalift";

export const CLASS_BODIES = ["ClassBody", "EnumBody", "InterfaceBody", "AnnotationTypeBody"] as const;

/** The classes around a node, innermost first. */
export function classesAround(node: Node, { types }: JavaFile): ClassSymbol[] {
  const classes: ClassSymbol[] = [];
  for (let body = node.closest(...CLASS_BODIES); body; body = body.closest(...CLASS_BODIES)) {
    const symbol = types.declared(body) as ClassSymbol | Unknown | undefined;
    if (symbol?.unknown === false) classes.push(symbol);
  }
  return classes;
}

/**
 * The type's erasure, or its elements', unless an `invokedynamic` at this place may name it. The JVM checks access to
 * each class in such a descriptor (JVMS 5.4.3.5), and to none in an ordinary call's.
 */
export function unlinkableClass(type: JavaType, at: Node, file: JavaFile): JavaType | undefined {
  const erased = type.erasure();
  if (erased.unknown) return erased;
  if (erased.elementType) return unlinkableClass(erased.elementType, at, file);
  return !erased.declaration || isLinkable(erased.declaration, at, file) ? undefined : erased;
}

/** In a class file, a protected class is public and a private one has package access. */
export function isLinkable(symbol: ClassSymbol, at: Node, file: JavaFile): boolean {
  if (symbol.hasModifier("public") || symbol.hasModifier("protected")) return true;
  return symbol.packageName === (classesAround(at, file)[0]?.packageName ?? "");
}
