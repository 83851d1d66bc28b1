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

export function rootOf(tree: FlatTree): number {
  return tree.length - Word.Count;
}
