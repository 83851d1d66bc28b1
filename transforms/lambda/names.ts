import { walk, type ClassSymbol, type Difference, type JavaFile, type Node, type Unknown } from "javalift";
import type { Candidate } from "./candidate.js";

/** A lambda is no class: `this` and the methods of the interface and of `Object` are not in its scope (JLS 15.27.2). */
export function objectionToNames(candidate: Candidate, file: JavaFile): Difference | undefined {
  let objection: Difference | undefined;
  for (const part of [candidate.method.parameters, candidate.body])
    walk(part, (node) => !(objection ??= objectionTo(node, candidate, file)));
  return objection;
}

function objectionTo(node: Node, candidate: Candidate, file: JavaFile): Difference | undefined {
  switch (node.kind) {
    case "This":
    case "Super":
      return meansTheInstance(node, candidate) ? `\`${node.text}\` would mean the enclosing object` : undefined;
    case "MethodInvocation":
      return node.object ? undefined : objectionToCall(node, candidate, file);
    default:
      return undefined;
  }
}

function meansTheInstance(keyword: Node<"This" | "Super">, { creation }: Candidate): boolean {
  const parent = keyword.parent!;
  const isQualified = parent.is("FieldAccess", "MethodInvocation", "MethodReference") && parent.children[0] !== keyword;
  if (isQualified || parent.kind === "Wildcard") return false;
  return keyword.closest("ClassBody", "EnumBody", "InterfaceBody") === creation.body;
}

/** JLS 15.12.1: a call by simple name goes to the innermost class that has any method of that name. */
function objectionToCall(call: Node<"MethodInvocation">, candidate: Candidate, file: JavaFile): Difference | undefined {
  const name = call.name.text;
  const isMember = hasMethod(file.types.declared(candidate.creation.body!) as ClassSymbol | Unknown, name, file);
  if (isMember !== true) return isMember || undefined;
  for (let body = call.closest("ClassBody")!; body !== candidate.creation.body; body = body.closest("ClassBody")!)
    if (hasMethod(file.types.declared(body) as ClassSymbol | Unknown, name, file) === true) return undefined;
  return name === candidate.implemented.name
    ? `\`${name}\` calls itself, which a lambda cannot do`
    : `\`${name}()\` is called on the anonymous object itself`;
}

/** Whether a class declares or inherits a method of this name. */
export function hasMethod(owner: ClassSymbol | Unknown, name: string, { types }: JavaFile): boolean | Unknown {
  if (owner.unknown) return owner;
  if (owner.methods.some((method) => method.name === name)) return true;
  for (const supertype of [types.named("java.lang.Object"), ...owner.supertypes]) {
    const methods = types.methodsOf(supertype, name);
    if ("unknown" in methods) return methods;
    // Neither private methods nor an interface's static ones are inherited.
    const isInherited = methods.some(
      (method) =>
        !method.hasModifier("private") && !(method.owner.kind === "interface" && method.hasModifier("static")),
    );
    if (isInherited) return true;
  }
  return false;
}
