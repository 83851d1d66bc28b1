import type { Expression, Node } from "../../syntax/index.js";
import { loopAround } from "../flow/surroundings.js";
import { isField } from "../flow/variable-uses.js";
import type { VariableSymbol } from "../type-questions.js";
import { isFresh } from "./freshness.js";
import type { Knowledge } from "./knowledge.js";
import { isCaptured, mentionsOf, type Mentions } from "./mentions.js";
import { sightingsOf } from "./value-flow.js";

/** The mentions of a variable that only ever holds arrays or collections made for it. */
export function mentionsIfOwned(variable: VariableSymbol, at: Node, known: Knowledge): Mentions | undefined {
  const mentions = mentionsOf(variable, at.source, known);
  return mentions?.values?.every((value) => isFresh(value, known)) ? mentions : undefined;
}

/** The mentions through which a variable's container is changed. Undefined if there may be other ways to change it. */
export function onlyWriters(variable: VariableSymbol, code: Node, known: Knowledge): Expression[] | undefined {
  const mentions = mentionsIfOwned(variable, code, known);
  if (!mentions) return undefined;
  const writers: Expression[] = [];
  for (const read of readsUpTo(code, variable, mentions)) {
    const isDeferred = !isField(variable) && isCaptured(read, mentions.declaration);
    for (const { role, readOnly, stored } of sightingsOf(read, known)) {
      if (role === "read" || readOnly) continue;
      if (role === "escapes" || stored || isDeferred) return undefined;
      writers.push(read);
    }
  }
  return writers;
}

/** Whether `other`, evaluated in `code`, is certainly neither the container in this variable nor a view of it. */
export function isKeptFrom(
  variable: VariableSymbol,
  at: Node,
  other: Expression,
  code: Node,
  known: Knowledge,
): boolean {
  const mentions = mentionsIfOwned(variable, at, known);
  if (!mentions) return false;
  return readsUpTo(code, variable, mentions).every((read) =>
    sightingsOf(read, known).every(
      ({ node, role }) => role !== "escapes" && !(node.source === other.source && overlap(node, other)),
    ),
  );
}

function overlap(a: Node, b: Node): boolean {
  return a.contains(b) || b.contains(a);
}

/** What is done with a local only after some code has run for the last time cannot bear on that code. */
function readsUpTo(code: Node, variable: VariableSymbol, { reads, declaration }: Mentions): readonly Expression[] {
  if (isField(variable) || isCaptured(code.children[0] ?? code, declaration)) return reads;
  let { end } = code;
  for (let loop = loopAround(code); loop && !loop.body.contains(declaration); loop = loopAround(loop)) end = loop.end;
  return reads.filter((read) => read.start < end);
}
