// JLS 14.20.
import { Field, Kind } from "../generated/codes.js";
import { TokenType as T } from "../token-types.js";
import { modifiers } from "./annotations.js";
import { accept, close, expect, lastKind, take, token, written } from "./cursor.js";
import { decline } from "./declining.js";
import { expression } from "./expressions.js";
import { atVariable } from "./lookahead.js";
import { primary } from "./primaries.js";
import { block } from "./statements.js";
import { type } from "./types.js";
import { variableName } from "./variables.js";

export function tryStatement(): void {
  const first = written;
  take();
  const hasResources = token === T["("];
  if (hasResources) resources();
  block(Field.body);
  const clauses = written;
  while (token === T.catch) catchClause();
  const last = written;
  if (accept(T.finally)) {
    block();
    close(Kind.FinallyClause, last);
  }
  if (!hasResources && written === clauses) decline();
  close(hasResources ? Kind.TryWithResourcesStatement : Kind.TryStatement, first);
}

function resources(): void {
  const first = written;
  take();
  do resource();
  while (accept(T[";"]) && token !== T[")"]);
  expect(T[")"]);
  close(Kind.ResourceSpecification, first, Field.resources);
}

function resource(): void {
  const first = written;
  modifiers();
  if (written > first || atVariable()) {
    type(Field.type);
    variableName();
    expect(T["="]);
    expression(Field.value);
  } else {
    primary();
    if (lastKind() !== Kind.Identifier && lastKind() !== Kind.FieldAccess) decline();
  }
  close(Kind.Resource, first);
}

function catchClause(): void {
  const first = written;
  take();
  expect(T["("]);
  const parameter = written;
  modifiers();
  const types = written;
  do type();
  while (accept(T["|"]));
  close(Kind.CatchType, types);
  variableName();
  close(Kind.CatchFormalParameter, parameter);
  expect(T[")"]);
  block(Field.body);
  close(Kind.CatchClause, first);
}
