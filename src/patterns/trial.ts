import { encloses } from "../edits/edit.js";
import type { FlowQuestions } from "../semantics/flow/flow-questions.js";
import type { ResourceQuestions } from "../semantics/resources/resource-questions.js";
import type { TypeQuestions } from "../semantics/type-questions.js";
import { parse, walk, type Node, type ParsedSource, type Source, type Span } from "../syntax/index.js";
import { isCopy } from "./pieces.js";
import type { Replacement } from "./replacement.js";

/** The questions about one version of a file. */
export interface Analysis {
  readonly target: number;
  readonly types: TypeQuestions;
  readonly flow: FlowQuestions;
  readonly resources: ResourceQuestions;
}

/** A stretch of the old text, and how far it has moved. */
interface Move extends Span {
  readonly shift: number;
}

/** The file with one replacement made, to ask of it what a compiler would. Throws if it does not parse. */
export class Trial {
  readonly after: Analysis;
  /** Where the replacement stands in the new text. */
  readonly span: Span;
  /** The outermost nodes of the replacement. */
  readonly roots: readonly Node[];
  /** The nodes that the rewrite itself wrote, as opposed to those that it copied. */
  readonly written: readonly Node[];
  private readonly source: ParsedSource;
  private readonly moves: Move[] = [];

  constructor(
    original: Source,
    readonly before: Analysis,
    readonly replacement: Replacement,
    analyse: (source: ParsedSource) => Analysis,
  ) {
    const { target, pieces } = replacement;
    let text = "";
    const copy = ({ start, end }: Span): void => {
      this.moves.push({ start, end, shift: text.length - start });
      text += original.text.slice(start, end);
    };
    copy({ start: 0, end: target.start });
    for (const piece of pieces) {
      if (isCopy(piece)) copy(piece);
      else text += typeof piece === "string" ? piece : piece.className;
    }
    this.span = { start: target.start, end: text.length };
    copy({ start: target.end, end: original.text.length });
    this.source = parse(text, (body) => body.start <= this.span.end && this.span.start <= body.end);
    this.after = analyse(this.source);
    this.roots = this.findRoots();
    this.written = this.findWritten();
  }

  /** What became of a node outside the match or in a capture: none if it was dropped, several if it was repeated. */
  copiesOf<Old extends Node>(node: Old): Old[] {
    const moves = this.moves.filter((move) => encloses(move, node));
    return moves.flatMap(({ shift }) => this.nodeAt(node, node.start + shift, node.end + shift) ?? []);
  }

  /** What became of a node around the match. */
  enclosing<Old extends Node>(node: Old): Old | undefined {
    return this.nodeAt(node, node.start, node.end + this.span.end - this.replacement.target.end);
  }

  private nodeAt<Old extends Node>(like: Old, start: number, end: number): Old | undefined {
    let found: Node | undefined;
    for (
      let node: Node | undefined = this.source.root;
      node;
      node = (node.children as readonly Node[]).find((child) => child.contains({ start, end }))
    )
      if (node.kind === like.kind && node.end === end && node.start <= start) found = node;
    return found as Old | undefined;
  }

  private findRoots(): Node[] {
    const roots: Node[] = [];
    walk(this.source.root, (node) => {
      if (node.end <= this.span.start || this.span.end <= node.start) return false;
      const isInside = encloses(this.span, node);
      if (isInside) roots.push(node);
      return !isInside;
    });
    return roots;
  }

  private findWritten(): Node[] {
    const isCopied = (node: Node): boolean =>
      this.moves.some(({ start, end, shift }) => start + shift <= node.start && node.end <= end + shift);
    const written: Node[] = [];
    for (const root of this.roots) walk(root, (node) => !isCopied(node) && written.push(node) > 0);
    return written;
  }
}
