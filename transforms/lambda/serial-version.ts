import type { ClassSymbol, JavaFile, JavaType, Node, Unknown } from "javalift";
import { CLASS_BODIES, classesAround } from "../shared/class-access.js";
import { simpleClassName } from "../shared/class-names.js";
import { accessesIn, isOuterSuperCall, type Access } from "./accessors.js";
import type { Candidate } from "./candidate.js";

/** Their serialized form is documented not to last from one release to the next. */
const TOOLKIT = /^(java\.awt|javax\.swing)(\.|$)/;

/**
 * The default `serialVersionUID` is a hash that takes in a class's synthetic members, unless they are private (Java
 * Object Serialization Specification 4.6).
 */
export function serialVersionRisk(candidate: Candidate, file: JavaFile): string | undefined {
  for (const symbol of classesAround(candidate.creation, file)) {
    const depends = hasDefaultVersion(symbol);
    const cause = depends && causeOfChange(symbol, candidate, file);
    if (!cause) continue;
    const name = symbol.name ? `\`${simpleClassName(symbol)}\`` : "the anonymous class around it";
    return depends === true
      ? `${name} declares no \`serialVersionUID\`, and its default one changes with ${cause}`
      : `${name} may be serializable (${depends.reason}), and its default \`serialVersionUID\` changes with ${cause}`;
  }
  return undefined;
}

function hasDefaultVersion(symbol: ClassSymbol): boolean | Unknown {
  // The version of an enum or a record is not compared, and an interface has none in a stream.
  if (symbol.kind !== "class" || TOOLKIT.test(symbol.packageName)) return false;
  const inherited = anySerializable(symbol.supertypes);
  const declared = inherited && symbol.fields.find(({ name }) => name === "serialVersionUID");
  return declared && declared.hasModifier("static") && declared.hasModifier("final") ? false : inherited;
}

function anySerializable(supertypes: readonly JavaType[]): boolean | Unknown {
  const answers = supertypes.map((type) => {
    if (type.unknown) return type;
    if (type.name === "java.io.Serializable") return true;
    const symbol = type.declaration;
    if (!symbol || symbol.kind === "enum" || TOOLKIT.test(symbol.packageName)) return false;
    return !type.isSubtypeOf("java.io.Serializable").no && anySerializable(symbol.supertypes);
  });
  return answers.includes(true) || (answers.find(Boolean) ?? false);
}

function causeOfChange(symbol: ClassSymbol, { creation, body }: Candidate, file: JavaFile): string | undefined {
  const isHost = symbol === classesAround(creation, file)[0];
  if (isHost && asserts(creation.body!) && !asserts(creation.closest(...CLASS_BODIES)!))
    return "the field that javac adds for `assert`";

  const accesses = accessesIn(body, file).filter(({ member }) => !isDeclaredIn(creation, member.owner!, file));
  const dropped = accesses.find(
    ({ node, holder }) => holder === symbol && node.closest("ClassBody") === creation.body && !isOuterSuperCall(node),
  );
  if (isHost && dropped) return `the accessor that javac adds for \`${nameOf(dropped)}\``;
  if (accesses.length === 0) return undefined;

  // Accessors are numbered through the whole top-level class, in an order that a lambda changes.
  const all = accessesIn(topLevelBodyOf(creation), file);
  const isRenumbered = all.some(
    ({ holder, member }) => holder === symbol && all.some((other) => other.member !== member),
  );
  return isRenumbered ? "the numbers of the accessors that javac adds" : undefined;
}

function isDeclaredIn(creation: Node, symbol: ClassSymbol, { types }: JavaFile): boolean {
  return creation.find("ClassBody").some((body) => types.declared(body) === symbol);
}

function nameOf({ member }: Access): string {
  return member.kind === "constructor" ? `new ${simpleClassName(member.owner)}` : member.name;
}

/** Whether the class has an `assert` in its own code, lambdas included. */
function asserts(classBody: Node): boolean {
  if (!classBody.text.includes("assert")) return false;
  return classBody.find("AssertStatement").some((statement) => statement.closest(...CLASS_BODIES) === classBody);
}

function topLevelBodyOf(node: Node): Node {
  const outer = node.closest(...CLASS_BODIES);
  return outer ? topLevelBodyOf(outer) : node;
}
