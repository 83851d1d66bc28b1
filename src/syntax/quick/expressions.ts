// Operators, casts and lambdas (JLS 15.14 to 15.27).
import { Field, Kind } from "../generated/codes.js";
import { isAssignmentOperator, isName, TokenType as T } from "../token-types.js";
import { accept, close, expect, label, lastKind, peek, position, take, token, written } from "./cursor.js";
import { decline } from "./declining.js";
import { atCast, atVariable, tokenAfterType } from "./lookahead.js";
import { instanceofTarget } from "./patterns.js";
import { primary } from "./primaries.js";
import { block } from "./statements.js";
import { labelArrow, switchConstruct } from "./switches.js";
import { name, type } from "./types.js";
import { formalParameters } from "./variables.js";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"];
/** 0 for a token that is no binary operator. */
const PRECEDENCE = Uint8Array.from(
  { length: T.End + 1 },
  (_, type) => LEVELS.findIndex((level) => level.split(" ").includes(T[type]!)) + 1,
);
const ASSIGNABLE = [Kind.Identifier, Kind.FieldAccess, Kind.ArrayAccess, Kind.ParenthesizedExpression];

export function expression(field = Field.None): void {
  const first = written;
  conditional();
  if (isAssignmentOperator(token)) {
    if (!ASSIGNABLE.includes(lastKind())) decline();
    label(Field.left);
    take(Kind.Token, Field.operator);
    expression(Field.right);
    close(Kind.AssignmentExpression, first);
  }
  if (field !== Field.None) label(field);
}

export function conditional(): void {
  const first = written;
  binary(0);
  if (token !== T["?"]) return;
  label(Field.condition);
  take();
  expression(Field.consequence);
  expect(T[":"]);
  conditional();
  label(Field.alternative);
  close(Kind.TernaryExpression, first);
}

/** Takes the operators that bind more tightly than `floor`. */
function binary(floor: number): void {
  const first = written;
  unary();
  for (let level = PRECEDENCE[token]!; level > floor; level = PRECEDENCE[token]!) {
    label(Field.left);
    if (accept(T.instanceof)) {
      instanceofTarget();
      close(Kind.InstanceofExpression, first);
    } else {
      take(Kind.Token, Field.operator);
      binary(level);
      label(Field.right);
      close(Kind.BinaryExpression, first);
    }
  }
}

function unary(): void {
  const first = written;
  switch (token) {
    case T["+"]:
    case T["-"]:
    case T["!"]:
    case T["~"]:
      take(Kind.Token, Field.operator);
      unary();
      label(Field.operand);
      return close(Kind.UnaryExpression, first);
    case T["++"]:
    case T["--"]:
      take();
      primary();
      return close(Kind.UpdateExpression, first);
    case T.switch:
      return switchConstruct(Kind.SwitchExpression);
    case T["("]:
      if (atCast()) return cast();
      if (atLambdaParameters()) return lambda();
      break;
    default:
      if (isArrow(1)) return lambda();
  }
  primary();
  if (peek(0) !== T["++"] && peek(0) !== T["--"]) return;
  take();
  close(Kind.UpdateExpression, first);
}

function cast(): void {
  const first = written;
  take();
  do type(Field.type);
  while (accept(T["&"]));
  expect(T[")"]);
  unary();
  label(Field.value);
  close(Kind.CastExpression, first);
}

function isArrow(distance: number): boolean {
  return peek(distance) === T["->"] && position + distance !== labelArrow;
}

function atLambdaParameters(): boolean {
  if (peek(1) === T[")"] || peek(1) === T.final || peek(1) === T["@"]) return true;
  return atInferredParameters() || atVariable(1) || tokenAfterType(1) === T["..."];
}

function atInferredParameters(): boolean {
  return (isName(peek(1)) || peek(1) === T._) && (peek(2) === T[","] || (peek(2) === T[")"] && isArrow(3)));
}

function lambda(): void {
  const first = written;
  if (token !== T["("]) parameterName(Field.parameters);
  else if (!atInferredParameters()) formalParameters();
  else {
    take();
    do parameterName(Field.None);
    while (accept(T[","]));
    expect(T[")"]);
    close(Kind.InferredParameters, first, Field.parameters);
  }
  expect(T["->"]);
  if (peek(0) === T["{"]) block(Field.body);
  else expression(Field.body);
  close(Kind.LambdaExpression, first);
  if (PRECEDENCE[token] !== 0 || peek(0) === T["?"]) decline();
}

/** Where the grammar reads `_` as a name like any other. */
export function parameterName(field: Field): void {
  if (token === T._) take(Kind.Identifier, field);
  else name(field);
}

export function parenthesized(field = Field.None): void {
  const first = written;
  expect(T["("]);
  expression();
  expect(T[")"]);
  close(Kind.ParenthesizedExpression, first, field);
}
