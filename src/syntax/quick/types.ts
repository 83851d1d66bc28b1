import { Field, Kind } from "../generated/codes.js";
import { isName, isPrimitive, TokenType as T } from "../token-types.js";
import { annotations } from "./annotations.js";
import { accept, close, expect, label, peek, take, takeClosingAngle, token, written } from "./cursor.js";
import { decline } from "./declining.js";

export function name(field = Field.None, kind = Kind.Identifier): void {
  if (!isName(token)) decline();
  take(kind, field);
}

/** The name of a package, an import or an annotation. */
export function qualifiedName(): void {
  const first = written;
  name();
  while (token === T["."] && isName(peek(1))) {
    label(Field.scope);
    take();
    name(Field.name);
    close(Kind.ScopedIdentifier, first);
  }
}

export function type(field = Field.None): void {
  const first = written;
  // The grammar makes an array of arrays of `int[][]`, but one array with two dimensions of `A[][]`.
  const pairsAtOnce = isPrimitive(token) ? 1 : Infinity;
  elementType();
  while (token === T["["]) {
    label(Field.element);
    dimensions(pairsAtOnce);
    close(Kind.ArrayType, first);
  }
  label(field);
}

/** A type without brackets. */
export function elementType(): void {
  if (isPrimitive(token)) return take(Kind.PrimitiveType);
  if (token === T.void) return take(Kind.VoidType);
  // Few contextual keywords may name a type (JLS 3.8).
  if (token !== T.Name) decline();
  const first = written;
  take(Kind.TypeIdentifier);
  for (;;) {
    if (peek(0) === T["<"]) {
      typeArguments();
      close(Kind.GenericType, first);
    }
    if (peek(0) !== T["."] || !isName(peek(1))) return;
    take();
    take(Kind.TypeIdentifier);
    close(Kind.ScopedTypeIdentifier, first);
  }
}

/** Takes any number of `[]`, up to a limit. */
export function dimensions(limit = Infinity): void {
  const first = written;
  for (let count = 0; count < limit && accept(T["["]); count++) expect(T["]"]);
  if (written > first) close(Kind.Dimensions, first, Field.dimensions);
}

export function typeArguments(field = Field.None): void {
  const first = written;
  expect(T["<"]);
  if (token !== T[">"])
    do typeArgument();
    while (accept(T[","]));
  takeClosingAngle();
  close(Kind.TypeArguments, first, field);
}

function typeArgument(): void {
  const first = written;
  if (!accept(T["?"])) return annotatedType();
  if (token === T.extends || token === T.super) {
    take(token === T.super ? Kind.Super : Kind.Token);
    annotatedType();
  }
  close(Kind.Wildcard, first);
}

export function annotatedType(): void {
  const first = written;
  annotations();
  const isAnnotated = written > first;
  type();
  if (isAnnotated) close(Kind.AnnotatedType, first);
}

export function typeList(separator: T): void {
  do annotatedType();
  while (accept(separator));
}

/** Takes them if there are any. */
export function typeParameters(): void {
  const first = written;
  if (!accept(T["<"])) return;
  do typeParameter();
  while (accept(T[","]));
  takeClosingAngle();
  close(Kind.TypeParameters, first, Field.typeParameters);
}

function typeParameter(): void {
  const first = written;
  annotations();
  name(Field.None, Kind.TypeIdentifier);
  const bound = written;
  if (accept(T.extends)) {
    typeList(T["&"]);
    close(Kind.TypeBound, bound);
  }
  close(Kind.TypeParameter, first);
}
