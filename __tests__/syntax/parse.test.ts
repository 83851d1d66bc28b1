import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSyntax, nodeAt, Outline, parse, walk, type Body } from "../../src/syntax/index.js";
import { strictSyntaxError } from "../../src/syntax/strict-check.js";

const MODERN = `package a.b;
import static java.util.Map.*;
@Deprecated(since = "9") public sealed interface Shape<T extends Comparable<? super T>> permits Dot {
  int[] SIZES = { 1, 0x2F, 'c' };
  enum Side { LEFT { int turn() { return 1; } }, RIGHT(2); Side() { this(0); } Side(int n) {} }
  record Dot(int x, String... names) implements Shape<String> { Dot { assert x > 0 : "😀"; } }
  default Object f(Object o) throws Exception {
    outer: for (int i = 0, j = 1; i < j; i++) { if (i > 2) continue outer; else do { j--; } while (j > 0); }
    try (var in = open(); in) { Runnable r = () -> { synchronized (this) { g(String::new); } }; }
    catch (A | B e) { throw e; } finally { new Object() { { g((int) 1L); } }; }
    return switch (o) { case Dot(int x, var y) when x > 0 -> """
        text"""; default -> { yield o instanceof String s ? s : null; } };
  }
}`;

const shapeOf = (node) =>
  node.kind === "Token" ? node.text : [node.kind, node.start, node.end, node.parts.map(shapeOf)];
const expressionOf = (code) => parse(`class A { Object x = ${code}; }`).root.find("VariableDeclarator")[0].value;
const statementsOf = (code) => parse(`class A { void f() { ${code} } }`).root.find("Block")[0].statements;

function grouped(node) {
  expect(node.parts.every((part) => part.parent === node)).toBe(true);
  if (node.kind === "BinaryExpression") return `[${grouped(node.left)} ${node.operator} ${grouped(node.right)}]`;
  if (node.kind === "UnaryExpression") return `[${node.operator}${grouped(node.operand)}]`;
  if (node.kind === "CastExpression") return `[cast ${grouped(node.value)}]`;
  return node.kind === "ParenthesizedExpression" ? grouped(node.expression) : node.text;
}

describe("the tree", () => {
  test("is the same when bodies are parsed on demand", () => {
    const text = MODERN.replaceAll("{ ", "{ /* } */ ");
    const lazy = parse(text, () => false);
    expect(shapeOf(lazy.root)).toEqual(shapeOf(parse(text).root));
  });

  test("is searched by kind as a plain walk would", () => {
    const { root } = parse(MODERN, () => false);
    const all = [];
    walk(parse(MODERN).root, (node) => void all.push(node));
    for (const kinds of [...new Set(all.map(({ kind }) => kind))].map((kind) => [kind, "CatchType"]))
      expect(root.find(...kinds).map(shapeOf)).toEqual(all.filter((node) => node.is(...kinds)).map(shapeOf));
  });

  test("knows comments, positions and the node at an offset", () => {
    const source = parse("class A {\r  // one\r\n  int /* two */ x;\n}");
    expect(source.commentsIn(source.root).map(({ text }) => text)).toEqual(["// one", "/* two */"]);
    const name = nodeAt(source.root, source.text.indexOf("x;"));
    expect([name.kind, source.positionOf(name.start)]).toEqual(["Identifier", { line: 3, column: 17 }]);
  });

  test("tells switch statements and empty statements from expressions and tokens", () => {
    const kinds = statementsOf("switch (a) {}; ; x = switch (a) { default -> 1; };").map(({ kind }) => kind);
    expect(kinds).toEqual(["SwitchStatement", "EmptyStatement", "EmptyStatement", "ExpressionStatement"]);
  });

  test("reads a parenthesized name before a sign as an operand", () => {
    expect(grouped(expressionOf("x - (a.b) + c * d"))).toBe("[[x - a.b] + [c * d]]");
    expect(grouped(expressionOf("(int) -c"))).toBe("[cast [-c]]");
    const operand = fc.tuple(fc.constantFrom("", "", "-", "(int) "), fc.constantFrom("a", "(b)", "(c.d)"));
    const operator = fc.constantFrom("+", "-", "*", "<<");
    fc.assert(
      fc.property(operand, fc.array(fc.tuple(operator, operand), { maxLength: 5 }), (first, rest) => {
        const code = [first.join(""), ...rest.map(([sign, next]) => `${sign} ${next.join("")}`)].join(" ");
        expect(grouped(expressionOf(code))).toBe(grouped(expressionOf(code.replace(/\((b|c\.d)\)/g, "$1"))));
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});

describe("old and odd spellings", () => {
  test.each([
    ["enum as a name", "class A { void f() { Enumeration enum = g(); enum.next(); } }"],
    ["assert as a method", "class A { void assert(boolean b) { assert(b, 1); } }"],
    ["an underscore as a name", "class A { int _ = 1; int f() { return _; } }"],
    ["when as a binding", "class A { int a = switch (o) { case Long when -> 1; case B b when b.c -> 2; }; }"],
    ["escapes outside literals", "cl\\u0061ss A \\u007b int caf\\u00e9; }"],
    ["comment marks in text blocks", 'class A { String é = """\n\\t// a""", b = """\n/* b""" + "*/"; }'],
    ["a final Ctrl-Z", "class A {}\x1a"],
    ["a form feed", "class A {\f}"],
  ])("%s parses", (_, text) => {
    expect(parse(text).root.children[0].name.text).toBe("A");
  });

  test("long chains do not overflow the stack", () => {
    expect(expressionOf(Array(5000).fill('"a"').join(" + ")).find("StringLiteral")).toHaveLength(5000);
    expect(statementsOf(Array(1500).fill("if (a) b();").join(" else "))[0].find("IfStatement")).toHaveLength(1500);
  });
});

describe("syntax errors", () => {
  test.each([
    ["class A {\n  int x = ;\n}", 2],
    ["class A {\n  void f() {\n}", 1],
    ['class A {\n\n  String s = "a;\n}', 3],
    [`class A { int x = ${"(".repeat(50_000)}1${")".repeat(50_000)}; }`, 1],
  ])("case %# is named with its line", (text, line) => {
    expect(() => checkSyntax(new Outline(text))).toThrow(expect.objectContaining({ name: "JavaSyntaxError", line }));
  });

  test("one in a postponed body is found on request", () => {
    const source = parse("class A {\n  void f() {\n    int = 1 2;\n  }\n}", () => false);
    expect(() => source.checkPostponedBodies()).toThrow(expect.objectContaining({ line: 3 }));
  });

  test("the strict check refuses what the main grammar lets pass", async () => {
    const text = "class A {\n  void f() { if (a) int x = 1; }\n}";
    expect(parse(text).root.kind).toBe("Program");
    expect(await strictSyntaxError(text)).toMatchObject({ line: 2 });
    expect(await strictSyntaxError("class A {}")).toBeUndefined();
  });
});

test("the code between two bodies' ends is that part of the whole code", () => {
  const outline = new Outline(
    "/* a */ class \\u0041 { void f() { /* b */ g(); } // c\n /* d */ \\u0069nt h() { return 1; // \\u0065\n } /* f */ }\x1a",
  );
  const [first, second] = outline.bodies as [Body, Body];
  expect(outline.codeBetween(0, first.end)).toBe("  class A { void f() {   g(); }");
  expect(outline.codeBetween(first.end, second.end)).toBe(outline.code.slice(first.codeEnd, second.codeEnd));
  expect(outline.code.slice(second.codeEnd)).toBe("   }");
});
