import { describe, expect, test } from "@jest/globals";
import { transformSync } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import * as arrays from "../scripts/bundle/lowering/arrays.js";
import { lowered } from "../scripts/bundle/lowering/index.js";
import { Sandbox } from "./cli/sandbox.js";

const PREAMBLE = `
  declare const note: <T>(value: T) => T;
  const items = [3, 1, 2];
  const none: number[] = [];
  const node = { kind: "B", closest() {}, is(...kinds: string[]) { return kinds.includes(this.kind); } };
`;

/** Bodies of functions. In the first group no call of an array's method, iterator or `is` may be left. */
const LOWERED = [
  "return [items.some((it) => note(it) < 2), none.some((it) => note(it))];",
  "return [items.every((it) => note(it) > 1), none.every((it) => note(it))];",
  "return [items.find((it) => note(it) < 3), items.findLast((it, at) => note(at) < 2), none.findLast((it) => it)];",
  "return [items.findIndex((it) => it === 2), items.findIndex((it) => it === 9)];",
  "return items.filter((it) => note(it) !== 1).map((it, at) => note(it * at));",
  "return items.flatMap((it) => (it > 2 ? [it, [it]] : it > 1 ? it : []));",
  "return [items.flatMap(Array.of), [items, 4].flat(), items.at(-1), none.at(-1)];",
  "items.forEach((it) => { if (it === 1) return; note(it); }); return 0;",
  "return items.map((it) => { for (const other of items) if (other < it) return other; });",
  "return items.map((it) => { const big = items.filter((other) => { return other > it; }); return big.length; });",
  "return items.map((it) => () => { return it; }).map((get) => get());",
  "return items.filter((it) => (it = 0) === 0).map((items) => items + 1);",
  "return items.map((it) => items.push(it));",
  "const all = (...args: unknown[]) => args; return [items.map(all), [0, 4].find(Boolean), items.filter(note)];",
  "return note(0) && items.some((it) => note(it));",
  "return note(1) || items.some((it) => note(it));",
  "return [note(0) ?? items.find((it) => note(it)), (note(null) ?? items.find((it) => note(it))) || 7];",
  "return note(0) ? items.map((it) => note(it)) : items.filter((it) => note(-it));",
  "let count = 0; return count + items.filter((it) => (count += it)).length * count;",
  "return Math.max(note(9), ...items.map((it) => note(it)), note(8));",
  "if (none.some((it) => it)) return 1; else if (!items.some((it) => note(it))) return 2; else return 3;",
  "const last = (all: number[]) => all.findLast((it) => node.is('A', 'B') && it); return last(items);",
  "for (const it of items) { if (it === 3) { items.push(4); continue; } note(it); if (it === 4) break; } return 0;",
  "const gets: (() => number)[] = []; for (const [a, , b = 5] of [items, [7]]) gets.push(() => a + b); return gets.map((get) => get());",
  "let [a, b] = [note(1), note(2)]; [a, b] = [b, a]; return [a, b];",
  "return [node.is('B'), !note(node).is('A', 'B'), node.is('A', 'C') || 5];",
];
const OTHERS = [
  "const all = [1]; return [...all, items.map((it) => all.push(it))];",
  "const maybe = note(undefined as number[] | undefined); return maybe?.map((it) => note(it)).length;",
  "let known = note([0] as number[] | undefined); return (known ??= items.map((it) => note(it)));",
  "while (items.some((it) => note(it) > 1)) items.pop(); return items;",
  "outer: for (const a of items) for (const b of items) { if (b < a) continue outer; note(b); } return 0;",
  "for (const it of new Set(items)) note(it); const [first, ...rest] = items, [char] = 'ab'; return [first, rest, char];",
  "return items.map((it, at, all) => all[at + 1] ?? it);",
];

describe("lowered code gives the same values in the same order", () => {
  const bodies = [...LOWERED, ...OTHERS];
  const box = new Sandbox(
    Object.fromEntries(bodies.map((body, at) => [`${at}.ts`, `export function main() { ${PREAMBLE} ${body} }`])),
  );
  const files = bodies.map((_, at) => box.path(`${at}.ts`));
  const program = ts.createProgram(files, { strict: true, target: ts.ScriptTarget.ES2023, types: [] });

  function outcomeOf(source: string) {
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    const [module, notes] = [{ exports: {} as { main(): unknown } }, [] as unknown[]];
    const note = (value: unknown) => (notes.push(value), value);
    new Function("module", "require", "note", code)(module, () => arrays, note);
    return JSON.stringify({ value: module.exports.main(), notes });
  }

  test.each(bodies.map((body, at) => [body, at] as const))("%s", (body, at) => {
    const original = program.getSourceFile(files[at]!)!;
    const result = lowered(original, program);
    expect(outcomeOf(result)).toBe(outcomeOf(original.text));
    if (LOWERED.includes(body))
      expect(result).not.toMatch(/(?<!\$arrays)\.(some|every|find\w*|filter|map|flat\w*|forEach|at|is)\(| of |let \[/);
  });
});

test("the command line's bundle and the library's plain modules rewrite all fixtures alike", () => {
  const inputs = fs.readdirSync("__testfixtures__", { recursive: true, encoding: "utf8" });
  const box = new Sandbox();
  // Each gets a package of its own, since their classes share names.
  for (const [at, name] of inputs.filter((it) => it.endsWith(".input.java")).entries())
    box.write({
      [`src/p${at}/A.java`]: `package p${at};\n${fs.readFileSync(path.join("__testfixtures__", name), "utf8").replace(/^package .*;/m, "")}`,
    });
  const library = JSON.stringify(pathToFileURL("dist/src/run/index.js").href);
  box.write({
    "plain.mjs": `const { runOnProject } = await import(${library});
      const { patch } = await runOnProject(["src"], { target: Number(process.argv[2]), unsafe: true });
      process.stdout.write(patch);`,
  });
  for (const target of ["7", "25"]) {
    const patch = box.run(["src", "--target", target, "--unsafe"]).stdout;
    expect(patch.match(/^--- /gm)!.length).toBeGreaterThan(50);
    expect(box.exec(process.execPath, ["plain.mjs", target]).stdout).toBe(patch);
  }
});
