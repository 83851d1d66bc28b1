// The parser's place among the tokens, and the tree that it has written so far. A parse never starts another, so one
// state serves all. A rule notes `written`, takes its parts, and then closes them into a node.
import { Tag, Word, type FlatTree } from "../flat-tree.js";
import { Field, Kind } from "../generated/codes.js";
import { TokenType } from "../token-types.js";
import { decline } from "./declining.js";
import { ends, starts, types } from "./lexer.js";

export let position = 0;
export let token = TokenType.End as TokenType;
export let written = 0;
let output = new Int32Array(1 << 14);

export function begin(): void {
  position = written = 0;
  token = types[0]!;
}

/** The next parse overwrites it. */
export function finish(): FlatTree {
  return token === TokenType.End ? output.subarray(0, written) : decline();
}

/** `peek(0)` is `token`, for where the compiler would take that to be unchanged since its last test. */
export function peek(distance: number): TokenType {
  return types[position + distance]!;
}

/** Makes a leaf of the current token. */
export function take(kind = Kind.Token, field = Field.None): void {
  if (written === output.length) grow();
  const node = written;
  output[node] = kind | (token << Tag.TokenShift) | (field << Tag.FieldShift);
  output[node + Word.Start] = starts[position]!;
  output[node + Word.End] = ends[position]!;
  output[node + Word.First] = node;
  written = node + Word.Count;
  token = types[++position]!;
}

export function expect(type: TokenType): void {
  if (token !== type) decline();
  take();
}

export function accept(type: TokenType): boolean {
  if (token !== type) return false;
  take();
  return true;
}

/** `(a, b)`, or `()`. */
export function parenthesizedList(element: () => void): void {
  expect(TokenType["("]);
  if (token !== TokenType[")"])
    do element();
    while (accept(TokenType[","]));
  expect(TokenType[")"]);
}

/** Makes a node of all that was written since `first`. */
export function close(kind: Kind, first: number, field = Field.None): void {
  if (written === output.length) grow();
  const node = written;
  output[node] = kind | (field << Tag.FieldShift);
  output[node + Word.Start] = output[first + Word.Start]!;
  output[node + Word.End] = output[node - Word.Count + Word.End]!;
  output[node + Word.First] = first;
  written = node + Word.Count;
}

/** Gives its field to the node that was written last, or last before `end`. */
export function label(field: Field, end = written): void {
  output[end - Word.Count]! |= field << Tag.FieldShift;
}

export function lastKind(): Kind {
  return output[written - Word.Count]! & Tag.KindMask;
}

export function takePostponed(kind: Kind, field: Field): void {
  take();
  output[written - Word.Count] = kind | (field << Tag.FieldShift) | Tag.Postponed;
}

/** Makes one leaf of `non-sealed`, which is three tokens with nothing between them. */
export function takeJoined(kind: Kind, count: number): void {
  for (let i = 1; i < count; i++) if (ends[position + i - 1] !== starts[position + i]) decline();
  starts[position + count - 1] = starts[position]!;
  position += count - 1;
  token = TokenType.Name;
  take(kind);
}

/** In a type, `>>` is two tokens (JLS 3.5). */
export function takeClosingAngle(): void {
  if (token !== TokenType[">>"] && token !== TokenType[">>>"]) return expect(TokenType[">"]);
  const rest = token === TokenType[">>"] ? TokenType[">"] : TokenType[">>"];
  token = TokenType[">"];
  take();
  output[written - Word.Count + Word.End] = ++starts[--position]!;
  token = types[position] = rest;
}

function grow(): void {
  const old = output;
  (output = new Int32Array(old.length * 2)).set(old);
}
