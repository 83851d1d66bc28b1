import { cached } from "../../cached.js";

/** A stretch of a Groovy or Kotlin script, with comments blanked. It is never run, only matched against the usual forms. */
export interface Code {
  readonly text: string;
  readonly file: string;
  readonly start: number;
}

const STRING_OR_COMMENT =
  /"""[^]*?"""|'''[^]*?'''|"(?:\\.|\$\{[^}\n]*\}|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[^]*?\*\/)|\/(?<=[(,~=] ?\/)(?:\\.|[^/\\\n])+\//g;

// A root script is gone through again for each of its projects.
const shapes = new Map<string, string>();
const outlines = new Map<string, string>();
const strings = new Map<string, readonly string[]>();

export function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (all, comment?: string) => (comment ? " ".repeat(all.length) : all));
}

/** The text with its strings blanked, so that what they hold is not taken for code. */
export function shapeOf(text: string): string {
  return cached(shapes, text, () => text.replace(STRING_OR_COMMENT, (all) => "_".repeat(all.length)));
}

/** The shape with the inside of all brackets blanked too: `f(a, b), c` gives `f(____), c`. */
export function outlineOf(text: string): string {
  let depth = 0;
  return cached(outlines, text, () =>
    shapeOf(text).replace(/[^()[\]{}]+|./g, (part) => {
      if (")]}".includes(part)) depth--;
      const shown = depth > 0 ? "_".repeat(part.length) : part;
      if ("([{".includes(part)) depth++;
      return shown;
    }),
  );
}

/** Without the space around it. */
export function partOf({ text, file, start }: Code, from: number, to?: number): Code {
  const part = text.slice(from, to);
  return { text: part.trim(), file, start: start + from + Math.max(part.search(/\S/), 0) };
}

/** Splits at a global pattern, outside strings and brackets. */
export function split(code: Code, separator: RegExp): Code[] {
  const parts: Code[] = [];
  let from = 0;
  for (const { 0: found, index } of outlineOf(code.text).matchAll(separator)) {
    parts.push(partOf(code, from, index));
    from = index + found.length;
  }
  return [...parts, partOf(code, from)];
}

/** What commas part, as in a list or a call. A comma at the end adds nothing. */
export function itemsOf(code: Code): Code[] {
  return split(code, /,/g).filter(({ text }) => text);
}

/** The value of a chain of assignments: in `b = 8`, as the right side of `a = b = 8`, that is the `8`. */
export function lastAssigned(code: Code): Code {
  return split(code, /(?<![=!<>])=(?![=~])/g).at(-1)!;
}

/** What lies between the brackets that end the code, if what comes before them matches `callee`. */
export function inside(code: Code, callee: RegExp): Code | undefined {
  if (!/[)\]]/.test(code.text.at(-1) ?? "")) return undefined;
  const open = outlineOf(code.text).search(/[([]_*[)\]]$/);
  return open >= 0 && callee.test(code.text.slice(0, open).trim()) ? partOf(code, open + 1, -1) : undefined;
}

/** The string literals in some code, as written between their quotes. */
export function stringsIn(text: string): readonly string[] {
  return cached(strings, text, () =>
    literalsIn({ text, file: "", start: 0 }).map((literal) => literal.text.slice(1, -1)),
  );
}

/** With their quotes. */
export function literalsIn(code: Code): Code[] {
  return Array.from(code.text.matchAll(/"(?:\$\{[^}]*\}|[^"])*"|'[^']*'/g), ({ 0: text, index }) =>
    partOf(code, index, index + text.length),
  );
}
