import { withoutParentheses, type Expression, type Node, type Source } from "../../syntax/index.js";
import { holderOf, isField, storedInto } from "../flow/variable-uses.js";
import type { VariableSymbol } from "../type-questions.js";
import type { Knowledge } from "./knowledge.js";
import { identifiersNearStores, identifiersSpelled } from "../name-search.js";

/** All that is ever done with a variable. */
export interface Mentions {
  readonly declaration: Node<"Identifier">;
  readonly reads: readonly Expression[];
  readonly writes: readonly Expression[];
  /** Each value it is given. Undefined if one comes from outside, as a parameter's does. */
  readonly values: readonly Node[] | undefined;
}

/** The variable that a name or a field access stands for. */
export function variableOf(expression: Expression, { types }: Knowledge): VariableSymbol | undefined {
  const name = withoutParentheses(expression);
  const variable = name.is("Identifier", "FieldAccess") ? types.variable(name) : undefined;
  return variable?.unknown ? undefined : variable;
}

/** Undefined unless all code that can name the variable lies in this file. */
export function mentionsOf(variable: VariableSymbol, source: Source, known: Knowledge): Mentions | undefined {
  if (!known.mentions.has(variable))
    known.mentions.set(variable, isField(variable) ? ofField(variable, source, known) : ofLocal(variable, known));
  return known.mentions.get(variable);
}

function ofLocal(variable: VariableSymbol, { flow }: Knowledge): Mentions | undefined {
  const names = flow.uses(variable).map((use) => use.node);
  return variable.declaration && sorted(variable.declaration, names);
}

function ofField(field: VariableSymbol, source: Source, known: Knowledge): Mentions | undefined {
  const declaration = declarationIfPrivate(field, source, known);
  return declaration && sorted(declaration, namesOf(field, identifiersSpelled(field.name, source), known));
}

const mentionsLombok = ({ text }: Source): boolean => text.includes("lombok");

/** The name in a field's declaration, if only the code of this file can get at the field. */
export function declarationIfPrivate(
  field: VariableSymbol,
  source: Source,
  { types }: Knowledge,
): Node<"Identifier"> | undefined {
  // Lombok generates accessors that the source does not show.
  if (!field.hasModifier("private") || source.derived(mentionsLombok)) return undefined;
  const declaration =
    field.declaration ??
    identifiersSpelled(field.name, source).find((name) => isDeclared(name) && types.variable(name) === field);
  // A record's field has no declarator, and an accessor that hands it out. An annotated field may be injected.
  if (declaration?.source !== source || !isDeclared(declaration)) return undefined;
  return declaration.parent!.parent!.child("Modifiers")?.children.some(mayInject) ? undefined : declaration;
}

/** The assignments, increments and decrements of a field in this file. Only the bodies that hold one are parsed. */
export function assignmentsTo(
  field: VariableSymbol,
  source: Source,
  known: Knowledge,
): Node<"AssignmentExpression" | "UpdateExpression">[] {
  return namesOf(field, identifiersNearStores(field.name, source), known).flatMap((name) => storeInto(name) ?? []);
}

function namesOf(
  field: VariableSymbol,
  identifiers: readonly Node<"Identifier">[],
  { types }: Knowledge,
): Expression[] {
  return identifiers.flatMap((identifier) => {
    const parent = identifier.parent!;
    const name = parent.kind === "FieldAccess" && parent.field === identifier ? parent : identifier;
    const meant = isDeclared(identifier) ? undefined : types.variable(name);
    return meant === field || meant?.unknown ? [name] : [];
  });
}

function isDeclared(name: Node): boolean {
  return name.parent!.kind === "VariableDeclarator" && name.parent.name === name;
}

function mayInject(modifier: Node): boolean {
  return modifier.is("Annotation", "MarkerAnnotation") && !/^(SuppressWarnings|Deprecated)$/.test(modifier.name.text);
}

function sorted(declaration: Node<"Identifier">, names: readonly Expression[]): Mentions {
  const declarator = declaration.parent!;
  const isSelfContained = declarator.kind === "VariableDeclarator" && declarator.parent!.kind !== "SpreadParameter";
  let values: Node[] | undefined = isSelfContained ? (declarator.value ? [declarator.value] : []) : undefined;
  const reads: Expression[] = [];
  const writes: Expression[] = [];
  for (const name of names) {
    const store = storeInto(name);
    (store ? writes : reads).push(name);
    if (store?.kind === "AssignmentExpression" && store.operator === "=") values?.push(store.right);
    else if (store) values = undefined;
    // The value of `(a = b)` is a second reference to what the variable holds.
    if (store && store.parent!.kind !== "ExpressionStatement") reads.push(store);
  }
  return { declaration, reads, writes, values };
}

/** The assignment, increment or decrement that has this expression as its target. */
export function storeInto(target: Node): Node<"AssignmentExpression" | "UpdateExpression"> | undefined {
  const holder = holderOf(target);
  return storedInto(holder) === target ? (holder as Node<"AssignmentExpression" | "UpdateExpression">) : undefined;
}

/** Whether a mention lies in a lambda or class below the declaration, and so may run at any later time. */
export function isCaptured(mention: Node, declaration: Node): boolean {
  return mention.closest("LambdaExpression", "ClassBody") !== declaration.closest("LambdaExpression", "ClassBody");
}

/** Whether a mention of a field runs only while its own object or class is being set up. */
export function isInInitialization(mention: Expression, field: VariableSymbol, declaration: Node): boolean {
  const member = mention.closest(
    "LambdaExpression",
    "MethodDeclaration",
    "ConstructorDeclaration",
    "StaticInitializer",
    "FieldDeclaration",
    "ClassBody",
  );
  if (!member || member.is("LambdaExpression", "MethodDeclaration")) return false;
  const body = member.kind === "ClassBody" ? member : member.parent;
  if (body !== declaration.closest("FieldDeclaration")?.parent) return false;
  if (field.hasModifier("static")) return member.kind === "StaticInitializer" || member.hasModifier("static");
  return isOfThis(mention);
}

/** Whether a field is named as `field` or `this.field`. */
export function isOfThis(mention: Node): boolean {
  return mention.kind === "Identifier" || (mention.kind === "FieldAccess" && mention.object.kind === "This");
}
