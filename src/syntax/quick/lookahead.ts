// Tells constructs apart that begin alike. A wrong guess costs no more than a declined parse.
import { beginsUnsignedOperand, isName, isPrimitive, TokenType as T } from "../token-types.js";
import { position } from "./cursor.js";
import { types } from "./lexer.js";

/** Stands for a position where what was looked for is not there. No token follows anything there. */
const NOT_FOUND = 0;

function afterType(start: number): number {
  let at = start;
  if (isPrimitive(types[at]!)) at++;
  else
    for (; ; at++) {
      if (!isName(types[at++]!)) return NOT_FOUND;
      if (types[at] === T["<"] && (at = afterTypeArguments(at)) === NOT_FOUND) return NOT_FOUND;
      if (types[at] !== T["."]) break;
    }
  while (types[at] === T["["] && types[at + 1] === T["]"]) at += 2;
  return at;
}

function afterTypeArguments(start: number): number {
  let at = start + 1;
  for (let depth = 1; depth !== 0; at++) {
    const type = types[at]!;
    if (type === T["<"]) depth++;
    else if (type === T[">"]) depth--;
    else if (type === T[">>"]) depth -= 2;
    else if (type === T[">>>"]) depth -= 3;
    else if (!isName(type) && !isPrimitive(type) && !IN_TYPE_ARGUMENTS.includes(type)) return NOT_FOUND;
    if (depth < 0) return NOT_FOUND;
  }
  return at;
}

const IN_TYPE_ARGUMENTS = [T[","], T["?"], T["."], T.extends, T.super, T["["], T["]"], T["@"]];

/** The token after the type that starts `distance` tokens ahead; `End` if none starts there. */
export function tokenAfterType(distance = 0): T {
  const end = afterType(position + distance);
  return end === NOT_FOUND ? T.End : types[end]!;
}

/** A type and then a name. */
export function atVariable(distance = 0): boolean {
  const next = tokenAfterType(distance);
  return isName(next) || next === T._;
}

/** Whether the name here begins the type of a class literal or of a method reference. */
export function atTypeInExpression(): boolean {
  let at = position + 1;
  while (types[at] === T["."] && isName(types[at + 1]!)) at += 2;
  if (types[at] === T["."]) return types[at + 1] === T.class;
  if (types[at] === T["["]) return types[at + 1] === T["]"];
  return types[at] === T["<"] && tokenAfterType() === T["::"];
}

/** At an opening parenthesis. */
export function atCast(): boolean {
  let at = afterType(position + 1);
  if (at === position + 2 && isPrimitive(types[position + 1]!)) return types[at] === T[")"];
  while (at !== NOT_FOUND && types[at] === T["&"]) at = afterType(at + 1);
  return at !== NOT_FOUND && types[at] === T[")"] && beginsUnsignedOperand(types[at + 1]!);
}

/** The position of the arrow that ends the case label here, which is no lambda's; or -1. */
export function arrowOfLabel(): number {
  for (let at = position, depth = 0; types[at] !== T.End; at++) {
    if (types[at] === T["("] || types[at] === T["{"]) depth++;
    else if (types[at] === T[")"] || types[at] === T["}"]) depth--;
    else if (depth === 0 && types[at] === T["->"]) return at;
    else if (depth <= 0 && types[at] === T[":"]) break;
  }
  return -1;
}

/** In the header of a `for` statement, at the declaration of a variable. */
export function atEnhancedFor(): boolean {
  for (let at = position; ; at++) {
    if (types[at] === T[":"]) return true;
    if (types[at] === T["="] || types[at] === T[";"] || types[at] === T.End) return false;
  }
}
