import type { Node } from "../../syntax/index.js";
import type { VariableSymbol } from "../type-questions.js";
import type { ResourceStep } from "./resource-questions.js";
import type { Tie } from "./tie.js";

/** What is known about one resource at one point of one path. */
export interface State {
  /** `handed`: still open, and other code may have it. */
  readonly status: "unopened" | "open" | "handed" | "closed" | "managed";
  /** The locals that refer to it. */
  readonly holders: ReadonlyMap<VariableSymbol, Tie>;
  /** The locals whose value is known: a boolean's, or false for null. */
  readonly flags: ReadonlyMap<VariableSymbol, boolean>;
  /** The outermost wrapper that has not been closed. */
  readonly wrapper: Node | undefined;
  /** The first thing that threw while it was open. */
  readonly failure: Node | undefined;
  /** What decided its status. */
  readonly step: ResourceStep | undefined;
  /** Where it was closed underneath `wrapper`. */
  readonly undercut: Node | undefined;
}

export const UNOPENED: State = {
  status: "unopened",
  holders: new Map(),
  flags: new Map(),
  wrapper: undefined,
  failure: undefined,
  step: undefined,
  undercut: undefined,
};

/** Beyond this many states at one point, what is known about flags is given up. */
const MAX_STATES = 48;

export function isOpen({ status }: State): boolean {
  return status === "open" || status === "handed";
}

/** Whether two states differ in nothing but their history. */
export function areAlike(a: State, b: State): boolean {
  if (a === b) return true;
  if (a.status !== b.status || a.wrapper?.start !== b.wrapper?.start) return false;
  if (!a.failure !== !b.failure || !a.undercut !== !b.undercut) return false;
  return haveSameEntries(a.holders, b.holders) && haveSameEntries(a.flags, b.flags);
}

function haveSameEntries<Key, Value>(a: ReadonlyMap<Key, Value>, b: ReadonlyMap<Key, Value>): boolean {
  if (a === b || a.size !== b.size) return a === b;
  if (a.size > 0) for (const key of a.keys()) if (a.get(key) !== b.get(key)) return false;
  return true;
}

export function hasAlike(states: readonly State[], state: State): boolean {
  return states.some((other) => areAlike(other, state));
}

/** One state for each that differs in more than its history. */
export function distinct(states: State[]): State[] {
  if (states.length < 2) return states;
  const kept: State[] = [];
  for (const state of states) {
    const index = kept.findIndex((other) => areAlike(other, state));
    kept.push(index < 0 ? state : kept.splice(index, 1)[0]!);
  }
  const isTooMany = kept.length > MAX_STATES && kept.some(({ flags }) => flags.size > 0);
  return isTooMany ? distinct(kept.map((state) => ({ ...state, flags: UNOPENED.flags }))) : kept;
}

/** The map with one entry set, or removed if the value is undefined. */
export function withEntry<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  key: Key,
  value: Value | undefined,
): ReadonlyMap<Key, Value> {
  if (map.get(key) === value) return map;
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}
