import { expect, test } from "@jest/globals";
import { defineTest } from "javalift/testing";
import transform from "../../transforms/switch-expression/index.js";
import { rewrite } from "../engine/run-transform.js";

defineTest(import.meta.url, transform, { requireJdk: true, exactFindings: true });

test.each([
  [16, "yield (!b);"],
  [17, "yield !b;"],
])("at Java %i a negated result is written `%s`", async (target, expected) => {
  const text = "class A { boolean f(int n, boolean b) { switch (n) { case 1: g(); return !b; default: return b; } } }";
  expect((await rewrite(text, transform, { target })).output).toContain(expected);
});

test.each(["\r\n", "\r"])("labels keep their column and their blank lines where lines end in %j", async (end) => {
  const cases = ["case 1:", "    return 2;", "", "default:", "    return 3;"];
  const text = ["class A {", "int f(int n) {", "switch (n) {", ...cases, "}", "}", "}"].join("\n");
  const outputOf = async (input: string) => (await rewrite(input, transform, { target: 17 })).output;
  const expected = await outputOf(text);
  expect(expected).toContain("\ncase 1 -> 2;\n\ndefault -> 3;");
  expect(await outputOf(text.replaceAll("\n", end))).toBe(expected.replaceAll("\n", end));
});
