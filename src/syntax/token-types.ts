/** The order matters: the tests below are by range. */
export enum TokenType {
  /** A name that is never a keyword. */
  Name,
  module,
  non,
  open,
  permits,
  record,
  sealed,
  when,
  with,
  yield,
  Integer,
  FloatingPoint,
  Character,
  String,
  boolean,
  byte,
  char,
  double,
  float,
  int,
  long,
  short,
  void,
  true,
  false,
  null,
  this,
  super,
  new,
  switch,
  abstract,
  default,
  final,
  native,
  private,
  protected,
  public,
  static,
  strictfp,
  synchronized,
  transient,
  volatile,
  assert,
  break,
  case,
  catch,
  class,
  continue,
  do,
  else,
  enum,
  extends,
  finally,
  for,
  if,
  implements,
  import,
  instanceof,
  interface,
  package,
  return,
  throw,
  throws,
  try,
  while,
  _,
  "(",
  ")",
  "{",
  "}",
  "[",
  "]",
  ";",
  ",",
  ".",
  "...",
  "@",
  "::",
  "->",
  "?",
  ":",
  "~",
  "!",
  "++",
  "--",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "==",
  "!=",
  "<",
  ">",
  "<=",
  ">=",
  "<<",
  ">>",
  ">>>",
  "+",
  "-",
  "*",
  "/",
  "%",
  "=",
  "+=",
  "-=",
  "*=",
  "/=",
  "%=",
  "&=",
  "|=",
  "^=",
  "<<=",
  ">>=",
  ">>>=",
  /** A whole body that the outline has found. */
  Body,
  End,
}

/** The text of each keyword, operator and punctuation mark. */
export const SPELLINGS = Array.from({ length: TokenType.End }, (_, type) =>
  /^[A-Z]/.test(TokenType[type]!) ? undefined : TokenType[type],
);

/** Contextual keywords are names too (JLS 3.9). */
export function isName(type: TokenType): boolean {
  return type <= TokenType.yield;
}

export function isPrimitive(type: TokenType): boolean {
  return type >= TokenType.boolean && type <= TokenType.short;
}

export function isModifier(type: TokenType): boolean {
  return type >= TokenType.abstract && type <= TokenType.volatile;
}

export function isAssignmentOperator(type: TokenType): boolean {
  return type >= TokenType["="] && type <= TokenType[">>>="];
}

/** Whether it may begin the operand of a cast to a reference type, which a sign may not (JLS 15.16). */
export function beginsUnsignedOperand(type: TokenType): boolean {
  return type <= TokenType.switch || type === TokenType["("] || type === TokenType["!"] || type === TokenType["~"];
}
