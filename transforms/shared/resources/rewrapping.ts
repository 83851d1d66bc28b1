import { edited, java, replace, type CodePart, type Expression, type JavaFile, type Node } from "javalift";
import type { Statement, VariableSymbol } from "javalift";
import { isInferredType } from "../local-declarations.js";
import { statementsAfter } from "../statement-order.js";
import { mayBeGeneric } from "./choice.js";
import { isTimeless } from "./hoisting.js";

/** The classes of these packages that are made from a stream close it when they are closed. */
const WRAPPERS = /^java\.(?:io|util\.(?:zip|jar))\.\w+$/;

/** `in = new BufferedInputStream(in);`, right after the statement that opens or wraps `in`. */
export interface Rewrapping {
  readonly statement: Statement;
  readonly wrapper: Node<"ObjectCreationExpression">;
  /** Where the wrapper names the variable. */
  readonly wrapped: Expression;
  /** It cannot fail and notices nothing of the opening, so the two can be one expression. */
  readonly canNest: boolean;
}

/** Those that follow the declarator or assignment which gives the variable its first value. */
export function rewrappingsOf(opening: Node | undefined, variable: VariableSymbol, file: JavaFile): Rewrapping[] {
  if (!opening?.is("VariableDeclarator", "AssignmentExpression")) return [];
  const declaration = variable.declaration!.parent!.parent as Node<"LocalVariableDeclaration">;
  const isInitial = opening.kind === "VariableDeclarator";
  // `var` would infer the wrapper's type, and another declarator would stand between the two.
  if (isInitial && (isInferredType(declaration.type) || declaration.declarators.length > 1)) return [];
  const value = (isInitial ? opening.value : opening.right) as Expression;
  const found: Rewrapping[] = [];
  for (const statement of statementsAfter(opening.parent!)) {
    const assignment = statement.kind === "ExpressionStatement" ? statement.expression : undefined;
    if (assignment?.kind !== "AssignmentExpression" || file.types.variable(assignment.left) !== variable) break;
    const wrapper = assignment.right;
    const [use, ...more] = file.flow.uses(variable, wrapper);
    if (wrapper.kind !== "ObjectCreationExpression" || !use || more.length > 0) break;
    if (!isWrappedBy(use.node, wrapper, file)) break;
    const inner = found.at(-1)?.wrapper ?? value;
    const canNest =
      use.node.parent === wrapper.arguments &&
      !file.resources.canFail(wrapper) &&
      wrapper.arguments.children.slice(1).every((it) => isTimeless(it, file)) &&
      takesAlike(wrapper, variable, inner, file);
    // More than one further variable reads worse than the `finally` block.
    if (!canNest && found.some((it) => !it.canNest)) break;
    found.push({ statement, wrapper, wrapped: use.node, canNest });
  }
  return found;
}

function isWrappedBy(inner: Node, wrapper: Node, file: JavaFile): boolean {
  if (inner === wrapper) return true;
  const outer = inner.parent!.parent!;
  if (outer.kind !== "ObjectCreationExpression" || outer.body || outer.arguments.children[0] !== inner) return false;
  const type = file.types.of(outer);
  const isWrapper = !type.unknown && WRAPPERS.test(type.name) && type.isSubtypeOf("java.io.Closeable").yes;
  return isWrapper && isWrappedBy(outer, wrapper, file);
}

/** As an argument the value has its own type, not the variable's, and that chooses the constructor (JLS 15.9.3). */
function takesAlike(
  wrapper: Node<"ObjectCreationExpression">,
  variable: VariableSymbol,
  value: Expression,
  file: JavaFile,
): boolean {
  if (value.kind === "NullLiteral" || mayBeGeneric(value, file)) return false;
  const before = file.types.call(wrapper);
  const after = file.whatIf.variableHadType(variable, file.types.of(value)).call(wrapper);
  return !before.unknown && !after.unknown && before.method === after.method;
}

/**
 * The resources that stand for an opening and its wrappers. What a wrapper that can fail is made from keeps a resource of
 * its own, which closes it in that case.
 */
export function asResources(
  type: CodePart,
  name: Node,
  value: Node,
  rewrappings: readonly Rewrapping[],
  file: JavaFile,
): CodePart {
  const resources: CodePart[] = [];
  let code: CodePart = value;
  for (const { wrapper, wrapped, canNest } of rewrappings) {
    if (!canNest) {
      const inner = file.freshName(`raw${name.text[0]!.toUpperCase()}${name.text.slice(1)}`, name);
      resources.push(java`${type} ${inner} = ${code}`, "; ");
      code = inner;
    }
    code = edited(wrapper, [replace(wrapped, code)]);
  }
  return [...resources, java`${type} ${name.text} = ${code}`];
}
