// What a name in an expression means (JLS 6.5.2, 6.5.6, 15.11).
import type { Node } from "../../syntax/index.js";
import { STATIC } from "../declarations/flags.js";
import { referenceTo } from "../declarations/type-reference.js";
import { asMemberOf, classesOf, withoutVariables } from "../model/supertypes.js";
import type { Type } from "../model/types.js";
import { compileError, undecided, Undecided } from "../model/undecided.js";
import { absentClass, typeOfClass } from "../names/qualified-names.js";
import { memberType, resolveType } from "../names/resolve-type.js";
import type { Scope } from "../names/scope.js";
import type { Variable } from "../symbols/local-variable.js";
import type { FieldInfo } from "../symbols/member-symbols.js";
import { findField } from "../symbols/members.js";
import { receiverOf, siteOf } from "./receivers.js";
import type { Typer } from "./typer.js";

export type Meaning =
  /** `site` is the type whose field it is. */
  | { readonly kind: "variable"; readonly variable: Variable; readonly site: Type | undefined }
  /** `array.length` and `Outer.this`. */
  | { readonly kind: "value"; readonly type: Type }
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "package"; readonly path: readonly string[] };

type Name = Node<"Identifier" | "FieldAccess">;

export function meaningOf(node: Name, typer: Typer): Meaning {
  return typer.meanings.get(node);
}

/** As `meaningOf`, which remembers the answer. */
export function resolveName(node: Name, typer: Typer): Meaning {
  return node.kind === "Identifier" ? simpleMeaning(node, typer) : qualifiedMeaning(node, typer);
}

/** The type of the value, or else the type that is named. */
export function typeOfName(node: Name, typer: Typer): Type {
  const meaning = meaningOf(node, typer);
  if (meaning.kind === "package") return absentClass(typer.world, meaning.path);
  if (meaning.kind !== "variable") return meaning.type;
  const { variable, site } = meaning;
  const declared = typer.typeOfVariable(variable);
  const isInstanceField = variable.owner && site && !(variable.flags & STATIC);
  return typer.captured(node, isInstanceField ? asMemberOf(declared, variable.owner, site) : declared);
}

/** Only before a dot or `::` may a name be that of a type or a package. */
function isQualifier(node: Node): boolean {
  const parent = node.parent!;
  return parent.start === node.start && parent.is("FieldAccess", "MethodInvocation", "MethodReference");
}

function simpleMeaning(node: Node<"Identifier">, typer: Typer): Meaning {
  const name = node.text;
  const scope = typer.world.scopes.at(node);
  const parent = node.parent!;
  if (parent.kind === "SwitchLabel") {
    const constant = enumConstantOf(parent, name, typer);
    if (constant) return { kind: "variable", variable: constant, site: undefined };
  }
  const variable = scope.findVariable(name);
  if (variable instanceof Undecided) throw variable;
  if (variable) return { kind: "variable", variable, site: variable.owner ? heirOf(variable, scope) : undefined };
  if (!isQualifier(node)) throw compileError(`no variable \`${name}\` is in scope`);
  const type = scope.findType(name);
  if (type) return { kind: "type", type: type.kind === "class" ? type.symbol.rawType : type };
  const isPackage = parent.kind === "FieldAccess" && !/^\p{Lu}/u.test(name);
  return isPackage ? { kind: "package", path: [name] } : { kind: "type", type: scope.file!.absentType(name) };
}

/** The label of a switch on an enum is looked up in the enum. */
function enumConstantOf(label: Node, name: string, typer: Typer): FieldInfo | undefined {
  const selector = withoutVariables(typer.typeOf(label.closest("SwitchStatement", "SwitchExpression")!.condition));
  if (selector.unknown) throw undecided(selector);
  return selector.declaration?.kind === "enum" ? selector.declaration.declaredField(name) : undefined;
}

/** The type of the enclosing class through which a simple name reaches a field. */
function heirOf(field: FieldInfo, scope: Scope): Type | undefined {
  if (!field.owner.isGeneric) return undefined;
  for (let symbol = scope.enclosingClass; symbol; symbol = symbol.enclosingClass)
    if (findField(symbol, field.name) === field) return symbol.thisType;
  return undefined;
}

function qualifiedMeaning(node: Node<"FieldAccess">, typer: Typer): Meaning {
  const { world } = typer;
  const { object, field } = node;
  if (field.kind === "This") {
    const named = resolveType(referenceTo(object), world.scopes.at(node));
    return { kind: "value", type: named.kind === "class" ? named.symbol.thisType : named };
  }
  const name = field.text;
  const qualifier =
    object.is("Identifier", "FieldAccess") && !node.child("Super") ? meaningOf(object, typer) : undefined;
  if (qualifier?.kind === "package") {
    const found = world.topLevel(qualifier.path.join("."), name, world.scopes.at(node).packageName);
    if (found) return { kind: "type", type: typeOfClass(found) };
    const path = [...qualifier.path, name];
    if (/^\p{Lu}/u.test(name) || !isQualifier(node)) return { kind: "type", type: absentClass(world, path) };
    return { kind: "package", path };
  }

  const site = siteOf(node, receiverOf(node, object, typer).type, typer);
  if (name === "length" && site.kind === "array") return { kind: "value", type: world.primitives.int };
  const found = classesOf(site).map((symbol) => findField(symbol, name));
  const variable = found.find((each) => each && !each.unknown) ?? found.find(Boolean);
  if (variable instanceof Undecided) throw variable;
  if (variable) return { kind: "variable", variable, site };
  const member = qualifier?.kind === "type" && isQualifier(node) ? memberType(site, name) : undefined;
  if (member?.kind === "class") return { kind: "type", type: member.symbol.rawType };
  throw compileError(`\`${site.name}\` has no field \`${name}\``);
}
