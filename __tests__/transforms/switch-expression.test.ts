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
