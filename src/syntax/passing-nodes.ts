// A node keeps its children once they are made. In a tree that lives long, they would burden the garbage collector.
// These functions read declarations through nodes that nothing keeps. Each call makes new ones, so identity is lost.
import type { Node, NodeKind } from "./base-node.js";
import { kindSet } from "./kind-sets.js";
import type { TreeNode } from "./tree-node.js";

/** The same code, with the same parent. What is made below the copy goes when it does. */
export function passingCopy<Copied extends Node>(node: Copied): Copied {
  return (node as unknown as TreeNode).copy() as unknown as Copied;
}

/** Makes a function that gives copies of a node's children of these kinds. It does not look into a postponed body. */
export function passingChildren<Kind extends NodeKind>(...kinds: Kind[]): (parent: Node) => Node<Kind>[] {
  const wanted = kindSet(kinds);
  return (parent) => (parent as unknown as TreeNode).copiesOfChildren(wanted) as unknown as Node<Kind>[];
}
