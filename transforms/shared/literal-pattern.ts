/** For `mentions`: a string or character literal, taken whole since a brace in it ends no block. A text block is not tried. */
export const LITERAL = String.raw`(?!""")"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
