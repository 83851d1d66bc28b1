import { remove, replace, type Edit, type JavaFile, type Node, type Span, type VariableUse } from "javalift";
import { CLASS_BODIES } from "../class-access.js";
import type { Guarded } from "../guarded-code.js";
import { isInferredType } from "../local-declarations.js";
import { statementsAfter, withLabels } from "../statement-order.js";
import { replaceByName, withParentheses } from "../name-for-expression.js";
import { bestName, camelCase, namesForType, wordsOf } from "../variable-names.js";
import { nameSameType, type Cast, type Test } from "./pattern-type.js";
import { isPrimitiveCast, replaceUnboxing } from "./unboxing.js";

/** A local that only gives the cast value a name: `String s = (String) o;`. */
interface Alias {
  readonly cast: Cast;
  readonly statement: Node;
  readonly name: Node;
  readonly uses: readonly VariableUse[];
}

/** The pattern variable's name, and the edits that put it in place of the casts. */
export function bindingFor(
  test: Test,
  casts: readonly Cast[],
  guarded: Guarded,
  reservedName: string | undefined,
  file: JavaFile,
): { name: string; edits: Edit[] } {
  const scope = scopeOf(guarded, file);
  const found = casts.flatMap((cast) => aliasOf(cast, file) ?? []).filter((alias) => canMerge(alias, casts, guarded));
  const aliases = found.filter((alias) => alias.name.text === found[0]!.name.text);
  const ownNames = aliases.flatMap(({ name, uses }) => [name, ...uses.map(({ node }) => node)]);
  const isAllowed = (name: string): boolean => name !== reservedName;
  const wanted = aliases[0]?.name.text;
  const isKept =
    wanted !== undefined && isAllowed(wanted) && file.freshName(wanted, test, { scope, ignoring: ownNames }) === wanted;
  const name = isKept
    ? wanted
    : bestName(
        namesFor(test).map((it) => (isAllowed(it) ? it : "matched")),
        test,
        scope,
        file,
      );

  // A local that cannot keep its name is renamed, unless a nested class, whose members may hide the new name, uses it.
  const owner = test.closest("ClassBody");
  const merged = aliases.filter(({ uses }) => isKept || uses.every(({ node }) => node.closest("ClassBody") === owner));
  const edits = casts.flatMap((cast) => {
    const alias = merged.find((it) => it.cast === cast);
    if (!alias) return [isPrimitiveCast(cast) ? replaceUnboxing(cast, name, file) : replaceByName(cast, name)];
    return [remove(alias.statement), ...(isKept ? [] : alias.uses.map(({ node }) => replace(node, name)))];
  });
  return { name, edits };
}

function aliasOf(cast: Cast, file: JavaFile): Alias | undefined {
  if (isPrimitiveCast(cast)) return undefined;
  const declarator = withParentheses(cast).parent!;
  const statement = declarator.parent!;
  if (declarator.kind !== "VariableDeclarator" || statement.kind !== "LocalVariableDeclaration") return undefined;
  if (statement.declarators.length > 1 || statement.parent!.kind === "ForStatement") return undefined;
  if (statement.modifiers?.child("Annotation", "MarkerAnnotation")) return undefined;
  const variable = file.types.variable(declarator.name);
  if (!variable || variable.unknown) return undefined;
  const [type] = cast.types;
  const hasTypeOfCast = declarator.dimensions
    ? variable.type.isSameAs(file.types.of(type!)).yes
    : isInferredType(statement.type) || nameSameType(statement.type, type!, file);
  return hasTypeOfCast ? { cast, statement, name: declarator.name, uses: file.flow.uses(variable) } : undefined;
}

/** A local that is assigned again can only become the binding if nothing else needs the tested value. */
function canMerge({ statement, uses }: Alias, casts: readonly Cast[], { parts }: Guarded): boolean {
  // A local of a case group is in scope in the later groups too, and a binding is not.
  if (!uses.every(({ node }) => parts.some((part) => part.contains(node)))) return false;
  if (isCapturedInInitializer(statement, uses)) return false;
  if (!uses.some(({ writes }) => writes)) return true;
  return casts.length === 1 && (parts.includes(statement) || parts.includes(statement.parent!));
}

/** javac 17 crashes where a local or anonymous class captures a binding of an initializer block. */
function isCapturedInInitializer(statement: Node, uses: readonly VariableUse[]): boolean {
  const owner = statement.closest(...CLASS_BODIES, "MethodDeclaration", "ConstructorDeclaration")!;
  return owner.is(...CLASS_BODIES) && uses.some(({ node }) => node.closest(...CLASS_BODIES) !== owner);
}

/** All the code in which the binding may be in scope, and could clash with a name or capture it. */
function scopeOf({ condition, holds, parts }: Guarded, { flow }: JavaFile): Span {
  let whole = condition;
  while (whole.parent!.is("BinaryExpression", "UnaryExpression", "ParenthesizedExpression", "TernaryExpression"))
    whole = whole.parent!;
  const owner = condition.parent!;
  const ends = [whole, ...parts].map(({ end }) => end);
  if (owner.kind === "Guard") ends.push(owner.closest("SwitchRule", "SwitchBlockStatementGroup")!.end);
  // JLS 6.3.2: a loop that ends, or an `if` whose other branch does not, hands the binding on to what follows.
  const other = owner.kind === "IfStatement" ? (holds ? owner.alternative : owner.consequence) : undefined;
  const isLoop = owner.is("WhileStatement", "DoStatement", "ForStatement");
  const last = other || isLoop ? statementsAfter(withLabels(owner)).at(-1) : undefined;
  if (last && (other ? !flow.completesNormally(other).yes : !holds)) ends.push(last.end);
  return { start: whole.start, end: ends.reduce((a, b) => Math.max(a, b)) };
}

function namesFor(test: Test): string[] {
  const ofType = namesForType(test.right.text);
  // Where the type's names are taken, `source instanceof URL` gives `sourceUrl`.
  const subject = wordsOf(test.left.find("Identifier").at(-1)?.text ?? "").slice(0, 1);
  const ending = wordsOf(test.right.find("TypeIdentifier").at(-1)?.text ?? "").slice(-1);
  const isTelling =
    ending.length > 0 && subject[0] !== undefined && subject[0].length > 2 && subject[0] !== ending[0]!.toLowerCase();
  const names = isTelling ? [...ofType, camelCase([...subject, ...ending])] : ofType;
  const isOwnClass =
    test.closest("ClassDeclaration", "RecordDeclaration")?.name.text === test.right.text.replace(/<.*/s, "");
  const isComparing = /^(equals|compareTo)$/.test(test.closest("MethodDeclaration")?.name.text ?? "");
  return isOwnClass && isComparing ? ["other", "that", ...names] : names;
}
