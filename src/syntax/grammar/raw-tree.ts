import type { Tree } from "web-tree-sitter";
import { Tag, Word, type FlatTree } from "../flat-tree.js";
import { Field, Kind } from "../generated/codes.js";
import { KIND_OF_SYMBOL, LEAF_KINDS } from "../generated/shapes.js";

/** A node as the grammar gives it, which can still be mended. */
export interface RawNode {
  kind: string;
  readonly start: number;
  readonly end: number;
  parent: RawNode | undefined;
  field: string | undefined;
  readonly parts: RawNode[];
  /** The text of a keyword, an operator or punctuation. */
  readonly spelling?: string;
  isPostponed?: boolean;
}

/** All nodes of an error-free tree, parents first. `place` maps an offset in the parsed string to one in the file. */
export function rawNodesOf(tree: Tree, place: (offset: number) => number): RawNode[] {
  const nodes: RawNode[] = [];
  const cursor = tree.walk();
  try {
    for (let parent: RawNode | undefined; ;) {
      const { nodeType, nodeIsNamed, startIndex, endIndex } = cursor;
      const kind = (nodeIsNamed && KIND_OF_SYMBOL[nodeType]) || "Token";
      const node: RawNode = {
        kind,
        start: place(startIndex),
        end: place(endIndex),
        parent,
        parts: [],
        field: fieldNamed(cursor.currentFieldName),
        spelling: nodeIsNamed ? undefined : nodeType,
      };
      nodes.push(node);
      parent?.parts.push(node);
      if (kind !== "Token" && !LEAF_KINDS.includes(kind) && cursor.gotoFirstChild()) parent = node;
      else for (; !cursor.gotoNextSibling(); parent = parent!.parent) if (!cursor.gotoParent()) return nodes;
    }
  } finally {
    cursor.delete();
  }
}

function fieldNamed(name: string | null): string | undefined {
  return name === "constructor" ? "keyword" : name?.replace(/_(.)/g, (_, next: string) => next.toUpperCase());
}

export function flatten(root: RawNode): FlatTree {
  const words: number[] = [];
  // A long chain of `+` is a deep tree, so the nodes above wait here and not on the call stack.
  const pending: [node: RawNode, first?: number][] = [[root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, first] = next;
    if (first === undefined && !node.isPostponed) {
      pending.push([node, words.length]);
      for (const part of node.parts.toReversed()) pending.push([part]);
      continue;
    }
    const at = words.length;
    const field = Field[node.field as keyof typeof Field] ?? Field.None;
    words[at] =
      Kind[node.kind as keyof typeof Kind] | (field << Tag.FieldShift) | (node.isPostponed ? Tag.Postponed : 0);
    words[at + Word.Start] = node.start;
    words[at + Word.End] = node.end;
    words[at + Word.First] = first ?? at;
  }
  return Int32Array.from(words);
}
