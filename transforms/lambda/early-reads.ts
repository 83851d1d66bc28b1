import {
  walk,
  type ClassSymbol,
  type Difference,
  type JavaFile,
  type Node,
  type Unknown,
  type VariableSymbol,
} from "javalift";
import { enclosingMember, isStaticMember } from "../shared/enclosing-member.js";
import { lombokAnnotationIn } from "../shared/lombok.js";
import { isSimpleName } from "../shared/simple-names.js";
import type { Candidate } from "./candidate.js";
import { objectionToFinalByDefault } from "./lombok.js";

/**
 * In a constructor or an initializer, the compiler takes a lambda's body to run where it stands. A method of an
 * anonymous class may name fields that have no value yet; a lambda may not.
 */
export function objectionToEarlyRead({ creation, body }: Candidate, file: JavaFile): Difference | undefined {
  // The initializers of an anonymous class run where it is made, so the code around that counts too.
  for (let at: Node | undefined = creation; at?.kind === "ObjectCreationExpression";) {
    const member = enclosingMember(at);
    if (member.kind === "MethodDeclaration") return undefined;
    const owner = file.types.declared(member.parent!) as ClassSymbol | Unknown | undefined;
    if (!owner || owner.unknown) return owner ?? "the class around it has no declaration";
    const objection = objectionToFieldsIn(body, { creation: at, member, owner }, file);
    if (objection) return objection;
    at = member.parent!.parent;
  }
  return undefined;
}

function objectionToFieldsIn(body: Node, place: Place, file: JavaFile): Difference | undefined {
  let objection: Difference | undefined;
  walk(body, (node) => {
    if (node.kind === "FieldAccess" || (node.kind === "Identifier" && isSimpleName(node))) {
      const field = file.types.variable(node);
      // An enum inherits no fields, so what is unknown there may be a generated logger.
      if (field?.unknown && node.kind === "Identifier" && place.owner.kind === "enum") objection ??= field;
      if (field && !field.unknown && field.owner) objection ??= objectionToField(node, field, place, file);
    }
    return !objection && !node.is("MethodDeclaration", "ClassDeclaration");
  });
  return objection;
}

interface Place {
  readonly creation: Node;
  readonly member: Node;
  readonly owner: ClassSymbol;
}

function objectionToField(
  use: Node<"Identifier" | "FieldAccess">,
  field: VariableSymbol,
  place: Place,
  file: JavaFile,
): Difference | undefined {
  const { creation, member, owner } = place;
  const isStatic = field.hasModifier("static");
  if (isStatic !== isStaticMember(member)) {
    // JLS 8.9.2: enum constants are made before any static field is set.
    const isOwn = field.owner === owner || extendsClass(owner, field.owner!);
    const isRefused = isStatic && isOwn && isEnumVariable(use, field, file);
    return isRefused
      ? `a lambda cannot use the static field \`${field.name}\` while an enum constant is made`
      : undefined;
  }
  const declarator = field.declaration?.parent;
  if (field.owner !== owner || !declarator) return undefined;

  // JLS 8.3.3: an initializer cannot read its own field or a later one by simple name. javac refuses any name for the
  // static fields of an enum.
  const isSimple = use.kind === "Identifier";
  if (!isSimple && !(isStatic && isEnumVariable(use, field, file))) return undefined;
  const isConstructor = member.is("ConstructorDeclaration", "CompactConstructorDeclaration");
  if (!isConstructor && declarator.end > creation.start && !isAssignedTo(use))
    return `a lambda cannot read \`${field.name}\` before the end of its declaration`;
  if (!isSimple) return undefined;

  if (lombokAnnotationIn(declarator.parent!.child("Modifiers"), /^Default$/))
    return `a lambda cannot be sure to read \`${field.name}\` here, since \`@Builder.Default\` takes its initializer away`;

  // JLS 16: a blank final must be definitely assigned before the lambda.
  const hasInitializer =
    declarator.kind === "EnumConstant" || (declarator.kind === "VariableDeclarator" && declarator.value);
  if (hasInitializer) return undefined;
  if (!field.hasModifier("final")) return objectionToFinalByDefault(field, creation, file);
  const assigned = file.flow.isAssigned(field, "before", creation);
  if (assigned.unknown) return assigned;
  return assigned.no ? `a lambda cannot read the final field \`${field.name}\` before it is assigned` : undefined;
}

/** Whether it is a field of an enum, and no constant variable. */
function isEnumVariable(use: Node<"Identifier" | "FieldAccess">, field: VariableSymbol, { types }: JavaFile): boolean {
  return field.owner!.kind === "enum" && types.constant(use)?.unknown !== false;
}

function extendsClass(subclass: ClassSymbol, superclass: ClassSymbol): boolean {
  return subclass.supertypes.some((type) => !type.unknown && type.declaration === superclass);
}

function isAssignedTo(name: Node): boolean {
  return name.parent!.kind === "AssignmentExpression" && name.parent.operator === "=" && name.parent.left === name;
}
