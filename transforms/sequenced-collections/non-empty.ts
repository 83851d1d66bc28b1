import { withoutParentheses, type Expression, type JavaFile, type Node } from "javalift";
import { codeGuardedBy, stretchUpTo } from "../shared/guarded-code.js";
import { looksAlike, meansTheSame } from "../shared/same-value.js";
import { statementsAfter } from "../shared/statement-order.js";
import { takesArray } from "../shared/varargs.js";

const MIRRORED: Readonly<Record<string, string>> = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};
const ADDERS = /^(add|addFirst|addLast|addElement|push)$/;

/** Whether a test, an `add` or an initializer shows that the list has an element, and nothing can change it since. */
export function isProvenNonEmpty(list: Expression, read: Node, file: JavaFile): boolean {
  if (isAlwaysFilled(withoutParentheses(list), file)) return true;
  // A lambda may run long after the test.
  const body = read.closest(
    "LambdaExpression",
    "MethodDeclaration",
    "ConstructorDeclaration",
    "ClassBody",
    "FieldDeclaration",
    "StaticInitializer",
  );
  const name = withoutParentheses(list);
  const mentions = (body?.find(name.kind, "Identifier", "FieldAccess") ?? []) as Expression[];
  return mentions.some((mention) => {
    if (mention.start >= read.start && !mention.closest("ForStatement")) return false;
    if (!looksAlike(mention, list) || !meansTheSame(mention, list, file)) return false;
    const parts = codeAfterStoredSize(mention, read, file) ?? codeAfterProof(mention, file);
    if (!parts.some((part) => part.contains(read))) return false;
    const since = stretchUpTo(read, parts);
    return !file.effects.changeOfValue(list, since) && !file.effects.changeOfElements(list, since);
  });
}

/** The lists of the JDK's factories cannot shrink, so that a final variable that holds one keeps its elements. */
function isAlwaysFilled(list: Expression, file: JavaFile): boolean {
  const variable = file.types.variable(list);
  const declarator = variable?.unknown === false && variable.hasModifier("final") && variable.declaration?.parent;
  const value = declarator && declarator.kind === "VariableDeclarator" ? declarator.value : list;
  return value?.kind === "MethodInvocation" && value.source === list.source && hasElements(value, file);
}

/** The list in `list.size()` or `list.isEmpty()`. */
export function sizeReceiver(expression: Expression, method: "size" | "isEmpty"): Expression | undefined {
  const call = withoutParentheses(expression);
  const isCall = call.kind === "MethodInvocation" && call.name.text === method && call.arguments.children.length === 0;
  return isCall && !call.child("Super") ? (call.object as Expression | undefined) : undefined;
}

/** The code that only runs once this mention of the list has shown it to have an element. */
function codeAfterProof(mention: Expression, file: JavaFile): readonly Node[] {
  const parent = mention.parent!;
  if (parent.kind === "VariableDeclarator" && parent.name === mention) {
    const isFilled =
      parent.value && parent.parent!.kind === "LocalVariableDeclaration" && hasElements(parent.value, file);
    return isFilled && parent.parent!.children.at(-1) === parent ? statementsAfter(parent.parent!) : [];
  }
  if (parent.kind !== "MethodInvocation" || parent.object !== mention) return [];
  if (sizeReceiver(parent, "isEmpty")) {
    const test = parent.parent!;
    const isNegated = test.kind === "BinaryExpression" && test.operator === "==" && test.right.text === "false";
    return codeGuardedBy(isNegated ? test : parent, isNegated, file).parts;
  }
  if (sizeReceiver(parent, "size")) return codeAfterSizeTest(parent, file);
  const isAdded = parent.parent!.kind === "ExpressionStatement" && addsElement(parent, file);
  const onlyAdds = isAdded && !file.effects.changeOfValue(mention, { within: parent.arguments });
  return onlyAdds ? statementsAfter(parent.parent!) : [];
}

/** The code after `int n = list.size();`, if a test of `n` guards the read. */
function codeAfterStoredSize(mention: Expression, read: Node, file: JavaFile): readonly Node[] | undefined {
  const size = mention.parent!;
  const declarator = size.parent!;
  if (size.kind !== "MethodInvocation" || sizeReceiver(size, "size") !== mention) return undefined;
  if (declarator.kind !== "VariableDeclarator" || declarator.parent!.children.at(-1) !== declarator) return undefined;
  const count = file.types.variable(declarator.name);
  if (!count || count.unknown || count.kind !== "local" || !file.flow.isEffectivelyFinal(count).yes) return undefined;
  const guarded = file.flow.uses(count).flatMap(({ node }) => codeAfterSizeTest(node, file));
  return guarded.some((part) => part.contains(read)) ? statementsAfter(declarator.parent!) : undefined;
}

function codeAfterSizeTest(size: Node, file: JavaFile): readonly Node[] {
  const outcome = outcomeIfEmpty(size, file);
  return outcome === undefined ? [] : codeGuardedBy(size.parent!, !outcome, file).parts;
}

/** A class's own `add` may drop the element, or have nothing to do with the list. */
function addsElement(node: Node<"MethodInvocation">, { types }: JavaFile): boolean {
  if (!ADDERS.test(node.name.text)) return false;
  const call = types.call(node);
  const methods = call.unknown ? types.methodsOf(types.of(node.object!), node.name.text) : [call.method];
  return !("unknown" in methods) && methods.every(({ owner }) => owner.name.startsWith("java."));
}

/** What the comparison around `list.size()` gives for an empty list, if the other side is a constant. */
function outcomeIfEmpty(size: Node, { types }: JavaFile): boolean | undefined {
  const comparison = size.parent!;
  if (comparison.kind !== "BinaryExpression" || !Object.hasOwn(MIRRORED, comparison.operator)) return undefined;
  const isLeft = comparison.left === size;
  const constant = types.constant(isLeft ? comparison.right : comparison.left);
  if (!constant || constant.unknown) return undefined;
  const limit = Number(constant.value);
  const operator = isLeft ? comparison.operator : MIRRORED[comparison.operator]!;
  return { "<": 0 < limit, ">": 0 > limit, "<=": 0 <= limit, ">=": 0 >= limit, "==": limit === 0, "!=": limit !== 0 }[
    operator
  ];
}

function hasElements(value: Node, file: JavaFile): boolean {
  const { types } = file;
  if (!value.is("MethodInvocation", "ObjectCreationExpression")) return false;
  const [first, ...others] = value.arguments.children;
  if (!first) return false;
  if (value.kind === "ObjectCreationExpression")
    return (
      !value.body && others.length === 0 && String(types.of(value)).startsWith("java.util.") && hasElements(first, file)
    );
  if (types.calls(value, "java.util.Collections#singletonList").yes) return true;
  const isFactory = ["java.util.List#of", "java.util.Arrays#asList"].some((method) => types.calls(value, method).yes);
  // An array may be empty.
  return isFactory && !takesArray(value, file);
}
