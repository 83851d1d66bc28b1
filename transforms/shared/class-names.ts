import type { ClassSymbol, Node } from "javalift";

/** Empty for an anonymous class. */
export function simpleClassName({ name }: ClassSymbol): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The `Map.Entry` of `Map.Entry<K, V>`. */
export function withoutTypeArguments(type: Node): Node {
  return type.kind === "GenericType" ? type.name : type;
}
