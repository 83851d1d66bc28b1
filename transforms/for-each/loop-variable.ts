import { remove } from "javalift";
import type { CodePart, Edit, Expression, JavaFile, JavaType, Node, Unknown } from "javalift";
import { isInferredType } from "../shared/local-declarations.js";
import { hasCleanup } from "../shared/lombok.js";
import { replaceByName, withParentheses } from "../shared/name-for-expression.js";
import { nameHiddenAt } from "../shared/simple-names.js";
import { bestName } from "../shared/variable-names.js";
import { localOf, settingOf, type Loop } from "./cursor.js";
import { namesForElement } from "./element-names.js";
import { writtenType } from "./written-type.js";

/** A loop that is known to visit each element of a container in turn. */
export interface Traversal {
  readonly loop: Loop;
  /** Where it is `this` without being written, the call of `iterator()` stands in. */
  readonly container: Expression;
  readonly isThis?: boolean;
  /** Of the container. */
  readonly type: JavaType;
  /** Each `items[i]`, `items.get(i)` or `it.next()`. */
  readonly reads: readonly Expression[];
}

interface LoopVariable {
  readonly declaration: CodePart;
  /** They put the variable in place of the reads. */
  readonly edits: readonly Edit[];
}

/** An expression that the variable can stand for. */
interface Element {
  readonly node: Expression;
  readonly type: JavaType;
}

export function variableFor(traversal: Traversal, file: JavaFile): LoopVariable | string | Unknown {
  const { reads } = traversal;
  const yielded = elementTypeOf(traversal.type, "java.lang.Iterable", file);
  const type = typeOfRead(reads[0]!, file);
  const withCast = reads.length === 1 ? withIdleCast({ node: reads[0]!, type }, yielded, file) : undefined;
  const elements = withCast ? [withCast] : reads.map((node) => ({ node, type }));
  return (
    reusedLocal(traversal.loop, elements, yielded, file) ??
    movedLocal(traversal.loop, elements, yielded, file) ??
    newLocal(traversal, elements, yielded, file)
  );
}

/** A cast that only restores what a raw iterator lost goes with its read. */
function withIdleCast(read: Element, yielded: JavaType, { types }: JavaFile): Element | undefined {
  const cast = withParentheses(read.node).parent!;
  if (cast.kind !== "CastExpression" || cast.types.length > 1) return undefined;
  const type = types.of(cast.types[0]!);
  const isIdle = type.isSameAs(yielded).yes || (read.type.isSameAs(yielded).no && yielded.isSubtypeOf(type).yes);
  return isIdle ? { node: cast, type } : undefined;
}

/** JLS 14.14.2 */
function elementTypeOf(container: JavaType, generic: string, { types }: JavaFile): JavaType {
  if (container.kind === "array") return container.elementType!.upwardProjection();
  const view = container.asSupertype(generic);
  if (view?.unknown) return view;
  return view?.typeArguments[0]?.upwardProjection() ?? types.named("java.lang.Object");
}

/** As declared where that is possible, since capturing wildcards changes them. Outside the JDK, `get` may be covariant. */
function typeOfRead(read: Expression, file: JavaFile): JavaType {
  const source = file.types.of(read.children[0] as Expression);
  if (source.kind !== "array" && !String(source).startsWith("java.util."))
    return file.types.of(read).upwardProjection();
  const isNext = read.kind === "MethodInvocation" && read.name.text === "next";
  return elementTypeOf(source, isNext ? "java.util.Iterator" : "java.lang.Iterable", file);
}

/** A local such as `String word = words[i];` becomes the loop's variable. */
function reusedLocal(
  { body }: Loop,
  elements: readonly Element[],
  yielded: JavaType,
  file: JavaFile,
): LoopVariable | undefined {
  const holderOf = ({ node }: Element): Node => withParentheses(node).parent!;
  const own = elements.find((it) => holderOf(it).kind === "VariableDeclarator" && holderOf(it).parent!.parent === body);
  if (!own || body.kind !== "Block") return undefined;
  const declarator = holderOf(own) as Node<"VariableDeclarator">;
  const statement = declarator.parent as Node<"LocalVariableDeclaration">;
  const variable = file.types.variable(declarator.name);
  if (statement.declarators.length > 1 || !variable || variable.unknown || hasCleanup(statement)) return undefined;

  const isAsYielded = own.type === yielded || own.type.isSameAs(yielded).yes;
  if (!isAsYielded && (isInferredType(statement.type) || !yielded.isSubtypeOf(variable.type).yes)) return undefined;
  const others = elements.filter((it) => it !== own);
  // In first place and alone, it may convert the element: that happens at the same moment as before.
  if (body.statements[0] !== statement || others.length > 0) {
    if (!variable.type.isSameAs(own.type).yes) return undefined;
    if (others.length > 0 && file.flow.uses(variable).some(({ writes }) => writes)) return undefined;
    // Its scope grows to the whole body.
    const ignoring = [{ start: statement.start, end: body.end }];
    if (file.freshName(variable.name, body, { scope: body, ignoring }) !== variable.name) return undefined;
  }
  return {
    declaration: { start: statement.start, end: (declarator.dimensions ?? declarator.name).end },
    edits: [remove(statement), ...others.map(({ node }) => replaceByName(node, variable.name))],
  };
}

/** So does one that is declared ahead of the loop only for `word = words[i];` as each round begins. */
function movedLocal(
  { body }: Loop,
  [only, ...others]: readonly Element[],
  yielded: JavaType,
  file: JavaFile,
): LoopVariable | undefined {
  const setting = settingOf(withParentheses(only!.node).parent!);
  const statement = setting?.node.parent;
  if (!setting || others.length > 0 || body.kind !== "Block" || body.statements[0] !== statement) return undefined;
  const variable = statement!.kind === "ExpressionStatement" ? localOf(setting.name, file) : undefined;
  const declarator = variable?.declaration?.parent;
  if (!variable || declarator?.kind !== "VariableDeclarator" || declarator.dimensions) return undefined;
  if (!variable.type.isSameAs(yielded).yes || !file.flow.uses(variable).every(({ node }) => body.contains(node)))
    return undefined;
  const declaration = declarator.parent as Node<"LocalVariableDeclaration">;
  const isBare = !declarator.value || declarator.value.kind.endsWith("Literal");
  if (!isBare || declaration.declarators.length > 1 || declaration.parent!.kind === "ForStatement") return undefined;
  if (nameHiddenAt(body, declaration.type, file) || hasCleanup(declaration)) return undefined;
  return {
    declaration: { start: declaration.start, end: declarator.name.end },
    edits: [remove(declaration), remove(statement!)],
  };
}

/** The new variable has the very type of what it stands for, so that every call around it binds as before. */
function newLocal(
  { loop, container, reads }: Traversal,
  elements: readonly Element[],
  yielded: JavaType,
  file: JavaFile,
): LoopVariable | string | Unknown {
  const { type } = elements[0]!;
  const fits = yielded.isSubtypeOf(type);
  if (fits.unknown) return fits;
  if (fits.no)
    return `the loop reads \`${String(type)}\`, but \`${container.text}\` only promises \`${String(yielded)}\``;
  const written = writtenType(type, [reads[0]!.children[0]!, container], loop, file);
  if (!written) return type.unknown ? type : `the type \`${String(type)}\` cannot be written here`;
  const name = bestName(namesForElement(container, String(type)), loop.body, loop.body, file);
  return { declaration: [written, " ", name], edits: elements.map(({ node }) => replaceByName(node, name)) };
}
