/**
 * A tree as numbers, each node after its parts. Most nodes of a run are never looked at, and so never become objects.
 * A node is known by the index of its first word.
 */
export type FlatTree = Int32Array;

/** The words of one node. */
export enum Word {
  /** Its `Kind`, combined with the members of `Tag`. */
  Tag,
  Start,
  End,
  /** The first node of its subtree; for a leaf, the node itself. */
  First,
  Count,
}

export enum Tag {
  KindMask = 0xff,
  /** A leaf that is a keyword or punctuation has its `TokenType` here. */
  TokenShift = 8,
  /** The `Field` under which its parent has it. */
  FieldShift = 16,
  /** A body whose statements were left out. */
  Postponed = 1 << 24,
}

const SLAB_WORDS = 1 << 15;
let slab = new Int32Array(0);
let used = 0;

/** A copy that shares its memory with others, as suits many small trees that go at about the same time. */
export function pooledCopy(tree: FlatTree): FlatTree {
  if (tree.length > SLAB_WORDS / 4) return tree.slice();
  if (used + tree.length > slab.length) [slab, used] = [new Int32Array(SLAB_WORDS), 0];
  slab.set(tree, used);
  return slab.subarray(used, (used += tree.length));
}

export function rootOf(tree: FlatTree): number {
  return tree.length - Word.Count;
}
