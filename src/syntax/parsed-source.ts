import type { Comment, Node, Position, Source, Span } from "./base-node.js";
import { pooledCopy, rootOf, Tag, Word, type FlatTree } from "./flat-tree.js";
import type { Kind } from "./generated/codes.js";
import { parseBody, parseSkeleton } from "./grammar/index.js";
import { LineMap } from "./line-map.js";
import { Outline, type Body } from "./outline.js";
import { parseBodyQuickly, parseSkeletonQuickly } from "./quick/index.js";
import { lastIndexAtMost } from "./sorted-search.js";
import { JavaSyntaxError } from "./syntax-error.js";
import { TreeNode, type NodeOwner } from "./tree-node.js";

/**
 * Parses a file, or throws a JavaSyntaxError. A body for which `isNeeded` says no is parsed when its statements are
 * first asked for, and throws only then if it is malformed.
 */
export function parse(input: string | Outline, isNeeded: (body: Body) => boolean = () => true): ParsedSource {
  const outline = typeof input === "string" ? new Outline(input) : input;
  if (outline.fault) throw new JavaSyntaxError(outline.fault.message, outline.text, outline.fault.offset);
  const skeleton = parseSkeletonQuickly(outline)?.slice() ?? parseSkeleton(outline, outline.bodies);
  skeleton[rootOf(skeleton) + Word.Start] = 0;
  skeleton[rootOf(skeleton) + Word.End] = outline.text.length;
  const source = new ParsedSource(outline, skeleton);
  if (outline.bodies.some(isNeeded)) source.parseBodies(isNeeded);
  return source;
}

/** Throws a JavaSyntaxError if the file is malformed. */
export function checkSyntax(outline: Outline): void {
  parse(outline, () => false).checkPostponedBodies();
}

export class ParsedSource implements NodeOwner {
  readonly text: string;
  readonly hasEscapes: boolean;
  readonly root: Node<"Program">;
  /** By their starts, the bodies that have been parsed. */
  private readonly bodyTrees = new Map<number, FlatTree>();
  private readonly derivations = new Map<unknown, unknown>();
  private lines: LineMap | undefined = undefined;

  constructor(
    readonly outline: Outline,
    private readonly skeleton: FlatTree,
  ) {
    this.text = outline.text;
    this.hasEscapes = outline.hasEscapes;
    this.root = new TreeNode(skeleton, rootOf(skeleton), undefined, this) as unknown as Node<"Program">;
  }

  /** The same file with nodes of its own. What is made of a copy goes when the copy does. */
  copy(): ParsedSource {
    return new ParsedSource(this.outline, this.skeleton);
  }

  parseBodies(isNeeded: (body: Body) => boolean): void {
    this.forEachPostponed((body, kind) => isNeeded(body) && this.treeOfBody(body.start, kind));
  }

  commentsIn(span: Span): Comment[] {
    const { commentStarts, commentEnds } = this.outline;
    const comments: Comment[] = [];
    for (let i = lastIndexAtMost(commentStarts, span.start - 1) + 1; commentEnds[i]! <= span.end; i++) {
      const [start, end] = [commentStarts[i]!, commentEnds[i]!];
      const text = this.text.slice(start, end);
      comments.push({ kind: text.startsWith("/*") ? "BlockComment" : "LineComment", start, end, text });
    }
    return comments;
  }

  positionOf(offset: number): Position {
    return (this.lines ??= new LineMap(this.text)).positionOf(offset);
  }

  derived<Value>(derive: (source: Source) => Value): Value {
    if (!this.derivations.has(derive)) this.derivations.set(derive, derive(this));
    return this.derivations.get(derive) as Value;
  }

  /** Throws a JavaSyntaxError if a body that nothing has asked for is malformed. */
  checkPostponedBodies(): void {
    this.forEachPostponed((body, kind) => {
      if (!this.bodyTrees.has(body.start) && !parseBodyQuickly(this.outline, body, kind))
        parseBody(this.outline, body, kind);
    });
  }

  treeOfBody(start: number, kind: Kind): FlatTree {
    let tree = this.bodyTrees.get(start);
    if (!tree) {
      const { outline } = this;
      const body = outline.bodyAt(start)!;
      const quick = parseBodyQuickly(outline, body, kind);
      this.bodyTrees.set(start, (tree = quick ? pooledCopy(quick) : parseBody(outline, body, kind)));
    }
    return tree;
  }

  private forEachPostponed(visit: (body: Body, kind: Kind) => void): void {
    const { skeleton } = this;
    for (let node = 0, count = 0; node < skeleton.length; node += Word.Count)
      if (skeleton[node]! & Tag.Postponed) visit(this.outline.bodies[count++]!, skeleton[node]! & Tag.KindMask);
  }
}
