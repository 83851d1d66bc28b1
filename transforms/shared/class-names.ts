import type { ClassSymbol } from "javalift";

/** Empty for an anonymous class. */
export function simpleClassName({ name }: ClassSymbol): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
