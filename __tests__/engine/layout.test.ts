import { describe, expect, test } from "@jest/globals";
import { contentsOf, edited, fix, insertAfter, insertBefore, java, remove, replace } from "javalift";
import { inMethod, linesOf, outputOf } from "./run-transform.js";

const guard = {
  SynchronizedStatement: (node) =>
    fix(
      replace(
        node,
        java`
          try {
            if (ready) {
              ${contentsOf(node.body)}
            }
          } finally {
            done();
          }
        `,
      ),
    ),
};
const onCall = (name, edit) => ({
  ExpressionStatement: (node) => (node.text.startsWith(`${name}(`) ? fix(edit(node)) : undefined),
});
const GUARDED = [
  "try {",
  "    if (ready) {",
  "        a(1,",
  "          2);",
  "",
  "        b();",
  "    }",
  "} finally {",
  "    done();",
  "}",
];
const UNGUARDED = ["synchronized (x) {", "    a(1,", "      2);", "", "    b();", "}"];

describe("new and moved code", () => {
  test.each([
    ["four spaces", (text) => text],
    ["tabs", (text) => text.replaceAll("    ", "\t")],
    ["four columns with tabs of eight", (text) => text.replaceAll("        ", "\t")],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["lone CR", (text) => text.replaceAll("\n", "\r")],
    ["two spaces", (text) => text.replaceAll("    ", "  ")],
    [
      "braces on their own lines",
      (text) => text.replace(/^( *)\} finally/gm, "$1}\n$1finally").replace(/^( *)(\S.*) \{$/gm, "$1$2\n$1{"),
    ],
  ])("takes the style of a file with %s", async (_, restyle) => {
    expect(await outputOf(restyle(inMethod(...UNGUARDED)), guard)).toBe(restyle(inMethod(...GUARDED)));
  });

  test("follows the configuration where the file gives no hint", async () => {
    const output = await outputOf("class A { void f() { synchronized (x) { a(); } } }", guard, {
      layout: { indent: "\t", lineEnd: "\r\n" },
    });
    expect(output).toContain("try {\r\n\tif (ready) {\r\n\t\ta();\r\n\t}\r\n} finally");
  });

  test("keeps the value of a text block", async () => {
    const input = inMethod("synchronized (x) {", '    a("""', "      one", "", "        two", '    """);', "}");
    expect(await outputOf(input, guard)).toContain(
      ['a("""', `${" ".repeat(18)}one`, "", `${" ".repeat(20)}two`, `${" ".repeat(16)}""");`].join("\n"),
    );
  });

  test("never follows a line comment on its line", async () => {
    const visit = { SynchronizedStatement: (node) => fix(replace(node, java`{ ${contentsOf(node.body)} }`)) };
    expect(await outputOf(inMethod("synchronized (x) {", "    a(); // why", "}"), visit)).toBe(
      inMethod("{ a(); // why", "}"),
    );
  });

  test("does not fuse with the tokens around it", async () => {
    const visit = { ParenthesizedExpression: (node) => fix(replace(node, node.expression)) };
    expect(await outputOf(inMethod("return(a-(-b));"), visit)).toBe(inMethod("return a- -b;"));
  });

  test("is broken into lines where it overflows", async () => {
    const names = ["First", "Second", "Third", "Fourth"].map((name) => `${name}VeryLongExceptionName`);
    const visit = { CatchType: (node) => (node.text === "E" ? fix(replace(node, names.join(" | "))) : undefined) };
    expect(await outputOf(inMethod("try {", "    a( );", "} catch (E e) {", "}"), visit)).toBe(
      inMethod(
        "try {",
        "    a( );",
        "} catch (",
        `    ${names[0]}`,
        `    | ${names[1]}`,
        `    | ${names[2]}`,
        `    | ${names[3]} e`,
        ") {",
        "}",
      ),
    );
  });

  test("a changed file is reprinted whole on request, and no other", async () => {
    const visit = onCall("a", (node) => replace(node, "b();"));
    expect(await outputOf("class A{void f(){a();}}", visit, { prettier: { tabWidth: 4 } })).toContain(
      "\n        b();\n",
    );
    expect(await outputOf("class A{}", visit, { prettier: {} })).toBe("class A{}");
  });
});

describe("removal", () => {
  const dropA = onCall("a", remove);

  test.each([
    [
      ["x();", "a();", "y();"],
      ["x();", "y();"],
    ],
    [["a();", "", "y();"], ["y();"]],
    [["x();", "", "a();"], ["x();"]],
    [
      ["x();", "", "a();", "a();", "", "y();"],
      ["x();", "", "y();"],
    ],
    [["x(); a(); y();"], ["x(); y();"]],
    [["a(); // stays"], ["// stays"]],
    [
      ["a(/* one */ 1, // two", "  2);"],
      ["/* one */", "// two"],
    ],
    [
      ["if (c) a();", "y();"],
      ["if (c) {", "}", "y();"],
    ],
  ])("of a statement from %j", async (before, after) => {
    expect(await outputOf(inMethod(...before), dropA)).toBe(inMethod(...after));
  });

  test.each([
    ["g(0, 1, 2);", "g(1, 2);"],
    ["g(1, 0, 0);", "g(1);"],
    ["g(0, 1, 0, 2, 0);", "g(1, 2);"],
    ["g(0, 0);", "g();"],
  ])("of arguments from %s takes their commas", async (before, after) => {
    const isZero = (node) => node.text === "0";
    const apart = { IntegerLiteral: (node) => (isZero(node) ? fix(remove(node)) : undefined) };
    const together = { ArgumentList: (node) => fix(node.children.filter(isZero).map((it) => remove(it))) };
    for (const visit of [apart, together]) expect(await outputOf(inMethod(before), visit)).toBe(inMethod(after));
  });
});

describe("insertion", () => {
  const surround = onCall("a", (node) => [
    insertBefore(node, "x();"),
    insertAfter(node, "y();"),
    replace(node.expression, "b()"),
  ]);

  test("gives statements lines of their own, and leaves a trailing comment with its statement", async () => {
    expect(await outputOf(inMethod("a(); // why"), surround)).toBe(inMethod("x();", "b(); // why", "y();"));
  });

  test("puts braces around a body that was one statement", async () => {
    expect(await outputOf(inMethod("while (c)", "    a();"), surround)).toBe(
      inMethod("while (c) {", "    x();", "    b();", "    y();", "}"),
    );
  });

  test("does not part a member from its doc comment", async () => {
    const visit = {
      MethodDeclaration: (node) => (node.parent.children.length === 1 ? fix(insertBefore(node, "int x;")) : undefined),
    };
    expect(await outputOf(linesOf("class A {", "  /** Doc. */", "  void f() {}", "}"), visit)).toBe(
      linesOf("class A {", "  int x;", "  /** Doc. */", "  void f() {}", "}"),
    );
  });
});

describe("comments", () => {
  test("that a replacement drops stand before it", async () => {
    const visit = onCall("a", (node) => replace(node, "b();"));
    expect(await outputOf(inMethod("a(/* one */);", "a(1, // two", "  2);"), visit)).toBe(
      inMethod("/* one */ b();", "// two", "b();"),
    );
  });

  test("that a fix moves are kept once", async () => {
    const visit = {
      SynchronizedStatement: (node) =>
        fix([
          remove(node),
          insertAfter(node.parent.children.at(-1), edited(node.body, [remove(node.body.statements[0])])),
        ]),
    };
    expect(
      await outputOf(inMethod("synchronized (x) {", "    a(/* one */);", "    b(); // two", "}", "c();"), visit),
    ).toBe(inMethod("c();", "{", "    /* one */", "    b(); // two", "}"));
  });
});
