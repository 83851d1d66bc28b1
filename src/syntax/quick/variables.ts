import { Field, Kind } from "../generated/codes.js";
import { TokenType as T } from "../token-types.js";
import { bracedList, modifiers } from "./annotations.js";
import { accept, close, expect, label, parenthesizedList, take, token, written } from "./cursor.js";
import { expression } from "./expressions.js";
import { dimensions, name, type } from "./types.js";

/** The name that a variable is declared with, and any brackets after it. */
export function variableName(): void {
  if (token === T._) take(Kind.UnderscorePattern, Field.name);
  else name(Field.name);
  if (token === T["["]) dimensions();
}

/** What follows the type in the declaration of fields or local variables, which began at `first`. */
export function declarators(kind: Kind, first: number): void {
  do {
    const declarator = written;
    variableName();
    if (accept(T["="])) {
      initializer();
      label(Field.value);
    }
    close(Kind.VariableDeclarator, declarator, Field.declarator);
  } while (accept(T[","]));
  expect(T[";"]);
  close(kind, first);
}

export function initializer(): void {
  if (token === T["{"]) bracedList(Kind.ArrayInitializer, initializer);
  else expression();
}

export function formalParameters(): void {
  const first = written;
  parenthesizedList(formalParameter);
  close(Kind.FormalParameters, first, Field.parameters);
}

function formalParameter(): void {
  const first = written;
  modifiers();
  const afterModifiers = written;
  type(Field.type);
  if (!accept(T["..."])) {
    variableName();
    return close(Kind.FormalParameter, first);
  }
  if (afterModifiers > first) label(Field.modifiers, afterModifiers);
  const declarator = written;
  variableName();
  close(Kind.VariableDeclarator, declarator);
  close(Kind.SpreadParameter, first);
}
