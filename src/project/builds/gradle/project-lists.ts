import type { Statement } from "./statements.js";

const DEFINITION =
  /^(?:(?:def|val)\s+|ext\.)?(\w+)\s*=\s*((?:\[|listOf\(|setOf\()\s*project\(.*|(?:all|sub)projects\b.*)$/s;
const USE = /^(?:configure\(\s*(?:\w+\.)*(\w+)\s*\)|(\w+)\.(?:each|forEach))$/;

/** A script's statements, with the definition of `core` put into blocks such as `configure(core)`. */
export function withProjectLists(statements: readonly Statement[]): Statement[] {
  const lists = new Map<string, string>();
  for (const { text, blocks } of statements) {
    const [, name, list] = DEFINITION.exec(text) ?? [];
    if (name === undefined) continue;
    const change = new RegExp(`\\b${name}\\s*([-+]?=(?!=)|<<|\\.(add|remove))`);
    const filter = statements.filter((it) => it.blocks[blocks.length] === text);
    if (filter.length > 1 || statements.filter((it) => change.test(it.text)).length > 1) continue;
    lists.set(name, filter[0] ? `${list} { ${filter[0].text} }` : list!);
  }
  const resolved = (head: string): string => {
    const list = lists.get(USE.exec(head)?.findLast(Boolean) ?? "");
    return list === undefined ? head : `configure(${list})`;
  };
  return statements.map((it) => ({ ...it, blocks: it.blocks.map(resolved) }));
}
