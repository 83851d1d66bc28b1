import { describe, expect, test } from "@jest/globals";
import { openFile } from "../../src/engine/open-file.js";
import { classesInMemory } from "../../src/project/classes-in-memory.js";
import { Outline, parse } from "../../src/syntax/index.js";

const OTHER = `class Other {
  static java.util.List<String> shared;
  static void note(String s) { System.out.println(s); }
  static void grow(java.util.List<String> list) { list.add("x"); }
  static void growShared() { shared.add("x"); }
  void open() {}
}`;

/** The members hold a call \`ask(subject)\`, and a block labelled \`during\` where the question needs one. */
function open(members) {
  const text = `import java.util.*; class A { static void ask(Object o) {} ${members} }`;
  const source = parse(new Outline(text), () => true);
  const { effects } = openFile("A.java", source, classesInMemory({ "A.java": text, "Other.java": OTHER }, 17), 17);
  const subject = source.root.find("MethodInvocation").find(({ name }) => name.text === "ask").arguments.children[0];
  return { effects, subject, during: { within: source.root.find("LabeledStatement")[0]?.body } };
}

const grade = (change) => (change ? (change.certain ? "certain" : "possible") : "none");

describe("changeOfElements", () => {
  const param = (code, members = "") =>
    `${members} void f(List<String> l, List<String> m, List<Integer> n, Other o) { ask(l); during: { ${code} } }`;
  const local = (before, code, after = "") =>
    `void f(Other o) { List<String> l = new ArrayList<>(); ${before} ask(l); during: { ${code} } ${after} }`;
  const field = (declaration, code) => `${declaration} void f(Other o) { ask(l); during: { ${code} } }`;
  const OWN = "private final List<String> l = new ArrayList<>();";

  test.each([
    ["none", param("System.out.println(l.size() + m.get(0));")],
    ["none", param("n.add(1); new HashSet<String>().add(null);")],
    ["none", param('Other.note("x");')],
    ["none", param('List<String> own = new ArrayList<>(); own.add("x"); Other.shared = own;')],
    ["none", param("count(3);", "private int count(int k) { return k == 0 ? 0 : count(k - 1); }")],
    ["certain", param("l.clear();")],
    ["certain", param("Collections.sort(l);")],
    ["certain", param("Other.grow(l);")],
    ["certain", param("m.forEach(s -> l.add(s));")],
    ["possible", param("m.clear();")],
    ["possible", param("m.forEach(l::add);")],
    ["possible", param("Other.growShared();")],
    ["possible", param("o.open();")],
    ["possible", param("Missing.run();")],
    ["possible", param("Thread.yield();")],
    ["possible", param("n.sort(order);", "Comparator<Integer> order;")],
    [
      "possible",
      param(
        "try (r) {}",
        "final java.io.Reader r = null; class R extends java.io.StringReader { public void close() { Other.growShared(); } }",
      ),
    ],
    ["certain", field("static List<String> l; static class H { static int x; static { l.clear(); } }", "int y = H.x;")],
    ["certain", field("static List<String> l; enum E { X; E() { l.clear(); } }", "Object y = E.X;")],
    ["possible", param("new B();", "static class B { { Other.growShared(); } }")],
    [
      "possible",
      param(
        'String s = "" + new B();',
        'static class B { public String toString() { Other.growShared(); return ""; } }',
      ),
    ],
    ["none", local("", "o.open();", "Other.shared = l;")],
    ["none", local("Other.grow(l);", "o.open();")],
    ["possible", local("Other.shared = l;", "o.open();")],
    ["possible", local("Runnable r = l::clear;", "r.run();")],
    ["possible", local("Runnable r = () -> l.clear();", "r.run();")],
    ["possible", local("Iterator<String> it = l.iterator();", "it.remove();")],
    ["possible", local("for (;;) {", "o.open();", "Other.shared = l; }")],
    ["none", field(`${OWN} A() { l.add("x"); }`, "o.open();")],
    ["none", field("static final List<String> l = null; private int k;", "k++;")],
    ["none", field('private static final List<String> l = List.of("x"); Object get() { return l; }', "o.open();")],
    ["certain", field(`${OWN} void add() { l.add("x"); }`, "add();")],
    ["possible", field(`${OWN} void add() { l.add("x"); }`, "o.open();")],
    ["possible", field(`${OWN} Object get() { return l; }`, "o.open();")],
    ["possible", field('private final Vector<String> l = new Vector<>(); void add() { l.add("x"); }', "")],
    ["none", field("List<String> l = null;", "")],
    ["possible", param("java.util.concurrent.TimeUnit.SECONDS.sleep(1);")],
    ["none", "void f(int[] a, long[] b, List<String> l) { ask(a); during: { b[0] = 1; l.clear(); } }"],
    ["certain", "void f(int[] a, int[] b) { ask(a); during: { System.arraycopy(b, 0, a, 0, 1); } }"],
    ["possible", "void f(String[] a, Object[] b) { ask(a); during: { b[0] = null; } }"],
    ["possible", "void f(String[] a, List<String> view) { ask(a); during: { view.set(0, null); } }"],
  ])("%s: %s", (expected, members) => {
    const { effects, subject, during } = open(members);
    expect(grade(effects.changeOfElements(subject, during))).toBe(expected);
  });

  test("only the sites that count are looked at", () => {
    const { effects, subject, during } = open(param("l.clear();"));
    expect(effects.changeOfElements(subject, { ...during, counts: () => false })).toBeUndefined();
  });

  test("the reason names the outermost call", () => {
    const { effects, subject, during } = open(
      param("outer(l);", "private void outer(List<String> x) { Other.grow(x); }"),
    );
    expect(effects.changeOfElements(subject, during).reason).toBe("`outer()` changes `l`");
  });
});

describe("changeOfValue", () => {
  const asking = (members, subject, code) =>
    `${members} void f(Object p, A a, Other o) { ask(${subject}); during: { ${code} } }`;

  test.each([
    ["none", asking("", "p", "o.open();")],
    ["certain", asking("", "p", "p = null;")],
    ["none", asking("final Object v = null;", "v", "o.open();")],
    ["none", asking("private Object v; A() { v = 1; }", "v", "o.open();")],
    ["none", asking("Object v;", "v", 'Other.note("x");')],
    ["certain", asking("Object v; void reset() { this.v = null; }", "v", "reset();")],
    ["certain", asking("final Object v = null;", "a.v", "a = this;")],
    ["possible", asking("Object v;", "v", "o.open();")],
    ["possible", asking("private Object v; void reset() { v = null; }", "v", "o.open();")],
    ["possible", asking("@Inject private Object v;", "v", "o.open();")],
    ["possible", asking("volatile Object v;", "v", "")],
    ["possible", asking("static Object v; static class B extends Gone { static void m() {} }", "v", "B.m();")],
    ["none", `static class B extends Gone { static Object v; static void m() {} ${asking("", "v", "m();")} }`],
    ["none", asking("Object v; final Object get() { return v; }", "get()", "")],
    ["certain", asking("Object v; final Object get() { return v; }", "get()", "v = 1;")],
    ["possible", asking("Object v; Object get() { return v; }", "get()", "")],
    ["none", asking("record R(Object v) {} final R r = null;", "r.v()", "o.open();")],
    ["none", asking("Map<Object, Object> m;", "m.get(p)", "m.size();")],
    ["certain", asking("Map<Object, Object> m;", "m.get(p)", "m.remove(p);")],
    [
      "possible",
      asking("List<Object> l = new ArrayList<>() { public Object get(int i) { return null; } };", "l.get(0)", ""),
    ],
    ["certain", asking("Iterator<Object> it;", "it.next()", "")],
    ["certain", asking("Object[] all;", "all[0]", "all[1] = null;")],
  ])("%s: %s", (expected, members) => {
    const { effects, subject, during } = open(members);
    expect(grade(effects.changeOfValue(subject, during))).toBe(expected);
  });
});

describe("changeOfValue of a map's get", () => {
  const lookUp = (key, code, creation = "new HashMap<>()") =>
    `static class Cell { int x; void move() { x++; } }
     static final class Pair { final String name = ""; final int[] at = {}; }
     static final class Name { final String text = ""; }
     static class Recent extends LinkedHashMap<Object, Object> { Recent() { super(16, 0.75f, true); } }
     static class Plain extends LinkedHashMap<Object, Object> { Plain() { super(16); } }
     int count;
     void f(${key} k, Cell c, int[] ints, List<String> l, Other o) {
       Map<Object, Object> m = ${creation}; ask(m.get(k)); during: { ${code} }
     }`;
  const IN_ACCESS_ORDER = "new LinkedHashMap<>(16, 0.75f, true)";

  test.each([
    ["possible", "Cell", "k.x++;"],
    ["possible", "Cell", "c.x = 1;"],
    ["possible", "Cell", "k.move();"],
    ["possible", "Cell", "o.open();"],
    ["none", "Cell", 'count++; ints[0] = 1; l.add(""); new Cell(); System.out.println(k.x);'],
    ["possible", "Pair", "ints[0] = 1;"],
    ["none", "Name", "o.open();"],
    ["none", "String", "o.open();"],
    ["possible", "Calendar", "k.add(Calendar.DATE, 1);"],
    ["none", "Calendar", "k.getTime();"],
    ["possible", "List<String>", "Collections.sort(l);"],
    ["none", "Object", 'System.out.println("a".trim() + l.size());'],
    ["none", "Object", 'new StringBuilder().append("a");'],
    ["possible", "String", 'm.get("other");', IN_ACCESS_ORDER],
    ["none", "String", "m.get(k); l.get(0); m.size();", IN_ACCESS_ORDER],
    ["none", "String", 'm.get("other");', "new LinkedHashMap<>(16, 0.75f, false)"],
    ["possible", "String", 'm.getOrDefault("other", "");', "new Recent()"],
    ["none", "String", 'm.get("other");', "new Plain()"],
    ["possible", "String", 'System.clearProperty("a");', "System.getProperties()"],
    ["none", "String", 'System.setProperty("a", "b");'],
  ])("%s: a key of type %s during %s", (expected, ...parts) => {
    const { effects, subject, during } = open(lookUp(...parts));
    expect(grade(effects.changeOfValue(subject, during))).toBe(expected);
  });
});

describe("usesOfValue", () => {
  const places = (members) => {
    const { effects, subject } = open(members);
    const value = subject.source.root.find("ObjectCreationExpression")[0];
    return effects
      .usesOfValue(value)
      .map(({ parent }) => parent.text)
      .sort();
  };

  test("follows locals, private fields and parameters", () => {
    const members = `private List<String> kept;
      void f() { ask(1); List<String> l = new ArrayList<>(); kept = l; measure(l); }
      private void measure(List<String> m) { m.size(); }
      Object get() { return kept; }`;
    expect(places(members)).toEqual(["m.size()", "return kept;"]);
  });

  test("follows a value through a check that returns it", () => {
    const members = "void f() { ask(1); List<String> l = new ArrayList<>(); Objects.requireNonNull(l).size(); }";
    expect(places(members)).toEqual(["(l)", "Objects.requireNonNull(l).size()"]);
  });

  test("ends at a field that other files can read", () => {
    expect(places("List<String> open; void f() { ask(1); open = new ArrayList<>(); open.size(); }")).toEqual([
      "open = new ArrayList<>()",
    ]);
  });
});
