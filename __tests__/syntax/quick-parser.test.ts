import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
// The built copy, as in the script: two copies must not start the grammar at the same time.
import { parse } from "../../dist/src/syntax/index.js";
import { javaFilesIn } from "../../scripts/bench/inputs.js";
import { compareParsers } from "../../scripts/parsers/compare.js";

const inConstructor = (code) => `class A { A() { ${code} } }`;

const STATEMENTS = [
  "super(1); int a[] = {1, {2},}, b; final var c = a.<T>d(e)[0].f;",
  "for (int i = 0, j; ; i++, j--) ; for (i = 0; a;) {} for (final T t[] : u) l: do break l; while (b);",
  "try (final A a = b; c; this.f;) {} catch (final A | B _) {} finally { assert a : b; synchronized (a) { throw e; } }",
  "switch (a) { case 1: case 2, b.c: x(); default: yield -1; } record.x(); record R<T>(int... a) { R {} }",
  "x = switch (a) { case A a when b -> c; case R(int a, _, S(var _)) when (b) -> {} case null, default -> throw e; };",
  "switch (a) { case A _, B[] _, R(int _) when c -> {} case final C _, d.D _ -> e(); }",
  "x = (a) - b * (int) -c + (A & B) () -> 1; x = (A<B<C>>[]) !a < b >>> c >= d ? e = 1 : (f, _) -> g -> h;",
  "x = a instanceof final B<?> b && c instanceof d.R(E e) || A.super.f(A.this, int[].class, a.B.class, A<T>[]::new);",
  "x = a.new B<>(super.c, super::d) { int e; }; x = new int[1][2][].length + new A[][] { {} }[0]; (a)++; --a.b;",
  String.raw`x = 0 + 1L + 0x1F + 0b1 + 017 + 0_644 + 1_0 + 1. + .5f + 1e-3 + 0x1.8p1 + 1d + '\'' + '\u00e9' + "\"\0" + ""; x >>>= 1;`,
  'x = """\n a "" \\""" \\\n """;',
];
const FILES = [
  "package a.b; import static a.B.*; import module c.d; import module.e.F; ; @a.B(c = {1, @D}) @E(1) class A {}",
  "sealed interface I<@A T extends B & C<? super T>> extends J permits K { int A = 1; default void m()[] {} }",
  "non-sealed class A extends B<@C D>.E implements F { static {} {} <T> A(@G T... t) throws H { this(1); } }",
  "enum E implements I { @A B(1) { void m() {} }, C, ; E() {} } @interface F { int v() default 1; int W = 2; }",
];
const UNUSUAL = [
  "module a.b { requires c; }",
  "void main() {}",
  "class A { void f(A this, int @B [] c) { int caf\u00e9; } }",
  inConstructor("outer.super();"),
  inConstructor(String.raw`int \u0061 = "\u0022.length();`),
];

describe("the quick parser", () => {
  test.each([...STATEMENTS.map(inConstructor), ...FILES])("reads as the grammar does: %s", (text) => {
    expect(compareParsers(text)).toMatchObject({ declined: 0, differences: [] });
  });

  test.each(UNUSUAL)("leaves to the grammar: %s", (text) => {
    expect(compareParsers(text).declined).toBeGreaterThan(0);
    expect(parse(text).root.find("Identifier").length).toBeGreaterThan(0);
  });

  test("agrees with the grammar on all fixtures, and takes nearly all of them", () => {
    const results = javaFilesIn("__testfixtures__").map((file) => compareParsers(readFileSync(file, "utf8")));
    const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
    expect(results.flatMap(({ differences }) => differences)).toEqual([]);
    expect(total("declined")).toBeLessThan(total("pieces") / 50);
  });

  test("reads every short number as the grammar does, or leaves it", () => {
    const longer = (texts) => texts.flatMap((text) => [..."018_.exfLp-"].map((char) => text + char));
    const numbers = [["0", "1", "."]];
    while (numbers.length < 4) numbers.push(longer(numbers.at(-1)));
    const differences = numbers
      .flat()
      .flatMap((number) => compareParsers(`class A { Def e = ${number}; }`).differences);
    expect(differences).toEqual([]);
  });

  test("takes no damaged code that the grammar refuses or reads otherwise", () => {
    const samples = [...STATEMENTS.map(inConstructor), ...FILES].map((text) => text.match(/[\w$]+|::|->|\.{3}|\S/g));
    const spare = fc.constantFrom(..."( ) [ ] ; , . @ :: -> ? : ++ & < > >> - = a _ 1 final new sealed".split(" "));
    const damage = fc.tuple(fc.nat(), fc.nat(2), fc.array(spare, { maxLength: 2 }));
    fc.assert(
      fc.property(fc.constantFrom(...samples), damage, (tokens, [at, removed, added]) => {
        const text = tokens.toSpliced(at % tokens.length, removed, ...added).join(" ");
        expect(compareParsers(text).differences).toEqual([]);
      }),
      { seed: 7, numRuns: 3000 },
    );
  });
});
