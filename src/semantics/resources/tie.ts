/**
 * How a value stands to the resource. Closing it closes the resource if it is `itself`, a `wrapper`, or a `twin` such
 * as a socket's stream. A `view`, such as an iterator, only works while the resource is open. An `element` may be one:
 * it was given as an `Object`, as a large object or a cursor is by `getObject`.
 */
export type Tie = (typeof TIES)[number];

const TIES = ["itself", "wrapper", "twin", "view", "element"] as const;

export function looser(a: Tie, b: Tie): Tie {
  return TIES[Math.max(TIES.indexOf(a), TIES.indexOf(b))]!;
}

/** Whether closing the value leaves the resource open. */
export function isDependent(tie: Tie): boolean {
  return tie === "view" || tie === "element";
}
