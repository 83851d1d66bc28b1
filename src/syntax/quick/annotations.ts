import { Field, Kind } from "../generated/codes.js";
import { isModifier, isName, TokenType as T } from "../token-types.js";
import { accept, close, expect, label, peek, take, takeJoined, token, written } from "./cursor.js";
import { expression } from "./expressions.js";
import { name, qualifiedName } from "./types.js";

/** Takes any modifiers and annotations, as one node. */
export function modifiers(): void {
  const first = written;
  while (atModifier()) {
    if (token === T["@"]) annotation();
    else if (token === T.non) takeJoined(Kind.Modifier, 3);
    else take(Kind.Modifier);
  }
  if (written > first) close(Kind.Modifiers, first);
}

export function atModifier(): boolean {
  if (token === T["@"]) return peek(1) !== T.interface;
  if (token === T.non) return peek(1) === T["-"] && peek(2) === T.sealed;
  return isModifier(token) || (token === T.sealed && precedesClass(peek(1)));
}

function precedesClass(next: T): boolean {
  return isModifier(next) || next === T.class || next === T.interface;
}

export function annotations(): void {
  while (token === T["@"]) annotation();
}

function annotation(): void {
  const first = written;
  take();
  qualifiedName();
  label(Field.name);
  const list = written;
  if (!accept(T["("])) return close(Kind.MarkerAnnotation, first);
  if (isName(token) && peek(1) === T["="])
    do elementValuePair();
    while (accept(T[","]));
  else if (token !== T[")"]) elementValue();
  expect(T[")"]);
  close(Kind.AnnotationArgumentList, list, Field.arguments);
  close(Kind.Annotation, first);
}

function elementValuePair(): void {
  const first = written;
  name(Field.key);
  expect(T["="]);
  elementValue();
  label(Field.value);
  close(Kind.ElementValuePair, first);
}

export function elementValue(): void {
  if (token === T["@"]) annotation();
  else if (token === T["{"]) bracedList(Kind.ElementValueArrayInitializer, elementValue);
  else expression();
}

/** `{ a, b, }` */
export function bracedList(kind: Kind, element: () => void): void {
  const first = written;
  expect(T["{"]);
  while (token !== T["}"]) {
    element();
    if (!accept(T[","])) break;
  }
  expect(T["}"]);
  close(kind, first);
}
