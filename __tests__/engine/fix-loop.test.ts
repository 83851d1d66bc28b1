import { describe, expect, test } from "@jest/globals";
import { contentsOf, fix, insertBefore, java, replace, skip, unsafe } from "javalift";
import { TimeLimitExceeded, withTimeLimit } from "../../src/engine/time-limit.js";
import { inMethod, linesOf, outputOf, rewrite, transformOf } from "./run-transform.js";

const unwrap = transformOf({ SynchronizedStatement: (node) => fix(replace(node, contentsOf(node.body))) }, "unwrap");
const renameA = transformOf(
  { MethodInvocation: ({ name }) => (name.text === "a" ? fix(replace(name, "b")) : undefined) },
  "rename-a",
  { mentions: ["a("] },
);
const summaryOf = ({ findings }) => findings.map((it) => `${it.line}:${it.column} ${it.transform} ${it.status}`);

describe("passes", () => {
  const nested = inMethod("synchronized (x) {", "    synchronized (y) {", "        a();", "    }", "}");

  test("nested fixes all land, and are reported where they were", async () => {
    const result = await rewrite(nested, [unwrap, renameA]);
    expect(result.output).toBe(inMethod("b();"));
    expect(summaryOf(result)).toEqual(["3:9 unwrap fixed", "4:13 unwrap fixed", "5:17 rename-a fixed"]);
  });

  test("a later pass searches the new text for mentions", async () => {
    const writeA = transformOf({ EmptyStatement: (node) => fix(replace(node, "a();")) }, "write-a");
    const seen = [];
    const bystander = transformOf({ Block: (node) => void seen.push(node.text) }, "bystander", { mentions: ["z("] });
    expect((await rewrite(inMethod(";"), [writeA, renameA, bystander])).output).toBe(inMethod("b();"));
    expect(seen).toEqual([]);
  });

  test("fixes are chosen and withheld by their keys", async () => {
    const [outer, inner, call] = (await rewrite(nested, [unwrap, renameA])).findings.map(({ key }) => key);
    const chosen = await rewrite(nested, [unwrap, renameA], { only: new Set([outer, call]) });
    expect(chosen.output).toBe(inMethod("synchronized (y) {", "    b();", "}"));
    const withheld = await rewrite(nested, [unwrap, renameA], { withheld: new Map([[inner, "no"]]) });
    expect(withheld.output).toBe(chosen.output);
    expect(withheld.findings[1]).toMatchObject({ status: "skipped", reason: "no" });
  });

  test("two fixes never declare one name twice", async () => {
    const visit = {
      IntegerLiteral(node, file) {
        if (node.parent.kind !== "ArgumentList") return undefined;
        const statement = node.closest("ExpressionStatement");
        const name = file.freshName("n", statement);
        return fix([insertBefore(statement, java`int ${name} = ${node};`), replace(node, name)]);
      },
    };
    expect(await outputOf(inMethod("a(1);", "a(2);"), visit)).toBe(
      inMethod("int n = 1;", "a(n);", "int n2 = 2;", "a(n2);"),
    );
  });

  test("a name that one fix takes holds up no other fix", async () => {
    let visits = 0;
    const visit = {
      IntegerLiteral(node, file) {
        visits++;
        return fix(replace(node, node.text === "3" ? file.freshName("n", node) : "x"));
      },
    };
    expect(await outputOf(inMethod("a(1);", "a(2);", "a(3);"), visit)).toBe(inMethod("a(x);", "a(x);", "a(n);"));
    expect(visits).toBe(3);
  });

  test.each([
    ["lie apart land in one pass", true, "n", 2],
    ["overlap get different names", false, "n2", 3],
  ])("the fixes of one handler whose names' scopes %s", async (_, isNarrow, second, passes) => {
    let visits = 0;
    const visit = {
      Block(block, file) {
        visits++;
        return block.find("IntegerLiteral").flatMap((node) => {
          if (node.parent.kind !== "ArgumentList") return [];
          const statement = node.closest("ExpressionStatement");
          const name = file.freshName("n", statement, isNarrow ? { scope: statement } : {});
          const edits = [insertBefore(statement, java`int ${name} = ${node};`), replace(node, name)];
          return [fix(edits, { at: node, dependsOn: [statement] })];
        });
      },
    };
    expect(await outputOf(inMethod("a(1);", "a(2);"), visit)).toBe(
      inMethod("int n = 1;", "a(n);", `int ${second} = 2;`, `a(${second});`),
    );
    expect(visits).toBe(passes);
  });

  test("an unsafe fix waits for its flag and keeps its reason", async () => {
    const graded = transformOf({
      IntegerLiteral: (node) => (node.text === "1" ? unsafe("differs", replace(node, "x")) : skip("cannot")),
    });
    const held = await rewrite(inMethod("a(1, 2);"), graded);
    expect([held.output, summaryOf(held)]).toEqual([inMethod("a(1, 2);"), ["3:11 probe unsafe", "3:14 probe skipped"]]);
    const applied = await rewrite(inMethod("a(1, 2);"), graded, { unsafe: true });
    expect(applied.findings).toMatchObject([{ status: "fixed", reason: "differs" }, { status: "skipped" }]);
  });

  test("a transform newer than the target does not run", async () => {
    expect((await rewrite(inMethod("a();"), { ...renameA, since: 21 })).findings).toEqual([]);
  });
});

describe("a failure leaves the file as it was", () => {
  const input = inMethod("a(1); // why");
  const onLiteral = (handler) => transformOf({ IntegerLiteral: handler }, "faulty");

  test.each([
    ["throws", () => JSON.parse("{"), /faulty failed/],
    ["breaks the syntax", (node) => fix(replace(node, "+")), /faulty produced invalid Java/],
    ["never settles", (node) => fix(replace(node, `${Number(node.text) + 1}`)), /faulty never finishes/],
    ["keeps doubling", (node) => fix(replace(node, `g(${Array(30).fill(1)})`)), /faulty never finishes/],
    ["swallows a comment", (node) => fix(replace(node, "x); // ")), /faulty lost the comment \/\/ why/],
    ["edits one place twice", (node) => fix([replace(node, "x"), replace(node.parent, "()")]), /overlap/],
    ["returns something else", () => "x", /must return fix/],
  ])("when a transform %s", async (_, handler, message) => {
    const result = await rewrite(input, [renameA, onLiteral(handler)]);
    expect(result).toMatchObject({ output: input, findings: [], error: { transform: "faulty" } });
    expect(result.error.message).toMatch(message);
  });

  test("when a user's transform writes what only the strict parser refuses", async () => {
    const loose = transformOf({ ExpressionStatement: (node) => fix(replace(node, "if (c) int x = 1;")) });
    expect((await rewrite(input, loose, { loadedFrom: "/rule.ts" })).error.message).toMatch(
      /probe produced invalid Java/,
    );
  });

  test("when a body that no transform looks at is malformed", async () => {
    const text = linesOf("class A {", "  void f() { a(); }", "  void g() { int = 1 2; }", "}");
    expect(await rewrite(text, renameA)).toMatchObject({ output: text, error: { line: 3 } });
  });

  test("an endless loop is stopped", () => {
    const spin = () => {
      for (;;);
    };
    expect(() => withTimeLimit(0.05, spin)).toThrow(TimeLimitExceeded);
  });
});

describe("code that asks to be left alone", () => {
  test.each([
    [inMethod("a(); // javalift-ignore", "a();"), ["skipped", "fixed"]],
    [inMethod("// javalift-ignore rename-a", "if (c) {", "    a();", "}", "a();"), ["skipped", "fixed"]],
    [inMethod("// javalift-ignore diamond, lambda", "a();"), ["fixed"]],
    [inMethod("// javalift-ignore because it is slow", "a();"), ["skipped"]],
    [inMethod("a();", "a();", "/* javalift-ignore-file */"), ["skipped", "skipped"]],
    [inMethod('@SuppressWarnings({"x", "javalift:rename-a"}) int i = a();', "a();"), ["skipped", "fixed"]],
    [inMethod('a("// javalift-ignore");'), ["fixed"]],
  ])("case %#", async (text, statuses) => {
    expect((await rewrite(text, renameA)).findings.map(({ status }) => status)).toEqual(statuses);
  });

  test.each([
    ["// Generated by the protocol buffer compiler.  DO NOT EDIT!", true],
    ["/* Generated By:JavaCC: Do not edit this line. */", true],
    ["/*\n * This file was\n * automatically generated.\n */", true],
    ['@javax.annotation.Generated("xjc")', true],
    ["/** Handles the events generated by the user. */", undefined],
    [`/** A generator. ${"More words. ".repeat(40)} Do not modify the source. */`, undefined],
    ["// TODO Auto-generated class stub", undefined],
  ])("header %# is told to be generated or not", async (header, generated) => {
    const text = `${header}\n${inMethod("a();")}`;
    expect((await rewrite(text, renameA)).generated).toBe(generated);
    expect((await rewrite(text, renameA, { includeGenerated: true })).output).toContain("b();");
  });
});
