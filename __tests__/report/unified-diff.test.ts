import { expect, test } from "@jest/globals";
import fc from "fast-check";
import picocolors from "picocolors";
import { changedRanges } from "../../src/report/line-diff.js";
import { patchBetween, terminalDiff } from "../../src/report/unified-diff.js";
import { Sandbox } from "../cli/sandbox.js";

function rebuilt(before: string[], after: string[]) {
  let next = 0;
  const pieces = changedRanges(before, after).flatMap((range) => {
    const kept = before.slice(next, range.oldStart);
    next = range.oldEnd;
    return [...kept, ...after.slice(range.newStart, range.newEnd)];
  });
  return [...pieces, ...before.slice(next)];
}

test("the ranges turn the old lines into the new", () => {
  const lines = fc.oneof(
    ...[3, 40, 1000].map((max) => fc.array(fc.nat(max).map(String), { maxLength: 500, size: "max" })),
  );
  fc.assert(
    fc.property(lines, lines, (before, after) => expect(rebuilt(before, after)).toEqual(after)),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ["distinct", (index: number) => `line ${index}`],
  ["repeated", (index: number) => `line ${index % 5}`],
])("10,000 changes among %s lines each stay one line long", (_, lineAt) => {
  const before = Array.from({ length: 50_000 }, (_, index) => lineAt(index));
  const after = before.map((line, index) => (index % 5 === 2 ? `${line}!` : line));
  const sizes = changedRanges(before, after).map((range) => range.oldEnd - range.oldStart);
  expect(sizes).toEqual(Array(10_000).fill(1));
});

test("git and patch apply and undo any bytes under any name", () => {
  const piece = fc.constantFrom("a\n", "b\n", "c\r\n", "d\r", "\n", "\0", "\xe9\n", "\x1a", "--- x\n", "\\ e\n", "\f");
  const content = fc
    .array(piece, { minLength: 1, maxLength: 40, size: "max" })
    .map((it) => Buffer.from(it.join(""), "latin1"));
  const names = ["plain", "with space", "grün/日本", 'qu"ote', "back\\slash", "ta\tb", "new\nline é"];
  const cases = fc
    .sample(fc.tuple(content, content), { seed: 2, numRuns: 70 })
    .map(([before, after], index) => ({ name: `${names[index % names.length]}${index}.java`, before, after }));
  const box = new Sandbox(Object.fromEntries(cases.map(({ name, before }) => [name, before])));
  const input = Buffer.concat(cases.map(({ name, before, after }) => patchBetween(name, before, after)));
  const onDisk = () => cases.map(({ name }) => box.bytes(name).toString("hex"));

  box.git(["apply"], { input });
  expect(onDisk()).toEqual(cases.map(({ after }) => after.toString("hex")));
  box.git(["apply", "-R"], { input });
  expect(onDisk()).toEqual(cases.map(({ before }) => before.toString("hex")));
  expect(box.exec("patch", ["-p1"], { input }).status).toBe(0);
  expect(onDisk()).toEqual(cases.map(({ after }) => after.toString("hex")));
});

test("git and patch apply a few changes to a long file, wherever they lie", () => {
  const line = fc.oneof(
    fc.nat(5000).map((n) => `    statement(${n});\n`),
    fc.constantFrom("}\n", "\n", "x"),
  );
  const lines = fc.array(line, { minLength: 200, maxLength: 900, size: "max" });
  const change = fc.tuple(fc.nat(900), fc.nat(3), fc.array(line, { maxLength: 3 }));
  const random = fc.sample(fc.tuple(lines, fc.array(change, { minLength: 1, maxLength: 12 })), {
    seed: 3,
    numRuns: 80,
  });
  // A line that is added to a long run of its like can slide to the run's end.
  const sliding = [[...Array(40).fill("}\n"), ...random[0][0]], [[0, 0, ["}\n"]]]];
  const cases = [...random, sliding].map(([old, changes], index) => ({
    name: `F${index}.java`,
    before: Buffer.from(old.join("")),
    after: Buffer.from(
      changes.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), [...old, "x"]).join(""),
    ),
  }));
  const box = new Sandbox(Object.fromEntries(cases.map(({ name, before }) => [name, before])));
  const input = Buffer.concat(cases.map(({ name, before, after }) => patchBetween(name, before, after)));
  const onDisk = () => cases.map(({ name }) => box.bytes(name).toString());

  expect(box.exec("patch", ["-p1", "--fuzz=0"], { input }).stdout).not.toMatch(/offset|FAILED/);
  expect(onDisk()).toEqual(cases.map(({ after }) => after.toString()));
  box.git(["apply", "-R"], { input });
  expect(onDisk()).toEqual(cases.map(({ before }) => before.toString()));
});

test("the terminal's diff splits at a lone CR and defuses control characters", () => {
  expect(terminalDiff("A.java", "a\r\x1b[2Jb\r", "a\rc\r", picocolors.createColors(false))).toBe(
    "--- a/A.java\n+++ b/A.java\n@@ -1,2 +1,2 @@\n a\n-\\u001b[2Jb\n+c\n",
  );
});
