import type { ClassSymbol, Difference, JavaFile, JavaType, Node, VariableSymbol } from "javalift";
import { classesAround, unlinkableClass } from "../shared/class-access.js";
import { enclosingMember } from "../shared/enclosing-member.js";
import { declaresInferredType } from "../shared/local-declarations.js";
import type { Candidate } from "./candidate.js";

/** A lambda is linked by its interface method's descriptor and by the types that it captures. A class is not. */
export function objectionToHiddenTypes(candidate: Candidate, file: JavaFile): Difference | undefined {
  const { creation, implemented } = candidate;
  const { parameterTypes, returnType, thrownTypes } = implemented;
  const hidden =
    [returnType, ...thrownTypes].map((type) => inaccessiblePart(type, creation, file)).find(Boolean) ??
    [returnType, ...parameterTypes]
      // The method that overrides names any other type itself.
      .filter((type) => !type.unknown && (type.kind === "variable" || type.kind === "array"))
      .map((type) => unlinkableClass(type, creation, file))
      .find((type) => type?.unknown === false);
  if (hidden?.unknown === false) return `a lambda would need access to \`${hidden.name}\`, which it does not have here`;

  for (const variable of capturedWithInferredType(candidate, file)) {
    const type = unlinkableClass(variable.type, creation, file);
    if (type?.unknown) return type;
    if (type) return `a lambda cannot capture \`${variable.name}\`, whose type \`${type.name}\` is not accessible here`;
  }
  return undefined;
}

/** JLS 15.27.3: a lambda does not compile where a class in its function type is inaccessible. */
export function hasHiddenTarget({ creation }: Candidate, file: JavaFile): boolean {
  const target = file.types.expected(creation);
  return target !== undefined && inaccessiblePart(target, creation, file) !== undefined;
}

function inaccessiblePart(type: JavaType, at: Node, file: JavaFile): JavaType | undefined {
  const seen = type.kind === "wildcard" ? type.upwardProjection() : type;
  if (seen.unknown) return undefined;
  if (seen.kind === "class" && !isAccessible(seen.declaration!, at, file)) return seen;
  const parts = seen.elementType ? [seen.elementType] : seen.typeArguments;
  return parts.map((part) => inaccessiblePart(part, at, file)).find(Boolean);
}

/** JLS 6.6.1. */
function isAccessible(symbol: ClassSymbol, at: Node, file: JavaFile): boolean {
  if (symbol.hasModifier("public")) return true;
  const around = classesAround(at, file);
  const topLevel = around.at(-1);
  if (symbol.hasModifier("private")) {
    const isLocal = file.types.named(symbol.name).unknown;
    return isLocal || symbol.name.startsWith(`${topLevel?.name}.`);
  }
  if (symbol.packageName === (topLevel?.packageName ?? "")) return true;
  const outer = symbol.name.slice(0, symbol.name.lastIndexOf("."));
  return (
    symbol.hasModifier("protected") &&
    around.some(({ supertypes }) => supertypes.some((type) => type.isSubtypeOf(outer).yes))
  );
}

/** A type that is written out is accessible. Whoever creates a local class also captures what that class does. */
function capturedWithInferredType({ creation, body }: Candidate, { types }: JavaFile): VariableSymbol[] {
  const localClasses = enclosingMember(creation).find("ClassDeclaration");
  const capturing = new Set<Node>([body]);
  const captured: VariableSymbol[] = [];
  for (const code of capturing) {
    for (const local of localClasses) if (code.text.includes(local.name.text)) capturing.add(local);
    for (const name of code.find("Identifier")) {
      const variable = types.variable(name);
      if (!variable || variable.unknown || variable.owner || !variable.declaration) continue;
      if (!code.contains(variable.declaration) && hasInferredType(variable.declaration)) captured.push(variable);
    }
  }
  return captured;
}

function hasInferredType({ parent }: Node): boolean {
  if (parent!.kind === "CatchFormalParameter") return parent.child("CatchType")!.children.length > 1;
  const declaration = parent!.kind === "VariableDeclarator" ? parent.parent! : parent!;
  return declaresInferredType(declaration);
}
