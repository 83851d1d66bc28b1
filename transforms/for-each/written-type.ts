import { imported, type CodePart, type JavaFile, type JavaType, type Node } from "javalift";
import { isInferredType } from "../shared/local-declarations.js";

/**
 * A type as a declaration at this place would write it; undefined if it cannot be written there. The spelling in the
 * declaration of one of the `related` variables comes first, and is all there is for a class that is missing.
 */
export function writtenType(type: JavaType, related: readonly Node[], at: Node, file: JavaFile): CodePart {
  const { types } = file;
  const spellings = related.flatMap(
    (name) =>
      declaredType(name, file)?.find("TypeIdentifier", "ScopedTypeIdentifier", "GenericType", "ArrayType") ?? [],
  );
  const known = spellings.find((it) => isWhole(it) && types.of(it).isSameAs(type).yes && meansTheSameAt(it, at, file));
  if (known) return known.text;
  return canWrite(type, at, file) ? imported(type) : undefined;
}

function declaredType(name: Node, { types }: JavaFile): Node | undefined {
  const variable = types.variable(name);
  const parent = variable?.unknown === false ? variable.declaration?.parent : undefined;
  const holder = parent?.kind === "VariableDeclarator" ? parent.parent : parent;
  if (holder?.source !== name.source) return undefined;
  return holder.is("LocalVariableDeclaration", "FieldDeclaration", "FormalParameter", "SpreadParameter")
    ? holder.type
    : undefined;
}

function isWhole(type: Node): boolean {
  return !type.parent!.is("ScopedTypeIdentifier", "GenericType") && !isInferredType(type);
}

/** A type parameter or a nested class may hide a name. */
function meansTheSameAt(type: Node, at: Node, { types }: JavaFile): boolean {
  return type.find("TypeIdentifier").every((name) => {
    const [there, here] = [name, at].map((place) => types.lookUpType(name.text, place));
    return there === here || (there !== undefined && here !== undefined && there.isSameAs(here).yes);
  });
}

function canWrite(type: JavaType, at: Node, file: JavaFile): boolean {
  if (type.unknown) return false;
  if (type.kind === "primitive") return true;
  if (type.kind === "array") return canWrite(type.elementType!, at, file);
  if (type.kind === "wildcard")
    return !String(type).startsWith("? super") && canWrite(type.upwardProjection(), at, file);
  if (type.kind === "variable") return file.types.lookUpType(type.name, at)?.isSameAs(type).yes ?? false;
  if (type.kind !== "class" || String(type).includes(">.")) return false;
  return isAccessible(type.name, at, file) && type.typeArguments.every((argument) => canWrite(argument, at, file));
}

/** JLS 6.6.1, for a class and the classes around it. */
function isAccessible(name: string, at: Node, file: JavaFile): boolean {
  const dot = name.lastIndexOf(".");
  if (name !== "" && file.types.lookUpType(name.slice(dot + 1), at)?.isSameAs(name).yes) return true;
  const type = file.types.named(name);
  const declaration = type.unknown ? undefined : type.declaration;
  if (!declaration || declaration.hasModifier("private")) return false;
  const isNeighbour = declaration.packageName === (file.source.root.package?.name.text ?? "");
  if (!isNeighbour && !declaration.hasModifier("public")) return false;
  const outer = name.slice(0, Math.max(dot, 0));
  return outer === declaration.packageName || isAccessible(outer, at, file);
}
