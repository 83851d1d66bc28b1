import { sameCode, withoutParentheses, type Expression, type Node, type Source } from "../../syntax/index.js";
import { isField } from "../flow/variable-uses.js";
import type { VariableSymbol } from "../type-questions.js";
import { changeByAccess } from "./access-order.js";
import { areUnrelated } from "./aliasing.js";
import { isKeptFrom, mentionsIfOwned, onlyWriters } from "./confinement.js";
import type { Change, Stretch } from "./effect-questions.js";
import { mayRunCode, originOf, searchExecution, type Frame, type Value, type Watch } from "./execution.js";
import { isFresh, isImmutable } from "./freshness.js";
import type { Knowledge } from "./knowledge.js";
import { isInInitialization, mentionsOf, variableOf } from "./mentions.js";
import { originsOf } from "./origins.js";
import { changeByOwnClass } from "./own-collections.js";
import { changeByThreads } from "./threads.js";
import { sightingsOf, type Sighting } from "./value-flow.js";
import { writesBy, type Write } from "./writes.js";

export function changeOfElements(written: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const container = withoutParentheses(written);
  const change = changeByCode(container, during, known);
  if (change || known.types.of(container).kind === "array") return change;
  const origins = originsOf(container, known);
  return (
    changeByOwnClass(origins, known) ??
    changeByThreads(origins, during.within, known) ??
    changeByAccess(origins, during, known)
  );
}

function changeByCode(container: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const variable = variableOf(container, known);
  const search = (writers?: readonly Node[]): Change | undefined =>
    searchWrites(container, variable, writers, during, known);
  if (!variable) return search();

  // A field's mentions are spread over the file, and only worth finding when the code in question leaves a doubt.
  if (!isField(variable) && !mayRunCode(during)) return search();
  const seen = isField(variable) ? search() : undefined;
  if (isField(variable) && seen?.certain !== false) return seen;

  if (isImmutableConstant(variable, container, known)) return undefined;
  const mentions = mentionsOf(variable, container.source, known);
  if (mentions?.values?.every((value) => isImmutable(value, known))) return undefined;
  const writers = onlyWriters(variable, during.within, known);
  if (!writers) return seen ?? search();
  if (writers.some((writer) => during.within.contains(writer) && (during.counts?.(writer) ?? true)))
    return { certain: true, reason: `\`${variable.name}\` is changed` };
  if (!isField(variable) || writers.every((it) => isInInitialization(it, variable, mentions!.declaration)))
    return undefined;
  return search(writers);
}

const mentionsEntrySet = ({ text }: Source): boolean => text.includes("entrySet");

/** What a map's `get` gives also changes by `setValue` on an entry, and entries are not followed as views are. */
export function changeOfMapping(map: Expression, during: Stretch, known: Knowledge): Change | undefined {
  const change = changeOfElements(map, during, known);
  const container = withoutParentheses(map);
  const variable = variableOf(container, known);
  if (change || !variable || !container.source.derived(mentionsEntrySet)) return change;
  const isAskedForEntries = ({ node: { parent } }: Sighting): boolean =>
    parent!.kind === "MethodInvocation" && parent.name.text === "entrySet";
  const reads = mentionsOf(variable, container.source, known)?.reads ?? [];
  const showsEntries = reads.some((read) => sightingsOf(read, known).some(isAskedForEntries));
  return showsEntries ? searchWrites(container, variable, undefined, during, known) : undefined;
}

/** Whoever else can see it, a final variable keeps the value of its initializer. */
function isImmutableConstant(variable: VariableSymbol, at: Node, known: Knowledge): boolean {
  const declarator = variable.hasModifier("final") ? variable.declaration?.parent : undefined;
  const value = declarator?.kind === "VariableDeclarator" ? declarator.value : undefined;
  return value?.source === at.source && isImmutable(value, known);
}

/** Looks for the `writers` if they are known to be the only ones, and else for any write that may hit the container. */
function searchWrites(
  container: Expression,
  variable: VariableSymbol | undefined,
  writers: readonly Node[] | undefined,
  during: Stretch,
  known: Knowledge,
): Change | undefined {
  const name = variable?.name ?? container.text;
  const subject = `\`${container.text}\``;
  const changed = ({ via }: Frame): Change => ({
    certain: true,
    reason: via ? `${via} changes ${subject}` : `${subject} is changed`,
  });
  const sites = writers && new Set(writers);
  const inspect: Watch["inspect"] = (node, frame, isInDoubt) => {
    if (sites) return sites.has(node) ? changed(frame) : undefined;
    if (!node.is("AssignmentExpression", "UpdateExpression", "MethodInvocation")) return undefined;
    if (isInDoubt && frame.arguments.size === 0 && !node.text.includes(name)) return undefined;
    for (const write of writesBy(node, known)) {
      const target = write.container && originOf({ expression: write.container, frame }, known);
      if (target && isSame(target, container, variable, known)) return changed(frame);
      if (isInDoubt || !mayAlias(target, write, container, during, known)) continue;
      const cause =
        frame.via ?? (write.type ? `\`${node.text}\`` : `changing \`${target?.expression.text ?? "this"}\``);
      return { certain: false, reason: `${cause} may change ${subject}` };
    }
    return undefined;
  };
  const staticOwner = variable?.hasModifier("static") ? variable.owner : undefined;
  return searchExecution(during, { subject, verb: "change", staticOwner, inspect }, known);
}

function isSame(target: Value, container: Expression, variable: VariableSymbol | undefined, known: Knowledge): boolean {
  const { expression, frame } = target;
  if (variableOf(expression, known) !== variable) return false;
  const isOwn = (name: Expression): boolean => name.kind !== "FieldAccess" || name.object.kind === "This";
  if (variable && isField(variable) && isOwn(expression) && isOwn(container)) return true;
  return frame.depth === 0 && sameCode(expression, container);
}

function mayAlias(
  target: Value | undefined,
  write: Write,
  container: Expression,
  during: Stretch,
  known: Knowledge,
): boolean {
  const type = known.types.of(container);
  if (type.kind === "array" && !write.exchanges) return false;
  if (!target) return !write.type || !areUnrelated(write.type, type);
  const { expression, frame } = target;
  if (isFresh(expression, known) || areUnrelated(known.types.of(expression), type)) return false;
  const variable = variableOf(expression, known);
  if (!variable) return true;
  // What the code in question, or a method that it calls, makes for itself did not exist before.
  const isNew =
    !isField(variable) && (frame.depth > 0 ? !isDeclaredAround(variable, expression) : isDeclaredIn(during, variable));
  if (isNew) return !mentionsIfOwned(variable, expression, known);
  return !isKeptFrom(variable, expression, container, during.within, known);
}

function isDeclaredIn({ within, counts }: Stretch, { declaration }: VariableSymbol): boolean {
  return declaration !== undefined && within.contains(declaration) && (counts?.(declaration) ?? true);
}

/** A method of a local class can use the locals of the code around the class. */
function isDeclaredAround({ declaration }: VariableSymbol, use: Node): boolean {
  return declaration?.closest("ClassBody") !== use.closest("ClassBody");
}
