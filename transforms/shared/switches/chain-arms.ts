import type { CodePart, Comment, Edit, Source, Span, Statement } from "javalift";
import { commentsEndingLine } from "../line-comments.js";
import { encloses, isOneLine } from "../spans.js";
import { statementsOf } from "../statement-order.js";
import { bodyOf, type Arm, type Body, type Label } from "./arm.js";

/** A branch of an `if` chain with the labels that it gets. */
export interface Branch {
  readonly statement: Statement;
  /** Undefined for the last `else`. */
  readonly condition?: Span;
  /** `from` is the code that a label stands for; `copies` is the code that it repeats, comments included. */
  readonly labels: readonly { readonly code: CodePart; readonly from?: Span; readonly copies?: readonly Span[] }[];
  readonly edits?: readonly Edit[];
  /** The code that becomes the selector, with its comments. */
  readonly selector?: Span;
}

/** Turns branches into arms and gives each comment of the chain to the arm it speaks of. `span` is all they replace. */
export function armsOf(branches: readonly Branch[], chain: Span, source: Source): { arms: Arm[]; span: Span } {
  let end = chain.start;
  const arms = branches.map((branch, index): Arm => {
    const { statement, condition } = branch;
    const isBlock = statement.kind === "Block";
    const headEnd = isBlock ? statement.start + 1 : (condition?.end ?? statement.start);
    const bodyStart = commentsEndingLine(headEnd, source).at(-1)?.end ?? headEnd;
    const heading = source.commentsIn({ start: end, end: condition?.start ?? headEnd });
    const labels = labelsWith(source.commentsIn({ start: condition?.start ?? headEnd, end: bodyStart }), branch);

    // A comment after the chain's last brace speaks of the whole statement, and stays there.
    const isLast = index === branches.length - 1;
    const isClosing = isLast && (isBlock ? !isOneLine(statement, source) : statement.kind === "IfStatement");
    end = (isClosing ? undefined : commentsEndingLine(statement.end, source).at(-1)?.end) ?? statement.end;
    // The braces of `else { if … }` close after the last branch.
    if (isLast && statement.end < chain.end) end = chain.end;
    return { heading, labels, body: editedBody(branch, { start: bodyStart, end }, source) };
  });
  return { arms, span: { start: chain.start, end } };
}

function labelsWith(comments: readonly Comment[], { labels, selector }: Branch): Label[] {
  const isCopied = (comment: Comment): boolean =>
    (selector !== undefined && encloses(selector, comment)) ||
    labels.some(({ copies }) => copies?.some((copy) => encloses(copy, comment)));
  const ownerOf = (comment: Comment): number =>
    Math.max(
      0,
      labels.findLastIndex(({ from }) => !from || from.start < comment.start),
    );
  const loose = comments.filter((comment) => !isCopied(comment));
  return labels.map(({ code }, index) => ({ code, comments: loose.filter((comment) => ownerOf(comment) === index) }));
}

/** A first statement that an edit removes is left out, so that a lone one after it needs no block. */
function editedBody({ statement, edits = [] }: Branch, region: Span, source: Source): Body {
  const statements = statementsOf(statement);
  const removal = edits.find(({ target }) => target === statements[0]);
  const body = bodyOf(statements.slice(removal ? 1 : 0), region, source);
  return { statements: body.statements, comments: body.comments, edits: edits.filter((edit) => edit !== removal) };
}
