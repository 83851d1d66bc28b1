import type { Node, Span } from "../syntax/index.js";

/**
 * A catch clause up to its block, as Prettier lays it out in so many columns: on one line, or else with one for each
 * type. Most lines that overflow are such headers, and Prettier takes milliseconds for each. Undefined if a type or an
 * annotation has line breaks of its own.
 */
export function catchHeader({ parameter }: Node<"CatchClause">, columns: number, level: number): string | undefined {
  const { modifiers, type, name, source } = parameter;
  // A name's `text` has its Unicode escapes decoded.
  const written = ({ start, end }: Span): string => source.text.slice(start, end);
  const lead = modifiers ? `${written(modifiers)} ` : "";
  const variable = written({ start: name.start, end: parameter.end });
  const declared = (gap: string): string => `${lead}${type.children.map(written).join(`${gap}| `)} ${variable}`;
  const whole = `catch (${declared(" ")})`;
  if (/[\r\n]/.test(whole)) return undefined;
  const newLine = `\n${" ".repeat(level)}`;
  return `} ${whole} {}`.length <= columns ? whole : `catch (${newLine}${declared(newLine)}\n)`;
}
