// JLS 14.11, 15.28.
import { Field, Kind } from "../generated/codes.js";
import { TokenType as T } from "../token-types.js";
import { accept, close, expect, lastKind, peek, take, token, written } from "./cursor.js";
import { decline } from "./declining.js";
import { conditional, parenthesized } from "./expressions.js";
import { arrowOfLabel, atVariable } from "./lookahead.js";
import { atRecordPattern, casePattern } from "./patterns.js";
import { expressionStatement, statement } from "./statements.js";

/** While a case label is read, the position of the arrow that ends it. */
export let labelArrow = -1;

export function switchConstruct(kind: Kind): void {
  const first = written;
  take();
  parenthesized(Field.condition);
  const body = written;
  expect(T["{"]);
  const hasRules = token !== T["}"] && arrowOfLabel() >= 0;
  while (!accept(T["}"])) {
    const group = written;
    switchLabel();
    if (hasRules) ruleBody();
    else groupBody();
    close(hasRules ? Kind.SwitchRule : Kind.SwitchBlockStatementGroup, group);
  }
  close(Kind.SwitchBlock, body, Field.body);
  close(kind, first);
}

function ruleBody(): void {
  expect(T["->"]);
  if (token === T["{"] || token === T.throw) statement();
  else expressionStatement();
}

function groupBody(): void {
  expect(T[":"]);
  while (token !== T.case && token !== T.default && token !== T["}"]) statement();
}

function switchLabel(): void {
  const first = written;
  if (!accept(T.default)) {
    labelArrow = arrowOfLabel();
    try {
      caseLabel();
    } finally {
      labelArrow = -1;
    }
  }
  close(Kind.SwitchLabel, first);
}

function caseLabel(): void {
  expect(T.case);
  if (token === T.null && peek(1) === T[","] && peek(2) === T.default) {
    take(Kind.NullLiteral);
    take();
    return take(Kind.Identifier);
  }
  if (token === T.final || atVariable() || atRecordPattern()) return guardedPattern();
  do labelExpression();
  while (accept(T[","]));
}

function guardedPattern(): void {
  do casePattern();
  while (accept(T[","]));
  const guard = written;
  if (!accept(T.when)) return;
  labelExpression();
  close(Kind.Guard, guard);
}

function labelExpression(): void {
  conditional();
  const kind = lastKind();
  if (kind === Kind.UpdateExpression || kind === Kind.LambdaExpression || kind === Kind.SwitchExpression) decline();
}
