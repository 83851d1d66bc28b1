import { detached } from "./detached.js";

const SLOTS = 1 << 15;
const names = new Array<string>(SLOTS).fill("");

/**
 * A name in a text, mostly as the same string each time: a Map then need not hash it again. Unlike a slice, it does not
 * keep the whole text in memory.
 */
export function sharedName(text: string, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const known = names[slot]!;
  let same = known.length === end - start ? 0 : -1;
  while (same >= 0 && same < known.length)
    same = known.charCodeAt(same) === text.charCodeAt(start + same) ? same + 1 : -1;
  return same >= 0 ? known : (names[slot] = detached(text.slice(start, end)));
}
