import { describe, expect, test } from "@jest/globals";
import { ask, inMethod } from "./ask.js";

const GONE = "unknown: `com.acme.Gone` is not on the class path";
const withGone = (statements, members = "") =>
  ask(`import com.acme.Gone; ${inMethod(statements, `Gone gone; ${members}`)}`);

describe("a missing class", () => {
  test("is named as the cause", () => {
    const file = withGone("gone.size();");
    expect(file.types.call(file.node("gone.size()"))).toMatchObject({ unknown: true, missingType: "com.acme.Gone" });
  });

  test("costs only the answers that need it", () => {
    const file = withGone(
      'all.size(); all.add(gone); all.get(0); f("a" + gone);',
      "List<Gone> all; void f(String s) {}",
    );
    expect(["all.size()", "all.add(gone)", "all.get(0)", '"a" + gone'].map(file.type)).toEqual([
      "int",
      "boolean",
      GONE,
      "String",
    ]);
  });

  test("leaves a choice between overloads open", () => {
    const file = withGone(
      "f(gone); g(gone);",
      "void f(Object o) {} void f(Runnable r) {} void g(Runnable r) {} void g(int i) {}",
    );
    expect(["f(gone)", "g(gone)"].map(file.call)).toEqual([GONE, "Main#g(Runnable)"]);
  });

  test("may be raw, which would erase the result", () => {
    expect(withGone("f(gone);", "List<String> f(List<String> l) { return l; }").type("f(gone)")).toBe(GONE);
  });

  test("is no supertype of a class whose hierarchy is complete", () => {
    const { types, node } = withGone("gone = null;");
    expect(types.named("java.io.IOException").isSubtypeOf(types.of(node("gone"))).no).toBe(true);
    expect(types.of(node("gone")).isSubtypeOf("java.io.IOException").unknown).toBe(true);
  });

  test("as a supertype may hide any name that the class does not declare", () => {
    const file = ask(`import com.acme.Gone; class Main { static int outer; class Sub extends Gone {
      int own; String text; void f(int i) { f(own); f('c'); toString(); own = outer; } } }`);
    expect([file.type("String"), file.variable("outer"), file.call("toString()"), file.call("f('c')")]).toEqual(
      Array(4).fill(GONE),
    );
    expect(file.call("f(own)")).toBe("Main.Sub#f(int)");
  });

  test("as a supertype leaves open whether a method overrides", () => {
    const file = ask(`class Base { void f(String s) {} } class Main { Object o = new Sub().f(""); }
      class Sub extends Base implements com.acme.Gone { void f(String s) {} }`);
    expect(file.call('new Sub().f("")')).toBe(GONE);
  });

  test("as an interface cannot lead to a class", () => {
    const main = ask("class Main implements com.acme.Gone {}").types.named("Main");
    expect(main.isSubtypeOf("java.lang.Exception").no).toBe(true);
    expect(main.isSubtypeOf("java.io.Closeable").unknown).toBe(true);
  });
});

describe("an import on demand of what is missing", () => {
  test("leaves the names that the file uses, but no others, certain", () => {
    const { types, source, type } = ask("import com.acme.*; import java.util.*; class Main { List a; Gone b; }");
    expect(["List", "Gone"].map(type)).toEqual(["List", GONE]);
    expect(["List", "Set", "Nothing"].map((name) => types.lookUpType(name, source.root).unknown)).toEqual([
      false,
      true,
      true,
    ]);
  });

  test("may bring in a variable if it is static", () => {
    expect(ask("import static com.acme.Gone.*; class Main { int a = LIMIT; }").constant("LIMIT")).toBe(GONE);
  });
});

describe("broken sources", () => {
  test("a dependency that does not parse is named", () => {
    const others = { "lib/Broken.java": "class Broken {\n int = ; }" };
    expect(ask("class Main { Broken a; }", { others }).type("Broken")).toBe(
      "unknown: Broken.java does not parse (line 2)",
    );
  });

  test("a malformed body costs only its own source", () => {
    const file = ask("class Main { int a = Lib.f(); }", {
      others: { "Lib.java": "class Lib { static int f() { return + ; } }" },
    });
    const { method } = file.types.call(file.node("Lib.f()"));
    expect([method.name, file.types.sourceOf(method)]).toEqual(["f", undefined]);
  });

  test("a class that is declared twice is neither", () => {
    const others = { "a/Twin.java": "class Twin {}", "b/Twin.java": "class Twin {}" };
    expect(ask("class Main { Twin a; }", { others }).type("Twin")).toMatch(/declared in both/);
  });

  test.each([
    "class Main extends A { Object o = f(); } class A extends Main {}",
    "class Main implements I { Object o = f(); } interface I extends J {} interface J extends I {}",
    "class Main extends Main.Inner { Object o = f(); }",
    "class Main<T extends U, U extends T> { T t; Object o = t.f(); }",
    "class Main { void g() { var a = a.f(); } }",
  ])("a cycle ends: %s", (text) => {
    const { types, source } = ask(text);
    expect(types.call(source.root.find("MethodInvocation")[0]).unknown).toBe(true);
  });

  test("constants that depend on each other are none", () => {
    expect(ask("class Main { static final int A = Main.B, B = Main.A; }").constant("Main.A")).toBeUndefined();
  });
});

describe("Lombok", () => {
  test("`val` is a final `var`", () => {
    const file = ask(`import lombok.val; ${inMethod("val names = new ArrayList<String>(); names.get(0);")}`, {
      target: 8,
    });
    expect(file.type("names.get(0)")).toBe("String");
    expect(file.types.variable(file.node("names")).hasModifier("final")).toBe(true);
  });

  test("a generated member is never mistaken for another", () => {
    const file = ask(`import lombok.*; class Base { Object getName() { return null; } }
      class Main { static int log; void setName(Object o) {}
        @Data @lombok.extern.java.Log class Bean extends Base { String name; int own() { return 1; }
          void f() { getName(); setName(""); toString(); own(); log.info(""); new Bean(1); } } }`);
    expect(file.call("getName()")).toBe("unknown: Lombok may generate `Bean.getName`");
    for (const answer of [
      file.call('setName("")'),
      file.call("toString()"),
      file.call("new Bean(1)"),
      file.variable("log"),
    ])
      expect(answer).toMatch(/^unknown: Lombok may generate/);
    expect(file.call("own()")).toBe("Main.Bean#own()");
  });

  test("a getter and a logger are known where nothing else could have their name", () => {
    const file = ask(`import lombok.*; @lombok.extern.java.Log class Main {
      @Data static class Box<T> { T content; boolean isOpen; @Getter(AccessLevel.NONE) int secret; void setUp() {} }
      void f(Box<String> box) { box.getContent(); box.isOpen(); box.getSecret(); box.setUp(); log.getName(); } }`);
    expect(file.type("box.getContent()")).toBe("String");
    expect(file.type("box.isOpen()")).toBe("boolean");
    expect(file.type("log.getName()")).toBe("String");
    expect(file.call("box.setUp()")).toBe("Main.Box#setUp()");
    expect(file.call("box.getSecret()")).toMatch(/^unknown: Lombok may generate/);
  });

  test("an accessor may drop its field's prefix, and a builder is named after its class", () => {
    const file = ask(`import lombok.*; @Data @Builder class Main { String mName; int _size;
      void f() { setName(""); getSize(); new StringBuilder(); new MainBuilder(); } }`);
    expect(file.type("new StringBuilder()")).toBe("StringBuilder");
    for (const answer of [file.call('setName("")'), file.call("getSize()"), file.type("new MainBuilder()")])
      expect(answer).toMatch(/Lombok may generate/);
  });

  test("a builder's default is no constant", () => {
    const file = ask("@lombok.Builder class Main { @lombok.Builder.Default final int size = 2; int n = size * 2; }");
    expect(file.constant("size * 2")).toBeUndefined();
  });

  test("a helper's method takes the place of the class's own", () => {
    const file = ask(`class Main { void shout(int n) {}
      void f() { shout(1); @lombok.experimental.Helper class Helpers { void shout(int n) {} } shout(2); } }`);
    expect(file.call("shout(1)")).toBe("Main#shout(int)");
    expect(file.call("shout(2)")).toMatch(/@Helper/);
  });

  test("`@Value` makes a field final, and so perhaps a constant", () => {
    expect(
      ask("@lombok.Value class Main { int size = 2; int twice() { return size * 2; } }").constant("size * 2"),
    ).toBe(4);
  });

  test("an extension method may take the place of a real one", () => {
    const file = ask('@lombok.experimental.ExtensionMethod(Object.class) class Main { Object o = "a".trim(); }');
    expect(file.call('"a".trim()')).toMatch(/ExtensionMethod/);
  });
});
