import type { JavaFile, Node } from "javalift";
import { enclosingMember } from "../shared/enclosing-member.js";
import { isOuterSuperCall } from "./accessors.js";
import type { Candidate } from "./candidate.js";

/** What the JLS allows a lambda in a constructor, and javac 17 rejects or compiles to a `VerifyError`. */
export function objectionInConstructor({ creation, body }: Candidate, file: JavaFile): string | undefined {
  if (creation.closest("CompactConstructorDeclaration") && body.find("LocalVariableDeclaration").some(isBlankFinal))
    return "some versions of javac cannot assign a final local in a lambda in a compact constructor";
  const member = enclosingMember(creation);
  const call = member.kind === "ConstructorDeclaration" ? member.body.invocation : undefined;
  if (!call || creation.start >= call.end) return undefined;
  // javac takes these to need the object, which does not exist yet.
  const what = createdLocalClass(body, file) ?? outerSuperCalled(body);
  return what && `some versions of javac cannot compile ${what} in a lambda before \`${call.keyword.text}(…)\` has run`;
}

function isBlankFinal(declaration: Node<"LocalVariableDeclaration">): boolean {
  return declaration.hasModifier("final") && declaration.declarators.some(({ value }) => !value);
}

function createdLocalClass(body: Node, { types }: JavaFile): string | undefined {
  for (const node of body.find("ObjectCreationExpression", "MethodReference")) {
    if (node.kind === "MethodReference" && node.parts.at(-1)!.text !== "new") continue;
    const written = node.kind === "MethodReference" ? node.children[0]! : node.type;
    const type = types.lookUpType((written.kind === "GenericType" ? written.name : written).text, node);
    if (type?.kind !== "class" || type.declaration?.hasModifier("static")) continue;
    // A local class has no canonical name.
    const named = types.named(type.name);
    if (named.unknown || named.declaration !== type.declaration) return `\`new ${type.name}\``;
  }
  return undefined;
}

function outerSuperCalled(body: Node): string | undefined {
  const call = body.find("MethodInvocation").find(isOuterSuperCall);
  return call && `\`${call.object.text}.super\``;
}
