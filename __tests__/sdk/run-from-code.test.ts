import { describe, expect, test } from "@jest/globals";
import { definePattern } from "javalift";
import { runOnProject, runOnText } from "../../src/run/index.js";
import { legacy, Sandbox, upgraded } from "../cli/sandbox.js";

describe("runOnText", () => {
  test("runs the built-in transforms, and keeps a byte-order mark", async () => {
    const { output, findings } = await runOnText(`\ufeff${legacy("A")}`, { path: "A.java" });
    expect(output).toBe(`\ufeff${upgraded("A")}`);
    expect(findings).toMatchObject([{ file: "A.java", line: 4, transform: "diamond", status: "fixed" }]);
  });

  test("runs one's own in their place, with types from other sources", async () => {
    const rule = definePattern({
      id: "rule",
      summary: "",
      pattern: "$x.size()",
      where: { x: "Collection" },
      rewrite: "$x.hashCode()",
    });
    const text = legacy("A", "    int n = new Bag().size();\n");
    const sources = { "Bag.java": "class Bag extends java.util.Vector<Bag> {}" };
    expect((await runOnText(text, { transforms: [rule], sources })).output).toBe(text.replace("size", "hashCode"));
  });

  test("gives back text that does not parse, with the error", async () => {
    expect(await runOnText("class A {\n int = ; }")).toMatchObject({
      output: "class A {\n int = ; }",
      error: { line: 2 },
    });
  });

  test("rejects bad settings", async () => {
    await expect(runOnText("", { only: ["diamnd"] })).rejects.toThrow("Did you mean diamond?");
    await expect(runOnText("", { target: 6 })).rejects.toThrow("from 7 to");
  });
});

test("runOnProject writes only when told to", async () => {
  const sandbox = new Sandbox({ "src/A.java": legacy("A"), "src/B.java": legacy("B"), "src/C.java": "class {" });
  const settings = { cwd: sandbox.root, exclude: ["B.java"] };
  const result = await runOnProject(["src"], settings);
  expect(result).toMatchObject({ files: 2, changed: ["src/A.java"], errors: [{ file: "src/C.java" }] });
  expect(Buffer.from(result.patch).toString()).toContain("+++ b/src/A.java");
  expect(sandbox.text("src/A.java")).toBe(legacy("A"));
  await runOnProject(["src"], { ...settings, write: true });
  expect([sandbox.text("src/A.java"), sandbox.text("src/B.java")]).toEqual([upgraded("A"), legacy("B")]);
});

test("runOnProject excludes a path as --exclude does", async () => {
  const sandbox = new Sandbox({ "a/A.java": legacy("A"), "b/B.java": legacy("B"), "c/C.java": legacy("C") });
  const { changed } = await runOnProject(["."], { cwd: sandbox.root, exclude: ["./a", sandbox.path("b")] });
  expect(changed).toEqual(["c/C.java"]);
});
