import type { JavaFile, Node } from "javalift";
import { enclosingMember } from "../shared/enclosing-member.js";
import { isOuterSuperCall } from "./accessors.js";
import type { Candidate } from "./candidate.js";
import { localCreationsIn } from "./local-classes.js";

/** What the JLS allows a lambda in a constructor, and javac 17 rejects or compiles to a `VerifyError`. */
export function objectionInConstructor({ creation, body }: Candidate, file: JavaFile): string | undefined {
  if (
    creation.closest("CompactConstructorDeclaration") &&
    body.find("LocalVariableDeclaration", "FieldDeclaration").some(isBlankFinal)
  )
    return "some versions of javac cannot assign a final variable in a lambda in a compact constructor";
  const member = enclosingMember(creation);
  const call = member.kind === "ConstructorDeclaration" ? member.body.invocation : undefined;
  if (!call || creation.start >= call.end) return undefined;
  // javac takes these to need the object, which does not exist yet.
  const [local] = localCreationsIn(body, file);
  const what = local ? `\`new ${local.symbol.name}\`` : outerSuperCalled(body);
  return what && `some versions of javac cannot compile ${what} in a lambda before \`${call.keyword.text}(…)\` has run`;
}

function isBlankFinal(declaration: Node<"LocalVariableDeclaration" | "FieldDeclaration">): boolean {
  return declaration.hasModifier("final") && declaration.declarators.some(({ value }) => !value);
}

function outerSuperCalled(body: Node): string | undefined {
  const call = body.find("MethodInvocation").find(isOuterSuperCall);
  return call && `\`${call.object.text}.super\``;
}
