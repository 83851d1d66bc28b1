// Reads ordinary Java into the tree that the grammar would give, many times faster. It declines whatever is malformed
// or unusual, so the grammar alone decides what is an error.
import type { Span } from "../base-node.js";
import type { FlatTree } from "../flat-tree.js";
import { Field, Kind } from "../generated/codes.js";
import type { Outline } from "../outline.js";
import { isName, TokenType as T } from "../token-types.js";
import { modifiers } from "./annotations.js";
import { accept, begin, close, expect, finish, peek, take, token, written } from "./cursor.js";
import { atClass, classDeclaration } from "./declarations.js";
import { decline, DECLINED } from "./declining.js";
import { tokenize } from "./lexer.js";
import { block } from "./statements.js";
import { qualifiedName } from "./types.js";

/** A file with its bodies postponed. The next call overwrites the result. */
export function parseSkeletonQuickly(outline: Outline): FlatTree | undefined {
  return attempt(outline, { start: 0, end: outline.text.length }, outline.bodies, program);
}

/** The next call overwrites the result. */
export function parseBodyQuickly(outline: Outline, body: Span, kind: Kind): FlatTree | undefined {
  return attempt(outline, body, [], () => block(Field.None, kind));
}

function attempt(outline: Outline, span: Span, postponed: readonly Span[], rule: () => void): FlatTree | undefined {
  try {
    tokenize(outline, span, postponed);
    begin();
    rule();
    return finish();
  } catch (error) {
    // The grammar needs no stack for a long chain of `else if`.
    if (error === DECLINED || error instanceof RangeError) return undefined;
    throw error;
  }
}

function program(): void {
  if (token === T.End) decline();
  while (peek(0) !== T.End) {
    const first = written;
    if (token === T.package || token === T.import) header(first);
    else if (!accept(T[";"])) {
      modifiers();
      if (!atClass()) decline();
      classDeclaration(first);
    }
  }
  close(Kind.Program, 0);
}

function header(first: number): void {
  const isImport = token === T.import;
  take();
  const isModule = isImport && token === T.module && isName(peek(1));
  if (isModule || (isImport && token === T.static)) take();
  qualifiedName();
  if (isImport && !isModule && accept(T["."])) {
    if (token !== T["*"]) decline();
    take(Kind.Asterisk);
  }
  expect(T[";"]);
  close(isImport ? Kind.ImportDeclaration : Kind.PackageDeclaration, first);
}
