import type { Node } from "../syntax/index.js";

/**
 * A catch clause up to its block, as Prettier lays it out in so many columns: on one line, or else with one for each
 * type. Most lines that overflow are such headers, and Prettier takes milliseconds for each. Undefined if a type or an
 * annotation has line breaks of its own.
 */
export function catchHeader({ parameter }: Node<"CatchClause">, columns: number, level: number): string | undefined {
  const { modifiers, type, name, dimensions } = parameter;
  const lead = modifiers ? `${modifiers.text} ` : "";
  const declared = (gap: string): string =>
    `${lead}${type.children.map(({ text }) => text).join(`${gap}| `)} ${name.text}${dimensions?.text ?? ""}`;
  const whole = `catch (${declared(" ")})`;
  if (/[\r\n]/.test(whole)) return undefined;
  const newLine = `\n${" ".repeat(level)}`;
  return `} ${whole} {}`.length <= columns ? whole : `catch (${newLine}${declared(newLine)}\n)`;
}
