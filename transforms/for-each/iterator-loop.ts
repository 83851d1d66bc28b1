import { skip, withoutParentheses } from "javalift";
import type { Expression, JavaFile, JavaType, Node, NodeKind, Outcome, Source } from "javalift";
import { stretchUpTo } from "../shared/guarded-code.js";
import { customListMethod } from "../shared/list-methods.js";
import { statementsBefore, withLabels } from "../shared/statement-order.js";
import { initOf, localOf, noPlaceFor, partsOf, retire, settingOf, type Loop, type Setting } from "./cursor.js";
import { changeByDelay } from "./late-iterator.js";
import { isDiscarded, rewriteLoop } from "./rewrite-loop.js";

type Call = Node<"MethodInvocation">;

const HAS_EFFECT = new Set<NodeKind>([
  "MethodInvocation",
  "ObjectCreationExpression",
  "AssignmentExpression",
  "UpdateExpression",
  "ReturnStatement",
  "BreakStatement",
  "ThrowStatement",
  "YieldStatement",
]);

/** A for-each loop is defined as just such a loop (JLS 14.14.2), so that the body may do anything to the collection. */
export function convertIteratorLoop(loop: Loop, file: JavaFile): Outcome | undefined {
  const test = loop.condition && withoutComparison(loop.condition);
  if (!isCallOf(test, "hasNext") || test.object?.kind !== "Identifier") return undefined;
  const name = test.object.text;
  const found = startOf(name, loop);
  if (!found || !isCallOf(found.start.value, "iterator", "listIterator") || found.start.value.child("Super"))
    return undefined;
  const { start, between } = found;
  const receiver = found.start.value.object as Expression | undefined;
  const container = receiver ?? start.value;

  const extra = [...(loop.kind === "ForStatement" ? loop.update : []), ...initOf(loop)].find((it) => it !== start.node);
  if (extra) return skip(noPlaceFor(extra));
  const iterator = localOf(start.name, file);
  if (!iterator) return skip(`\`${name}\` is no local variable`);
  const uses = file.flow.uses(iterator, loop.body).map(({ node }) => node.parent!);
  const [next, ...others] = uses.filter((use) => isCallOf(use, "next"));
  const other = uses.find((use): boolean => !isCallOf(use, "next"));
  if (other)
    return skip(
      other.kind === "MethodInvocation"
        ? `the loop calls \`${name}.${other.name.text}()\``
        : `the loop uses \`${name}\` itself`,
    );
  if (!next || others.length > 0 || !runsOnce(next, loop, file))
    return skip(`\`${name}.next()\` is not called exactly once in each round`);
  if (isDiscarded(next)) return undefined;
  const retired = retire(iterator, start, loop, file);
  if (!retired) return skip(`\`${name}\` is used outside the loop`);

  const type = receiver ? file.types.of(receiver) : iterableAround(loop, file);
  if (!type) return undefined;
  const isIterable = type.isSubtypeOf("java.lang.Iterable");
  if (isIterable.unknown) return skip(isIterable);
  if (isIterable.no) return skip(`\`${type.erasure().toString()}\` is not \`Iterable\``);

  const before = `the code before \`${name}.next()\``;
  const isPlain = receiver !== undefined && hasJdkIterator(type, file);
  const isListIterator = found.start.value.name.text === "listIterator";
  if (
    isListIterator &&
    (!isPlain || customListMethod(container, "listIterator", file) || customListMethod(container, "iterator", file))
  )
    return undefined;
  const delay = changeByDelay(start, between, isPlain ? container : undefined, file);
  if (delay?.certain) return skip(delay.reason);

  const followsEffect = actsBefore(next, loop);
  const movesAhead = followsEffect || readsStateBefore(next, loop, file);
  if (movesAhead && !isPlain) return skip(`${before} would run after it`);
  // The `next()` of a JDK collection can move ahead of code that leaves the collection alone.
  const change =
    movesAhead || isListIterator ? file.effects.changeOfElements(container, stretchUpTo(next, [loop.body])) : undefined;
  if (change?.certain) return skip(`${change.reason} before \`${name}.next()\``);
  // After a change, the next round's `next()` throws, and would do so before that code has run or left the loop.
  const later = followsEffect ? file.effects.changeOfElements(container, { within: loop.body }) : undefined;
  if (later?.certain)
    return skip(`${later.reason}, so \`${name}.next()\` could fail before the code ahead of it has run`);
  const risk = change ?? later;
  const consequence = movesAhead ? `${before} would run after it` : "a for-each loop calls `iterator()`";
  const doubt = risk ? `${risk.reason}, and ${consequence}` : delay?.reason;
  // The container moves past these statements, so a name that another fix declares in them could capture it.
  const moved = { leftovers: [], dependsOn: between };
  return rewriteLoop({ loop, container, type, isThis: !receiver, reads: [next] }, [retired, moved], doubt, file);
}

/** The `x` in `x == true` or `x != false`. */
function withoutComparison(condition: Expression): Expression {
  const test = withoutParentheses(condition);
  if (test.kind !== "BinaryExpression" || !["==", "!="].includes(test.operator)) return test;
  const idle = String(test.operator === "==");
  return withoutParentheses(test.right.text === idle ? test.left : test.left.text === idle ? test.right : test);
}

/** The supertype that makes the innermost class `Iterable`, so that a bare `iterator()` is called on `this`. */
function iterableAround(loop: Loop, { types }: JavaFile): JavaType | undefined {
  const body = loop.closest("ClassBody", "InterfaceBody", "EnumBody");
  const owner = body && types.declared(body);
  const supertypes = owner && "supertypes" in owner ? owner.supertypes : [];
  return supertypes.find((type) => type.isSubtypeOf("java.lang.Iterable").yes);
}

function isCallOf(node: Node | undefined, ...names: string[]): node is Call {
  return node?.kind === "MethodInvocation" && names.includes(node.name.text) && node.arguments.children.length === 0;
}

/** Where the iterator gets its value, and what stands between there and the loop. */
function startOf(name: string, loop: Loop): { start: Setting; between: readonly Node[] } | undefined {
  const own = initOf(loop)
    .map(settingOf)
    .find((it) => it?.name.text === name);
  if (own) return { start: own, between: [] };
  const steps = statementsBefore(withLabels(loop));
  for (let position = steps.length - 1; position >= 0; position--) {
    const [only, ...more] = partsOf(steps[position]!);
    const start = more.length === 0 ? settingOf(only!) : undefined;
    if (start?.name.text === name) return { start, between: steps.slice(position + 1) };
  }
  return undefined;
}

/** Whether each round that does not end the loop evaluates the call once. */
function runsOnce(next: Node, loop: Loop, { flow }: JavaFile): boolean {
  for (let inner = next; inner !== loop.body; inner = inner.parent!) if (!isAlwaysEvaluated(inner)) return false;
  const jumps = flow.jumpsOutOf(loop.body);
  return !jumps.some((jump) => jump.kind === "ContinueStatement" && jump.start < next.start);
}

/** Within a `try`, a failure of `next()` could be caught, and a failure before it could skip it. */
function isAlwaysEvaluated(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === "BinaryExpression") return parent.left === node || !["&&", "||"].includes(parent.operator);
  if (parent.is("IfStatement", "TernaryExpression", "SwitchStatement", "SwitchExpression"))
    return parent.condition === node;
  if (parent.kind === "EnhancedForStatement") return parent.value === node;
  if (parent.kind === "ForStatement") return parent.init.some((part) => part === node);
  return !parent.is(
    "WhileStatement",
    "DoStatement",
    "TryStatement",
    "TryWithResourcesStatement",
    "LabeledStatement",
    "AssertStatement",
    "SynchronizedStatement",
    "LambdaExpression",
    "ClassBody",
  );
}

const declaresNext = ({ text }: Source): boolean => /\bnext\s*\(\s*\)\s*\{/.test(text);

/** Whether nothing shows the collection to have an iterator of the program's own, which may have effects. */
function hasJdkIterator(type: JavaType, { source }: JavaFile): boolean {
  const isJdkCollection = String(type).startsWith("java.") && type.isSubtypeOf("java.util.Collection").yes;
  return isJdkCollection && !source.derived(declaresNext);
}

/** Whether a round reads something before the call that an effect of the call could reach. */
function readsStateBefore(next: Node, loop: Loop, { types }: JavaFile): boolean {
  const readsState = (node: Node): boolean => {
    const variable = types.variable(node);
    if (!variable) return node.kind === "ArrayAccess";
    return variable.unknown || (variable.kind === "field" && !variable.hasModifier("final"));
  };
  return loop.body.find().some((node) => node.end <= next.start && readsState(node));
}

function actsBefore(next: Node, loop: Loop): boolean {
  return loop.body.find(...HAS_EFFECT).some((node) => node.end <= next.start);
}
