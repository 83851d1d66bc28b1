import { Kind } from "./generated/codes.js";
import { MEMBERS } from "./generated/shapes.js";

/** By `Kind`. These are the very strings that the code compares with, so a comparison reads no characters. */
export const KIND_NAMES: readonly string[] = ["Token", ...Object.keys(MEMBERS)];

/** By `Kind`, 1 for those that belong to it. */
export type KindSet = Uint8Array;

const known = new Map<string | readonly string[], KindSet>();

/** A typed array is dear to make, so each set is made once. */
export function kindSet(kinds: readonly string[]): KindSet {
  const key = kinds === KIND_NAMES ? kinds : kinds.length === 1 ? kinds[0]! : kinds.join();
  let set = known.get(key);
  if (!set) {
    known.set(key, (set = new Uint8Array(KIND_NAMES.length)));
    for (const kind of kinds) set[Kind[kind as keyof typeof Kind]] = 1;
  }
  return set;
}
