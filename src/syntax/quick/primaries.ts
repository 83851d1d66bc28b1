// Literals, names, calls and creations, and what may be selected from them (JLS 15.8 to 15.13).
import { Field, Kind } from "../generated/codes.js";
import { isName, TokenType as T } from "../token-types.js";
import { accept, close, expect, label, parenthesizedList, peek, take, token, written } from "./cursor.js";
import { classBody } from "./declarations.js";
import { decline } from "./declining.js";
import { expression, parenthesized } from "./expressions.js";
import { atTypeInExpression } from "./lookahead.js";
import { dimensions, elementType, name, type, typeArguments } from "./types.js";
import { initializer } from "./variables.js";

export function primary(): void {
  const first = written;
  head(first);
  for (;;) {
    if (token === T["."]) selection(first);
    else if (token === T["["]) arrayAccess(first);
    else return token === T["::"] ? methodReference(first) : undefined;
  }
}

function head(first: number): void {
  if (isName(token) && peek(1) === T["("]) return call(first);
  if (isName(token) && !atTypeInExpression()) return take(Kind.Identifier);
  switch (token) {
    case T.Integer:
      return take(Kind.IntegerLiteral);
    case T.String:
      return take(Kind.StringLiteral);
    case T["("]:
      return parenthesized();
    case T.null:
      return take(Kind.NullLiteral);
    case T.new:
      return creation(first);
    case T.this:
      return take(Kind.This);
    case T.true:
    case T.false:
      return take(Kind.BooleanLiteral);
    case T.Character:
      return take(Kind.CharacterLiteral);
    case T.FloatingPoint:
      return take(Kind.FloatingPointLiteral);
    case T.super:
      if (peek(1) !== T["::"] && !(peek(1) === T["."] && isName(peek(2)))) decline();
      return take(Kind.Super);
    default:
      type();
      if (peek(0) === T["::"]) return;
      expect(T["."]);
      expect(T.class);
      return close(Kind.ClassLiteral, first);
  }
}

/** A dot and what follows it. */
function selection(first: number): void {
  if (peek(1) === T.new) {
    take();
    return creation(first);
  }
  label(Field.object);
  take();
  if (token === T.super) {
    take(Kind.Super);
    expect(T["."]);
  } else if (token === T.this) {
    take(Kind.This, Field.field);
    return close(Kind.FieldAccess, first);
  }
  if (peek(0) === T["<"]) typeArguments(Field.typeArguments);
  else if (peek(1) !== T["("]) {
    name(Field.field);
    return close(Kind.FieldAccess, first);
  }
  call(first);
}

function call(first: number): void {
  name(Field.name);
  argumentList();
  close(Kind.MethodInvocation, first);
}

export function argumentList(): void {
  const first = written;
  parenthesizedList(expression);
  close(Kind.ArgumentList, first, Field.arguments);
}

function arrayAccess(first: number): void {
  label(Field.array);
  take();
  expression(Field.index);
  expect(T["]"]);
  close(Kind.ArrayAccess, first);
}

function methodReference(first: number): void {
  take();
  if (token === T["<"]) typeArguments();
  if (!accept(T.new)) name();
  close(Kind.MethodReference, first);
}

function creation(first: number): void {
  const isQualified = written > first;
  take();
  elementType();
  label(Field.type);
  if (token === T["["] && !isQualified) return arrayCreation(first);
  argumentList();
  if (token === T["{"]) classBody(Field.None);
  close(Kind.ObjectCreationExpression, first);
}

function arrayCreation(first: number): void {
  const hasLength = peek(1) !== T["]"];
  while (token === T["["] && peek(1) !== T["]"]) {
    const length = written;
    take();
    expression();
    expect(T["]"]);
    close(Kind.DimensionsExpr, length, Field.dimensions);
  }
  dimensions();
  if (!hasLength) {
    if (token !== T["{"]) decline();
    initializer();
    label(Field.value);
  }
  close(Kind.ArrayCreationExpression, first);
}
