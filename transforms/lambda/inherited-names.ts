import { replace, type Edit, type JavaFile, type Node } from "javalift";
import { withoutTypeArguments } from "../shared/class-names.js";
import { isSimpleName } from "../shared/simple-names.js";
import { hasAnnotation, type Candidate, type Refusal } from "./candidate.js";

/** A lambda does not inherit the interface's constants and member classes, so `Chain` becomes `Interceptor.Chain`. */
export function qualificationsFor(candidate: Candidate, file: JavaFile): Edit[] | Refusal {
  const { creation, method, body, type } = candidate;
  const qualifier = withoutTypeArguments(creation.type);
  const edits: Edit[] = [];
  for (const name of [method.parameters, body].flatMap((part) => part.find("Identifier", "TypeIdentifier"))) {
    if (!isSimpleName(name) || !mayBeInherited(name, candidate, file)) continue;
    if (!canBeQualified(name, method, file) || !meansTheSameAt(name, qualifier, file))
      return { objection: `\`${name.text}\` is inherited from \`${type.name}\`, whose members a lambda does not see` };
    edits.push(replace(name, [qualifier, ".", name.text]));
  }
  return edits;
}

/** A constant or a member class of the interface may be hiding something else, or nothing. */
function mayBeInherited(name: Node, candidate: Candidate, file: JavaFile): boolean {
  const variable = file.types.variable(name);
  const isVariable = variable !== undefined && !variable.unknown;
  if (isVariable && !variable.owner) return false;
  return (
    (variable !== undefined && isInheritedField(name.text, candidate, file)) ||
    (!isVariable && isInheritedClass(name.text, candidate, file))
  );
}

function isInheritedField(name: string, { creation, method }: Candidate, { types }: JavaFile): boolean {
  const inside = types.lookUpVariable(name, method);
  return inside?.unknown === false && inside.kind === "field" && inside !== types.lookUpVariable(name, creation);
}

function isInheritedClass(name: string, { creation, method }: Candidate, { types }: JavaFile): boolean {
  const inside = types.lookUpType(name, method);
  if (inside?.kind !== "class") return false;
  const outside = types.lookUpType(name, creation);
  return outside?.kind !== "class" || outside.declaration !== inside.declaration;
}

/** Whether the name certainly means the interface's member, and stands where a qualified name may. */
function canBeQualified(name: Node, method: Node, { types }: JavaFile): boolean {
  const variable = types.variable(name);
  if (variable) return variable === types.lookUpVariable(name.text, method);
  const [meant, inherited] = [name, method].map((at) => types.lookUpType(name.text, at));
  if (meant?.kind !== "class" || inherited?.kind !== "class" || meant.declaration !== inherited.declaration)
    return false;
  if (name.kind === "Identifier") return name.parent!.is("FieldAccess", "MethodInvocation", "MethodReference");

  let type: Node = name;
  while (type.parent!.is("GenericType", "ScopedTypeIdentifier", "ArrayType", "CatchType")) type = type.parent;
  const user = type.parent!;
  if (user.kind === "TypeParameter" || (user.kind === "ObjectCreationExpression" && user.outer)) return false;
  // JLS 9.7.4: a type annotation cannot stand before the class that only qualifies a static one.
  const before: readonly Node[] = user.children;
  return !before.some((part) => part.end <= name.start && hasAnnotation(part));
}

/** JLS 6.4.2: a variable obscures a class or a package of its name. */
function meansTheSameAt(use: Node, qualifier: Node, { types }: JavaFile): boolean {
  const first = qualifier.find("TypeIdentifier")[0] ?? qualifier;
  if (types.lookUpVariable(first.text, use)) return false;
  const [here, there] = [first, use].map((at) => types.lookUpType(first.text, at));
  return here === undefined
    ? there === undefined
    : here.kind === "class" && there?.kind === "class" && here.declaration === there.declaration;
}
