// Lombok's output depends on settings that are not read. So what is recorded is which names generated members
// may have, and what the usual one of a name is.
import type { Node } from "../../syntax/index.js";
import type { GeneratedMembers } from "./declaration.js";
import { FINAL, PRIVATE, STATIC } from "./flags.js";
import { annotationNamed, annotationsOf, simpleName, type AnnotationNode } from "./lombok-annotations.js";
import { LOGGER_CLASSES, usualGetter, usualLogger } from "./lombok-usual-members.js";
import { isClassNode } from "./source-class.js";

const ANY = ".*";
const OBJECT_METHODS = "equals|hashCode|canEqual|toString";
const BUILDER = "builder|toBuilder|<init>";

/** By annotation, the methods that it generates besides accessors. */
const METHODS = new Map([
  ["Data", `${OBJECT_METHODS}|<init>`],
  ["Value", `${OBJECT_METHODS}|<init>`],
  ["EqualsAndHashCode", "equals|hashCode|canEqual"],
  ["ToString", "toString"],
  ["Builder", BUILDER],
  ["SuperBuilder", BUILDER],
  ["NoArgsConstructor", "<init>"],
  ["RequiredArgsConstructor", "<init>"],
  ["AllArgsConstructor", "<init>"],
  ["StandardException", "<init>"],
  ["Delegate", ANY],
]);
const ACCESSORS = new Set(["Data", "Value", "Getter", "Setter", "With", "Wither", "WithBy"]);

export function lombokClassFlags(declaration: Node): number {
  return annotationNamed(declaration, "Value") && !annotationNamed(declaration, "NonFinal") ? FINAL : 0;
}

/** The modifiers that Lombok adds to a member. */
export function lombokFlags(member: Node, owner: Node | undefined): number {
  if (annotationNamed(owner, "UtilityClass")) return STATIC;
  if (member.kind !== "FieldDeclaration" || member.hasModifier("static")) return 0;
  const defaults = annotationNamed(owner, "FieldDefaults")?.text ?? (annotationNamed(owner, "Value") && "PRIVATE true");
  if (!defaults) return 0;
  const keepsAccess =
    annotationNamed(member, "PackagePrivate") || ["public", "protected"].some((access) => member.hasModifier(access));
  const isPrivate = defaults.includes("PRIVATE") && !keepsAccess;
  const isFinal = defaults.includes("true") && !annotationNamed(member, "NonFinal");
  return (isPrivate ? PRIVATE : 0) | (isFinal ? FINAL : 0);
}

/** `@Builder.Default` makes the initializer only a fallback, so the field may hold any value. */
export function isBuilderDefault(member: Node): boolean {
  return annotationNamed(member, "Default") !== undefined && member.source.text.includes("Builder.Default");
}

export function generatedByLombok(body: Node): GeneratedMembers | undefined {
  const annotations = annotationsAround(body);
  const methods: string[] = [];
  const fields: string[] = [];
  const classes: string[] = [];
  for (const annotation of annotations) {
    const name = simpleName(annotation);
    const known = METHODS.get(name);
    if (known) methods.push(known, ...namesGivenIn(annotation));
    if (LOGGER_CLASSES.has(name) || name === "CustomLog") fields.push("log|LOG|logger|LOGGER");
    if (known === BUILDER) classes.push(builderClassOf(annotation), ...namesGivenIn(annotation));
    if (name === "FieldNameConstants") classes.push("Fields", ...namesGivenIn(annotation));
  }
  if (annotations.some((it) => ACCESSORS.has(simpleName(it)))) methods.push(...accessorsIn(body));
  if (isCompletedByLombok(body)) [methods, fields].forEach((names) => names.push(ANY));
  if (methods.length + fields.length + classes.length === 0) return undefined;
  return {
    generator: "Lombok",
    methods: oneOf(methods),
    fields: oneOf(fields),
    classes: oneOf(classes),
    usualField: (name) => usualLogger(body, name),
    usualMethod: (name) => usualGetter(body, membersIn(body), name),
  };
}

function membersIn(body: Node): readonly Node[] {
  if (body.kind !== "EnumBody") return body.children;
  return body.children.flatMap((child): readonly Node[] => (child.kind === "EnumConstant" ? [child] : child.children));
}

function annotationsAround(body: Node): AnnotationNode[] {
  return [body.parent, ...membersIn(body).filter((member) => !isClassNode(member))].flatMap(annotationsOf);
}

/** A builder class may be written in part; Lombok adds the rest. */
function isCompletedByLombok(body: Node): boolean {
  const declaration = body.parent;
  const outerBody = declaration?.parent;
  if (declaration?.kind !== "ClassDeclaration" || outerBody?.kind !== "ClassBody") return false;
  return generatedByLombok(outerBody)?.classes?.test(declaration.name.text) ?? false;
}

/** As in `staticName = "of"`. */
function namesGivenIn(annotation: AnnotationNode): string[] {
  return annotation.find("StringLiteral").map(({ text }) => literally(text.slice(1, -1)));
}

/** A builder is named after what it builds, which for a method may be any class. */
function builderClassOf(annotation: AnnotationNode): string {
  const owner = annotation.parent!.parent!;
  const isOwnName = owner.is("ClassDeclaration", "RecordDeclaration", "ConstructorDeclaration");
  return `${isOwnName ? `(?:${literally(owner.name.text)})?` : ".*"}Builder(?:Impl)?`;
}

/** An accessor has the name of its field, perhaps less a prefix as in `mName` or `_name`; a fluent one has no more. */
function accessorsIn(body: Node): string[] {
  const fields = membersIn(body).flatMap((member) => (member.kind === "FieldDeclaration" ? member.declarators : []));
  const components = body.parent?.kind === "RecordDeclaration" ? ["(?:get|is|with)\\P{Ll}.*"] : [];
  return components.concat(
    fields.flatMap(({ name: { text } }) =>
      Array.from(text.matchAll(/^.|\P{Ll}|(?<=\P{L})./gu), ({ 0: first, index }) => {
        const initial = `[${literally(first.toLowerCase() + first.toUpperCase())}]`.replace(/.*\..*/, ".");
        return `(?:get|is|set|with)?${initial}${literally(text.slice(index + first.length))}(?:By)?`;
      }),
    ),
  );
}

function literally(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, ".");
}

function oneOf(patterns: readonly string[]): RegExp | undefined {
  return patterns.length > 0 ? new RegExp(`^(?:${[...new Set(patterns)].join("|")})$`, "u") : undefined;
}
