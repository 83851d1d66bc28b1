import type { Source, Span } from "./base-node.js";
import { rootOf, Tag, Word, type FlatTree } from "./flat-tree.js";
import { Field, Kind } from "./generated/codes.js";
import { KIND_NAMES, kindSet, type KindSet } from "./kind-sets.js";
import { defineMembers } from "./node-members.js";
import { sharedName } from "./shared-names.js";
import { SPELLINGS } from "./token-types.js";
import { decodeEscapes } from "./unicode-escapes.js";

export interface NodeOwner extends Source {
  readonly hasEscapes: boolean;
  /** The tree of a body that was left out of the first parse. */
  treeOfBody(start: number, kind: Kind): FlatTree;
}

const NONE: readonly TreeNode[] = [];
const SPELLED_OUT = kindSet(["Token", "Identifier", "TypeIdentifier", "Modifier", "PrimitiveType", "VoidType"]);

/**
 * The one class behind every node type and token: a single shape keeps the hot paths monomorphic. A node's children,
 * and then its tokens, are made when they are first asked for.
 */
export class TreeNode {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly tag: number;
  private knownChildren: readonly TreeNode[] | undefined = undefined;
  private knownParts: readonly TreeNode[] | undefined = undefined;
  private knownText: string | undefined = undefined;

  constructor(
    private tree: FlatTree,
    private address: number,
    readonly parent: TreeNode | undefined,
    readonly source: NodeOwner,
  ) {
    this.tag = tree[address]!;
    this.kind = KIND_NAMES[this.tag & Tag.KindMask]!;
    this.start = tree[address + Word.Start]!;
    this.end = tree[address + Word.End]!;
  }

  get children(): readonly TreeNode[] {
    return this.knownChildren ?? (this.knownChildren = this.makeChildren());
  }

  get parts(): readonly TreeNode[] {
    return this.knownParts ?? (this.knownParts = this.makeParts());
  }

  get text(): string {
    return this.knownText ?? (this.knownText = SPELLINGS[(this.tag >> Tag.TokenShift) & 0xff] ?? this.readText());
  }

  is(...kinds: string[]): boolean {
    const { kind } = this;
    for (let i = 0; i < kinds.length; i++) if (kinds[i] === kind) return true;
    return false;
  }

  child(...kinds: string[]): TreeNode | undefined {
    const { children } = this;
    for (let i = 0; i < children.length; i++)
      for (let k = 0; k < kinds.length; k++) if (kinds[k] === children[i]!.kind) return children[i];
    return undefined;
  }

  closest(...kinds: string[]): TreeNode | undefined {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent)
      for (let k = 0; k < kinds.length; k++) if (kinds[k] === ancestor.kind) return ancestor;
    return undefined;
  }

  find(...kinds: string[]): TreeNode[] {
    const found: TreeNode[] = [];
    this.visit(kindSet(kinds.length > 0 ? kinds : KIND_NAMES), (node) => void found.push(node));
    return found;
  }

  token(text: string): TreeNode | undefined {
    return this.parts.find((part) => part.kind === "Token" && part.text === text);
  }

  contains(span: Span): boolean {
    return this.start <= span.start && span.end <= this.end;
  }

  hasModifier(modifier: string): boolean {
    return (
      this.child("Modifiers")?.children.some((part) => part.kind === "Modifier" && part.text === modifier) ?? false
    );
  }

  /**
   * Visits this node and those below it, if they are of the wanted kinds, parents first. Where `enter` returns false,
   * the node's children are left out, as are the postponed bodies whose start `entersBody` refuses. Only the nodes on
   * the way to a wanted one are made.
   */
  visit(wanted: KindSet, enter: (node: TreeNode) => boolean | void, entersBody?: (start: number) => boolean): void {
    if (this.tag & Tag.Postponed) this.loadBody();
    const { tree, address: last } = this;
    const pending: TreeNode[] = [this];
    let match = -1;
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.tag & Tag.Postponed && node !== this) {
        if (entersBody?.(node.start) ?? true) node.visit(wanted, enter);
        continue;
      }
      const first = tree[node.address + Word.First]!;
      if (match < first) match = nextMatch(tree, first, last, wanted, entersBody);
      if (match > node.address) continue;
      if ((wanted[node.tag & Tag.KindMask] && enter(node) === false) || match === node.address) continue;
      const { children } = node;
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!);
    }
  }

  /** The names in its fields `name` and `declarator`, read without making a node. */
  ownNames(): string[] {
    const { tree, address } = this;
    const names: string[] = [];
    const first = tree[address + Word.First]!;
    for (let part = address - Word.Count; part >= first; part = tree[part + Word.First]! - Word.Count) {
      const field = (tree[part]! >> Tag.FieldShift) & 0xff;
      if (field !== Field.name && field !== Field.declarator) continue;
      const name = tree[part + Word.First]!;
      names.push(this.spelling(tree[name + Word.Start]!, tree[name + Word.End]!));
    }
    return names.length > 1 ? names.reverse() : names;
  }

  /** The text of its operator, which stands just before its last part. */
  ownOperator(): string {
    const { tree } = this;
    const operator = tree[this.address - Word.Count + Word.First]! - Word.Count;
    const spelling = SPELLINGS[(tree[operator]! >> Tag.TokenShift) & 0xff];
    return spelling ?? this.parts.at(-2)!.text;
  }

  /** See `passingCopy`. */
  copy(): TreeNode {
    return new TreeNode(this.tree, this.address, this.parent, this.source);
  }

  /** See `passingChildren`. */
  copiesOfChildren(wanted: KindSet): TreeNode[] {
    const { tree, address } = this;
    const first = tree[address + Word.First]!;
    const copies: TreeNode[] = [];
    for (let part = address - Word.Count; part >= first; part = tree[part + Word.First]! - Word.Count)
      if (wanted[tree[part]! & Tag.KindMask]) copies.push(new TreeNode(tree, part, this, this.source));
    return copies.length > 1 ? copies.reverse() : copies;
  }

  private loadBody(): void {
    this.tree = this.source.treeOfBody(this.start, this.tag & Tag.KindMask);
    this.address = rootOf(this.tree);
  }

  private makeChildren(): readonly TreeNode[] {
    if (this.tag & Tag.Postponed) this.loadBody();
    const { tree, address } = this;
    const first = tree[address + Word.First]!;
    let count = 0;
    for (let part = address - Word.Count; part >= first; part = tree[part + Word.First]! - Word.Count)
      if ((tree[part]! & Tag.KindMask) !== Kind.Token) count++;
    if (count === 0) return NONE;
    const children = new Array<TreeNode>(count);
    for (let part = address - Word.Count; count > 0; part = tree[part + Word.First]! - Word.Count)
      if ((tree[part]! & Tag.KindMask) !== Kind.Token) children[--count] = new TreeNode(tree, part, this, this.source);
    return children;
  }

  private makeParts(): readonly TreeNode[] {
    const { children } = this;
    const { tree, address } = this;
    const first = tree[address + Word.First]!;
    if (first === address) return NONE;
    const parts: TreeNode[] = [];
    let left = children.length;
    for (let part = address - Word.Count; part >= first; part = tree[part + Word.First]! - Word.Count) {
      const isToken = (tree[part]! & Tag.KindMask) === Kind.Token;
      parts.push(isToken ? new TreeNode(tree, part, this, this.source) : children[--left]!);
    }
    return parts.reverse();
  }

  private readText(): string {
    const { source, start, end } = this;
    return SPELLED_OUT[this.tag & Tag.KindMask] ? this.spelling(start, end) : source.text.slice(start, end);
  }

  private spelling(start: number, end: number): string {
    const { source } = this;
    const name = sharedName(source.text, start, end);
    return source.hasEscapes && name.includes("\\") ? decodeEscapes(name) : name;
  }
}

/** The first node from `first` on that is wanted or may hide one; past `last` if there is none. */
function nextMatch(
  tree: FlatTree,
  first: number,
  last: number,
  wanted: KindSet,
  entersBody: ((start: number) => boolean) | undefined,
): number {
  let node = first;
  for (; node <= last; node += Word.Count) {
    const tag = tree[node]!;
    if (tag & Tag.Postponed ? (entersBody?.(tree[node + Word.Start]!) ?? true) : wanted[tag & Tag.KindMask]) break;
  }
  return node;
}

defineMembers(TreeNode.prototype);
