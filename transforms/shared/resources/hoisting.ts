import { edited, imported, java, lines, remove, replace, walk } from "javalift";
import type { CodePart, Edit, JavaFile, Node, Span, Statement, VariableSymbol } from "javalift";
import { isSimpleName } from "../simple-names.js";
import { isInferredType, LOCAL_CLASSES } from "../local-declarations.js";

type Declaration = Node<"LocalVariableDeclaration">;

/** The constructors of these note the time, the default locale or the state of the current thread. */
const MOMENTARY = [
  ...["Date", "Calendar", "Formatter", "Scanner", "Timer"].map((name) => `java.util.${name}`),
  "java.lang.Thread",
];

/** What it takes to keep the variables of some statements in scope once a `try` is put around them. */
export interface Hoisting {
  /** Declarations to go before the `try`. */
  readonly before: readonly CodePart[];
  readonly edits: readonly Edit[];
}

export function namesIn(code: Node): Set<string> {
  return new Set(code.find("Identifier", "TypeIdentifier").map(({ text }) => text));
}

/** Whether evaluating it earlier or later makes no difference: it cannot fail, and reads nothing that can change. */
export function isTimeless(code: Node, file: JavaFile): boolean {
  let timeless = !file.resources.canFail(code);
  walk(code, (node) => {
    if (node.is("MethodInvocation", "AssignmentExpression", "UpdateExpression", "LambdaExpression")) timeless = false;
    else if (node.kind === "ObjectCreationExpression") timeless &&= touchesOnlyItself(node, file);
    else if (node.kind === "Identifier") {
      const variable = file.types.variable(node);
      if (variable?.unknown) timeless = false;
      // A local constant may be declared in the very code that is passed.
      else if (variable && variable.declaration !== node)
        timeless &&= variable.owner !== undefined && file.types.constant(node)?.unknown === false;
    }
    return timeless;
  });
  return timeless;
}

/** A JDK constructor that ignores its surroundings, or one that only copies its parameters into its own fields. */
function touchesOnlyItself(creation: Node<"ObjectCreationExpression">, { types }: JavaFile): boolean {
  const call = types.call(creation);
  if (call.unknown) return false;
  const { owner } = call.method;
  if (owner.packageName.startsWith("java.")) return MOMENTARY.every((it) => types.of(creation).isSubtypeOf(it).no);
  const constructor = types.sourceOf(call.method);
  const members = constructor?.parent;
  if (!members || members.parent!.child("Superclass")) return false;
  const isShared = (name: Node): boolean => {
    const variable = types.variable(name);
    if (!variable || variable.unknown) return variable !== undefined;
    return variable.hasModifier("static") || (variable.owner !== undefined && variable.owner !== owner);
  };
  return members.children
    .filter((it) => it === constructor || it.is("Block", "StaticInitializer", "FieldDeclaration"))
    .every(
      (code) =>
        code.find("MethodInvocation", "ObjectCreationExpression", "ExplicitConstructorInvocation").length === 0 &&
        (code.hasModifier("static") || !code.find("Identifier").some(isShared)),
    );
}

/** The variables that a statement declares for the statements after it. */
export function variablesOf(statement: Statement, file: JavaFile): VariableSymbol[] {
  const names =
    statement.kind === "LocalVariableDeclaration"
      ? statement.declarators.map(({ name }) => name)
      : statement
          .find("InstanceofExpression", "TypePattern", "RecordPatternComponent")
          .flatMap((it) => it.children.at(-1)!);
  return names.flatMap((name) => {
    const variable = name.kind === "Identifier" ? file.types.variable(name) : undefined;
    return variable && !variable.unknown ? [variable] : [];
  });
}

/** The names of the variables or the class that a statement declares for the statements after it. */
export function namesDeclaredBy(statement: Statement, file: JavaFile): string[] {
  return statement.is(...LOCAL_CLASSES) ? [statement.name.text] : variablesOf(statement, file).map(({ name }) => name);
}

/**
 * Moves out the declarations among `statements` whose variables are used from `scope.end` on, or says why one cannot
 * be. `scope` is what the `try` will cover, its header included. The result includes the `given` edits to the statements.
 */
export function hoist(
  statements: readonly Statement[],
  scope: Span,
  file: JavaFile,
  given: readonly Edit[] = [],
): Hoisting | string {
  const before: CodePart[] = [];
  let edits = [...given];
  for (const statement of statements) {
    if (statement.is(...LOCAL_CLASSES))
      return `the local class \`${statement.name.text}\` would end up inside the \`try\``;
    const isStaying = (declarator: Node | undefined): boolean => !given.some(({ target }) => target === declarator);
    const needed = variablesOf(statement, file).find(
      (variable) =>
        isStaying(variable.declaration?.parent) && file.flow.uses(variable).some(({ node }) => node.start >= scope.end),
    );
    if (!needed) continue;
    const refusal = `\`${needed.name}\` is needed after the \`try\` and cannot be declared before it`;
    if (statement.kind !== "LocalVariableDeclaration" || wouldHide(statement, scope)) return refusal;
    const inside = given.filter(({ target }) => statement.contains(target));
    edits = edits.filter((edit) => !inside.includes(edit));
    if (isTimeless(statement, file)) {
      before.push(inside.length > 0 ? edited(statement, inside) : statement);
      edits.push(remove(statement));
      continue;
    }
    const declarators = statement.declarators.filter(isStaying);
    const bare = withoutValues(statement, declarators, file);
    if (!bare) return refusal;
    before.push(bare);
    edits.push(
      replace(statement, lines(declarators.map((declarator) => asAssignment(declarator, statement.type, inside)))),
    );
  }
  return { before, edits };
}

/** Declared earlier, the variable would take over a name that means something else there. */
function wouldHide(declaration: Declaration, scope: Span): boolean {
  const starts = new Map(declaration.declarators.map(({ name }) => [name.text, name.start]));
  return declaration
    .parent!.find("Identifier")
    .some((name) => name.start >= scope.start && name.start < (starts.get(name.text) ?? 0) && isSimpleName(name));
}

function asAssignment(declarator: Node<"VariableDeclarator">, type: Node, edits: readonly Edit[]): CodePart {
  const { name, dimensions, value } = declarator;
  const inside = edits.filter(({ target }) => value?.contains(target));
  // An array initializer stands only in a declaration or after `new` (JLS 10.6).
  const creation = value?.kind === "ArrayInitializer" && ["new ", type, dimensions, " "];
  return value && java`${name} = ${creation}${edited(value, inside)};`;
}

function withoutValues(
  declaration: Declaration,
  declarators: readonly Node<"VariableDeclarator">[],
  file: JavaFile,
): CodePart {
  const { type, modifiers } = declaration;
  const variable = variablesOf(declaration, file)[0]!;
  // A constant stops being one without its initializer (JLS 4.12.4).
  const needsDeclaration = ({ value }: Node<"VariableDeclarator">): boolean =>
    value !== undefined &&
    value.kind !== "ArrayInitializer" &&
    variable.hasModifier("final") &&
    file.types.constant(value) !== undefined;
  if (declarators.some(needsDeclaration)) return undefined;
  const names = declarators.map(({ name, dimensions }) => name.text + (dimensions?.text ?? "")).join(", ");
  if (!isInferredType(type)) return java`${{ start: declaration.start, end: type.end }} ${names};`;
  const inferred = variable.type;
  // Only the simplest inferred types are sure to have a name here.
  const isNameable = !inferred.unknown && /^(?:(?:java\.[\w.]+|[a-z]+)(?:[<>, ]|\[\])*)+$/.test(inferred.toString());
  return isNameable && java`${modifiers && [modifiers, " "]}${imported(inferred)} ${names};`;
}
