// JLS 14.
import { Field, Kind } from "../generated/codes.js";
import { isName, TokenType as T } from "../token-types.js";
import { atModifier, modifiers } from "./annotations.js";
import { accept, close, expect, label, peek, take, token, written } from "./cursor.js";
import { atClass, classDeclaration } from "./declarations.js";
import { expression, parenthesized } from "./expressions.js";
import { atEnhancedFor, atVariable } from "./lookahead.js";
import { argumentList } from "./primaries.js";
import { switchConstruct } from "./switches.js";
import { tryStatement } from "./try-statements.js";
import { name, type } from "./types.js";
import { declarators, variableName } from "./variables.js";

export function block(field = Field.None, kind = Kind.Block): void {
  const first = written;
  expect(T["{"]);
  if (kind === Kind.ConstructorBody && (token === T.this || token === T.super) && peek(1) === T["("])
    constructorInvocation();
  while (token !== T["}"]) statement();
  take();
  close(kind, first, field);
}

function constructorInvocation(): void {
  const first = written;
  take(token === T.this ? Kind.This : Kind.Super, Field.keyword);
  argumentList();
  endWithSemicolon(Kind.ExplicitConstructorInvocation, first);
}

export function statement(field = Field.None): void {
  const first = written;
  if (token === T.Name) statementWithoutKeyword(first);
  else statementByKeyword(first);
  if (field !== Field.None) label(field);
}

function statementByKeyword(first: number): void {
  switch (token) {
    case T["{"]:
      return block();
    case T.if:
      take();
      parenthesized(Field.condition);
      statement(Field.consequence);
      if (accept(T.else)) statement(Field.alternative);
      return close(Kind.IfStatement, first);
    case T.return:
      take();
      if (peek(0) !== T[";"]) expression();
      return endWithSemicolon(Kind.ReturnStatement, first);
    case T.throw:
      take();
      expression();
      return endWithSemicolon(Kind.ThrowStatement, first);
    case T.for:
      return forStatement(first);
    case T.try:
      return tryStatement();
    case T.break:
      return jump(Kind.BreakStatement, first);
    case T.continue:
      return jump(Kind.ContinueStatement, first);
    case T.while:
      take();
      parenthesized(Field.condition);
      statement(Field.body);
      return close(Kind.WhileStatement, first);
    case T.do:
      take();
      statement(Field.body);
      expect(T.while);
      parenthesized(Field.condition);
      return endWithSemicolon(Kind.DoStatement, first);
    case T.switch:
      return switchConstruct(Kind.SwitchStatement);
    case T.synchronized:
      take();
      parenthesized();
      block(Field.body);
      return close(Kind.SynchronizedStatement, first);
    case T.assert:
      take();
      expression();
      if (accept(T[":"])) expression();
      return endWithSemicolon(Kind.AssertStatement, first);
    case T.yield:
      take();
      expression();
      return endWithSemicolon(Kind.YieldStatement, first);
    case T[";"]:
      return take(Kind.EmptyStatement);
    default:
      if (!atModifier() && !atClass()) return statementWithoutKeyword(first);
      modifiers();
      return atClass() ? classDeclaration(first) : localVariables(first);
  }
}

function statementWithoutKeyword(first: number): void {
  if (peek(1) === T[":"]) {
    name();
    take();
    statement();
    close(Kind.LabeledStatement, first);
  } else if (atVariable()) localVariables(first);
  else expressionStatement();
}

export function expressionStatement(): void {
  const first = written;
  expression();
  endWithSemicolon(Kind.ExpressionStatement, first);
}

function localVariables(first: number): void {
  type(Field.type);
  declarators(Kind.LocalVariableDeclaration, first);
}

function jump(kind: Kind, first: number): void {
  take();
  if (isName(token)) name();
  endWithSemicolon(kind, first);
}

function endWithSemicolon(kind: Kind, first: number): void {
  expect(T[";"]);
  close(kind, first);
}

function forStatement(first: number): void {
  take();
  expect(T["("]);
  const declaration = written;
  modifiers();
  if (written === declaration && !atVariable()) expressions(Field.init, T[";"]);
  else if (atEnhancedFor()) return enhancedFor(first);
  else {
    localVariables(declaration);
    label(Field.init);
  }
  if (token !== T[";"]) expression(Field.condition);
  expect(T[";"]);
  expressions(Field.update, T[")"]);
  statement(Field.body);
  close(Kind.ForStatement, first);
}

function expressions(field: Field, end: T): void {
  if (token !== end)
    do expression(field);
    while (accept(T[","]));
  expect(end);
}

function enhancedFor(first: number): void {
  type(Field.type);
  variableName();
  expect(T[":"]);
  expression(Field.value);
  expect(T[")"]);
  statement(Field.body);
  close(Kind.EnhancedForStatement, first);
}
