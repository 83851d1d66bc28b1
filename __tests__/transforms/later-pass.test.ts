// One transform's result must not hide from another the reason to hold back.
import { describe, expect, test } from "@jest/globals";
import { classesInMemory } from "../../src/project/classes-in-memory.js";
import forEach from "../../transforms/for-each/index.js";
import instanceofPattern from "../../transforms/instanceof-pattern.js";
import lambda from "../../transforms/lambda/index.js";
import patternSwitch from "../../transforms/pattern-switch/index.js";
import sequencedCollections from "../../transforms/sequenced-collections/index.js";
import switchExpression from "../../transforms/switch-expression/index.js";
import { rewrite } from "../engine/run-transform.js";

const transforms = [forEach, instanceofPattern, lambda, patternSwitch, sequencedCollections, switchExpression];
const OWN = `class Own extends java.util.ArrayList<String> { public String get(int i) { return "own"; } }`;

async function rewritten(body: string) {
  const text = `import java.util.*;\nclass A {\n  void m(int n, Set<Runnable> tasks) {\n${body}\n  }\n}\n`;
  const classes = classesInMemory({ "A.java": text, "Own.java": OWN }, 21);
  const { output, error } = await rewrite(text, transforms, { classes, target: 21 });
  expect(error).toBeUndefined();
  return output;
}

describe.each([
  { type: "List<?>", value: "new Own()", use: "for (int i = 0; i < x.size(); i++) System.out.print(x.get(i));" },
  { type: "List<?>", value: "new Own()", use: "if (!x.isEmpty()) System.out.print(x.get(0));" },
  { type: "Runnable", value: "new Runnable() { public void run() {} }", use: "tasks.add(x);" },
])("$value with $use", ({ type, value, use }) => {
  const branch = `o instanceof ${type}) { ${type} x = (${type}) o; ${use} }`;
  test.each([
    ["x = switch", `${type} x; switch (n) { case 0: x = ${value}; break; default: x = null; } ${use}`],
    ["yield", `${type} x; switch (n) { case 0: n++; x = ${value}; break; default: x = null; } ${use}`],
    [`instanceof ${type} x`, `Object o = ${value}; if (${branch}`],
    [
      `case ${type} x`,
      `Object o = ${value}; if (o instanceof Long) n++; else if (o instanceof Byte) n--; else if (${branch}`,
    ],
  ])("stays behind `%s`", async (written, body) => {
    const output = await rewritten(body);
    for (const part of [written, value, use]) expect(output).toContain(part);
  });
});
