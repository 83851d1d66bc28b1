import { expect, test } from "@jest/globals";
import { Sandbox } from "../cli/sandbox.js";
import { Tree } from "./tree.js";

const ON = "lombok.fieldDefaults.defaultFinal = true\n";

test.each([
  [true, "", ON],
  [true, ON, "lombok.accessors.chain = true"],
  [true, "", "  LOMBOK.FIELDDEFAULTS.DEFAULTFINAL=True \r\n"],
  [true, "", "import ../shared.config"],
  [false, "", `# ${ON}`],
  [false, ON, "config.stopBubbling = true"],
  [false, ON, "clear lombok.fieldDefaults.defaultFinal"],
  [false, ON, `${ON}lombok.fieldDefaults.defaultFinal = false`],
])("fields may be final: %j under %j and then %j", (expected, outer, inner) => {
  const tree = new Tree({ "lombok.config": outer, "app/lombok.config": inner, "app/src/A.java": "class A {}" });
  expect(tree.from("app/src/A.java").classes.mayHaveFinalFields("app/src/A.java")).toBe(expected);
});

test("a lambda reads no unassigned field that the configuration may make final", () => {
  const reading = (field: string) =>
    `new java.util.function.IntSupplier() { public int getAsInt() { return ${field}; } };`;
  const code = `class A {
    int blank, early, count;
    Object a = ${reading("blank")}
    Object b = ${reading("count")}
    Object c;
    A() { blank = 1; early = 2; c = ${reading("early")} }
    void increase() { count++; }
  }`.replaceAll("Object", "java.util.function.IntSupplier");
  const box = new Sandbox({ "final/lombok.config": ON, "final/src/A.java": code, "plain/src/A.java": code });
  const outcomes = (folder: string) =>
    box.report([folder, "--target", "8"]).findings.map((it) => it.reason ?? it.status);
  expect(outcomes("final")).toEqual([expect.stringContaining("may make `blank` final"), "fixed", "fixed"]);
  expect(outcomes("plain")).toEqual(["fixed", "fixed", "fixed"]);
});
