import type { Expression, JavaFile, MethodSymbol } from "javalift";
import { mayCatchUnchecked } from "./exceptions.js";

/** More methods than this are not looked into for one `close()`. */
const MOST_METHODS = 20;

/**
 * Whether closing the value fails only by a checked exception. The JDK's methods are taken to, and so are the project's
 * if neither they nor what they call throw another. Those of a jar may throw anything.
 */
export function failsAsDeclared(value: Expression, file: JavaFile): boolean {
  if (value.kind === "NullLiteral") return true;
  const closes = file.types.methodsOf(file.types.of(value), "close");
  if ("unknown" in closes) return false;
  const methods = new Set<MethodSymbol>(closes);
  for (const method of methods) {
    if (method.owner.origin === "jdk") continue;
    const source = methods.size <= MOST_METHODS && file.types.sourceOf(method);
    if (!source) return false;
    const thrown = source.find("ThrowStatement").map(({ expression }) => file.types.of(expression));
    if (thrown.some((type) => mayCatchUnchecked(type, file))) return false;
    for (const invocation of source.find("MethodInvocation")) {
      const call = file.types.call(invocation);
      if (call.unknown) return false;
      if (call.method.owner.origin !== "jdk") methods.add(call.method);
    }
  }
  return true;
}
