import { skip, withoutParentheses } from "javalift";
import type { Change, Expression, JavaFile, JavaType, Node, Outcome, Stretch, VariableSymbol } from "javalift";
import { closureAround } from "../shared/enclosing-member.js";
import { stretchUpTo } from "../shared/guarded-code.js";
import { customListMethod } from "../shared/list-methods.js";
import { looksAlike, meansTheSame } from "../shared/same-value.js";
import { nameHiddenAt } from "../shared/simple-names.js";
import { statementsAfter, withLabels } from "../shared/statement-order.js";
import { withParentheses } from "../shared/name-for-expression.js";
import { localOf, noPlaceFor, NOTHING, retire, type Loop, type Retirement, type Setting } from "./cursor.js";
import { indexHeaderOf, type IndexHeader } from "./index-header.js";
import { isInert } from "./inert-code.js";
import { isDiscarded, rewriteLoop } from "./rewrite-loop.js";

export function convertIndexLoop(loop: Loop, file: JavaFile): Outcome | undefined {
  const header = indexHeaderOf(loop);
  if (!header) return undefined;
  const { container, isArray, step } = header;
  const name = header.index.name.text;
  const mentions = loop.body
    .find("Identifier")
    .filter((it) => it.text === name && !step.contains(it) && isOwnVariable(it, loop));
  const reads = mentions.flatMap((mention) => elementAt(mention, header) ?? []);
  if (reads.length === 0) return undefined;
  if (reads.length < mentions.length) return skip(`\`${name}\` is used for more than reading \`${container.text}\``);
  if (reads.some(isStoredInto)) return skip(`the loop assigns the elements of \`${container.text}\``);
  if (reads.some(isDiscarded) || !reads.every((read) => meansTheSame(containerOf(read), container, file)))
    return undefined;

  const type = file.types.of(container);
  if (type.unknown) return skip(type);
  const isList = isArray ? undefined : type.isSubtypeOf("java.util.List");
  if (isList?.unknown) return skip(isList);
  if (isList?.no || !reads.every((read) => readsList(read, type))) return undefined;

  if (header.extra) return skip(noPlaceFor(header.extra));
  const isWhile = loop.kind === "WhileStatement";
  if (isWhile && file.flow.jumpsOutOf(loop.body).some(({ kind }) => kind === "ContinueStatement"))
    return skip(`a \`continue\` leaves out \`${step.text}\``);

  const index = localOf(header.index.name, file);
  if (!index) return skip(`\`${name}\` is no local variable`);
  if (!index.type.isSameAs("int").yes) return skip(`\`${name}\` is no \`int\``);
  // javac lets the index be captured where no round reaches the step.
  if (file.flow.uses(index, loop.body).some(({ node }) => closureAround(node) !== closureAround(loop)))
    return skip(`a lambda or a class uses \`${name}\``);
  const indexGone = retire(index, header.index, loop, file);
  if (!indexGone) return skip(`\`${name}\` is used after the loop`);
  const boundGone = header.bound ? retireBound(header.bound, container, loop, file) : NOTHING;
  if (typeof boundGone === "string") return skip(boundGone);

  const change = changeDuring(loop, header, reads, file);
  if (change?.certain) return skip(`${change.reason} during the loop`);
  // Even an iterator that is built on a class's own `get` calls it at other times than the loop did.
  const replaced = type.name.startsWith("java.") ? ["iterator"] : ["iterator", "get"];
  const custom = isArray ? undefined : replaced.map((it) => customListMethod(container, it, file)).find(Boolean);
  const consequence = isArray ? "would not notice" : "could fail or not notice";
  const doubt = custom
    ? `${custom}, so its iterator may not do what \`get\` does`
    : change && `${change.reason}, and a for-each loop ${consequence}`;
  const stepGone = isWhile ? { leftovers: [step.parent!], dependsOn: [] } : NOTHING;
  return rewriteLoop({ loop, container, type, reads }, [indexGone, boundGone, stepGone], doubt, file);
}

/** In a nested class, the name nearly always means something else. */
function isOwnVariable(name: Node, loop: Loop): boolean {
  const parent = name.parent!;
  if (parent.kind === "FieldAccess" && parent.field === name) return false;
  return name.closest("ClassBody") === loop.closest("ClassBody");
}

/** The `items[i]` or `items.get(i)` around a mention of the index. */
function elementAt(index: Node, { container, isArray }: IndexHeader): Expression | undefined {
  const parent = withParentheses(index).parent!;
  if (isArray) return parent.kind === "ArrayAccess" && looksAlike(parent.array, container) ? parent : undefined;
  const call = parent.parent!;
  if (parent.kind !== "ArgumentList" || parent.children.length > 1 || call.kind !== "MethodInvocation")
    return undefined;
  return /^(get|elementAt)$/.test(call.name.text) && call.object && looksAlike(containerOf(call), container)
    ? call
    : undefined;
}

function containerOf(read: Expression): Expression {
  return read.children[0] as Expression;
}

function readsList(read: Expression, type: JavaType): boolean {
  return read.kind !== "MethodInvocation" || read.name.text === "get" || type.isSubtypeOf("java.util.Vector").yes;
}

function isStoredInto(read: Expression): boolean {
  const target = withParentheses(read);
  const parent = target.parent!;
  return parent.kind === "UpdateExpression" || (parent.kind === "AssignmentExpression" && parent.left === target);
}

/** The edits for the local that holds the length, or why the loop cannot do without it. */
function retireBound(bound: Setting, container: Expression, loop: Loop, file: JavaFile): Retirement | string {
  const name = `\`${bound.name.text}\``;
  const variable = localOf(bound.name, file);
  if (!variable?.type.isSameAs("int").yes) return `${name} is no local \`int\``;
  if (loop.contains(bound.node)) {
    const isUsedInBody = file.flow.uses(variable, loop.body).length > 0;
    return (!isUsedInBody && retire(variable, bound, loop, file)) || `${name} is used for more than ending the loop`;
  }
  return retireEarlierBound(variable, bound, container, loop, file);
}

function retireEarlierBound(
  variable: VariableSymbol,
  bound: Setting,
  container: Expression,
  loop: Loop,
  file: JavaFile,
): Retirement | string {
  const others = file.flow.uses(variable).filter(({ node }) => !loop.condition!.contains(node));
  if (others.some(({ node, writes }) => writes && node.start < loop.end))
    return `\`${variable.name}\` is assigned again`;
  const hidden = nameHiddenAt(loop, container, file);
  if (hidden) return `\`${hidden.text}\` means something else at the loop than where \`${variable.name}\` is taken`;
  // Once it is unused, the local goes, unless it is what throws for a null before something else happens.
  const between = codeSince(bound, loop).slice(0, -1);
  const next = between.find((it) => !isInert(it, file));
  const throwsAnyway = !next || (next.kind === "EnhancedForStatement" && meansTheSame(next.value, container, file));
  const canGo = others.length === 0 && (throwsAnyway || file.flow.isNonNull(container).yes);
  if (others.length === 0 && !canGo)
    return `\`${variable.name}\` is taken before other code runs, and would be left unused`;
  const isLast = others.every(({ node }) => node.start < loop.start);
  return {
    leftovers: canGo ? [bound.node] : [],
    dependsOn: [bound.node.parent!, ...between, ...(isLast ? others.map(({ node }) => node) : [])],
  };
}

/** From just after a bound's declarator to the end of the loop. */
function codeSince(bound: Setting, loop: Loop): Node[] {
  const declaration = bound.node.parent as Node<"LocalVariableDeclaration">;
  const statements = statementsAfter(declaration);
  const declarators = declaration.declarators.filter(({ start }) => start > bound.node.start);
  return [...declarators, ...statements.slice(0, statements.findIndex((it) => it === withLabels(loop)) + 1)];
}

function changeDuring(
  loop: Loop,
  { container, isArray, bound }: IndexHeader,
  reads: readonly Expression[],
  { effects }: JavaFile,
): Change | undefined {
  const earlier = bound && !loop.contains(bound.node) ? codeSince(bound, loop).slice(0, -1) : [];
  const throughout: Stretch =
    earlier.length === 0
      ? { within: loop.body }
      : {
          within: withLabels(loop).parent!,
          counts: (site) => loop.body.contains(site) || earlier.some((it) => it.contains(site)),
        };
  const ofValue = effects.changeOfValue(withoutParentheses(container), throughout);
  if (ofValue && (ofValue.certain || isArray)) return ofValue;
  // A for-each loop reads an array's element as a round begins: only a store between then and a read can tell.
  const ofElements = effects.changeOfElements(
    container,
    isArray ? stretchUpTo(reads.at(-1)!, [loop.body]) : throughout,
  );
  return ofElements?.certain ? ofElements : (ofValue ?? ofElements);
}
