import type { CodePart, Comment, Edit, Node, Source, Span, Statement } from "javalift";
import {} from "../spans.js";
import { commentsEndingLine } from "../line-comments.js";

export type Switch = Node<"SwitchStatement" | "SwitchExpression">;

/** One label of a switch to be written, such as `"a"`, `String s when s.isEmpty()`, `null` or `default`. */
export interface Label {
  readonly code: CodePart;
  /** The comments that end its line. */
  readonly comments?: readonly Comment[];
}

/** The code that an arm runs. */
export interface Body {
  readonly statements: readonly Statement[];
  /** The comments before the first statement and after the last. */
  readonly comments: readonly Comment[];
  /** Made inside the statements. */
  readonly edits?: readonly Edit[];
  /** Declarations that go before the statements. */
  readonly locals?: readonly CodePart[];
  /** In a switch expression, the result that is all there is to the one statement. */
  readonly value?: Span;
}

export interface Arm {
  /** The comments above its first label. */
  readonly heading: readonly Comment[];
  readonly labels: readonly Label[];
  readonly body: Body;
  readonly followsBlankLine?: boolean;
}

export const EMPTY_BODY: Body = { statements: [], comments: [] };
export const DEFAULT: Label = { code: "default" };

export function openingComments(node: Switch): Comment[] {
  return commentsEndingLine(node.body.start + 1, node.source);
}

/** The statements with those comments of a region that lie outside them. */
export function bodyOf(statements: readonly Statement[], region: Span, source: Source): Body {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return { statements, comments: source.commentsIn(region) };
  const before = source.commentsIn({ start: region.start, end: first.start });
  return { statements, comments: [...before, ...source.commentsIn({ start: last.end, end: region.end })] };
}
