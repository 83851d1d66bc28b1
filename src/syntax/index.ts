export type { Comment, Node, NodeKind, Position, Source, Span, Token } from "./base-node.js";
export type { Expression, Literal, Statement, TypeNode } from "./generated/nodes.js";
export { Char, isWordPart } from "./characters.js";
export { detached } from "./detached.js";
export { kindSet, type KindSet } from "./kind-sets.js";
export { LineMap } from "./line-map.js";
export {
  isCall,
  isExpression,
  isNodeKind,
  isStatement,
  isStatementExpression,
  nodeAt,
  sameCode,
  walk,
  walkKinds,
  withoutParentheses,
} from "./navigation.js";
export {
  declaresVariable,
  expressionKinds,
  isOfKind,
  memberNameOf,
  namesDeclaredBy,
  statementKinds,
} from "./navigation.js";
export { Outline, type Body } from "./outline.js";
export { checkSyntax, parse, type ParsedSource } from "./parsed-source.js";
export { passingChildren, passingCopy } from "./passing-nodes.js";
export { lastIndexAtMost } from "./sorted-search.js";
export { JavaSyntaxError } from "./syntax-error.js";
export { decodeEscapes } from "./unicode-escapes.js";
export { WordSearch } from "./word-search.js";
