// JLS 14.30.
import { Field, Kind } from "../generated/codes.js";
import { isName, TokenType as T } from "../token-types.js";
import { modifiers } from "./annotations.js";
import { close, parenthesizedList, peek, take, token, written } from "./cursor.js";
import { decline } from "./declining.js";
import { parameterName } from "./expressions.js";
import { tokenAfterType } from "./lookahead.js";
import { name, type } from "./types.js";

export function instanceofTarget(): void {
  if (atRecordPattern()) return recordPattern(Field.pattern);
  const isFinal = token === T.final;
  if (isFinal) modifiers();
  type(Field.right);
  if (isFinal || isName(token) || token === T._) parameterName(Field.name);
}

export function casePattern(): void {
  const first = written;
  if (atRecordPattern()) recordPattern(Field.None);
  else typePattern(Kind.TypePattern);
  close(Kind.Pattern, first);
}

export function atRecordPattern(): boolean {
  return tokenAfterType() === T["("];
}

function typePattern(kind: Kind): void {
  const first = written;
  if (token === T.final) modifiers();
  type();
  if (token === T.when) decline();
  parameterName(Field.None);
  close(kind, first);
}

function recordPattern(field: Field): void {
  const first = written;
  if (peek(1) === T["("]) name();
  else type();
  const body = written;
  parenthesizedList(component);
  close(Kind.RecordPatternBody, body);
  close(Kind.RecordPattern, first, field);
}

function component(): void {
  if (token !== T._) return atRecordPattern() ? recordPattern(Field.None) : typePattern(Kind.RecordPatternComponent);
  const first = written;
  take(Kind.UnderscorePattern);
  close(Kind.RecordPatternComponent, first);
}
