import { describe, expect, test } from "@jest/globals";
import { onBody, onFile } from "./apply.js";

const holdsBack = (status: string) => async (words: string, pattern: string, rewrite: string, body: string) => {
  const notes = [expect.stringMatching(new RegExp(`^${status}: .*${words}`))];
  expect(await onBody(body, { pattern, rewrite })).toEqual({ output: body, notes });
};

describe("unsafe", () => {
  test.each([
    ["repeats `next", "Math.abs($x)", "$x < 0 ? -$x : $x", "use(Math.abs(next() + count++));"],
    ["drops `a\\+\\+`", "$x * 0", "0", "use(a++ * 0);"],
    ["drops `a\\+\\+`", "use($_)", "next()", "use(a++);"],
    ["no longer repeats", "$x + $x", "2 * $x", "use(a++ + a++);"],
    ["whether or when", "$x & $y", "$x && $y", "use(flag & list.add(s));"],
    [
      "whether or when",
      "Optional.of(s).orElse($x)",
      "Optional.of(s).orElseGet(() -> $x)",
      "use(Optional.of(s).orElse(list.remove(0)));",
    ],
    ["swaps `a` with `a\\+\\+`", "$x > $y", "$y < $x", "use(a > a++);"],
    ["swaps `count`", "$x > $y", "$y < $x", "use(count > list.remove(0).length());"],
    ["drops `a\\+\\+;`", "if (flag) { $$$body }", "", "if (flag) { a++; }"],
    [
      "which statements `continue;` skips",
      "for (; $c; next()) { $$$body }",
      "while ($c) { $$$body next(); }",
      "for (; flag; next()) { if (a > b) continue; }",
    ],
    ["would bind to `remove\\(int\\)`", "new Integer($x)", "$x", "list.remove(new Integer(a));"],
    ["of type `int`", "Math.floor($x)", "$x", "use(Math.floor(a) / b);"],
    ["of type `char`", "(int) $x", "$x", "s += (int) s.charAt(0);"],
    ["of type `int`", "(double) $x", "$x", "a /= (double) b;"],
    ["of type `int`", "(long) $x", "$x", "use((Object) (long) a);"],
    ["of type `int`", "1 + 2", "Math.addExact(1, 2)", "use(flag ? 1 + 2 : 'a');"],
    ["of type `int`", "Long.valueOf($x)", "$x", "Object c = Long.valueOf(a);"],
    ["of type `java.lang.Integer`", "$x.intValue()", "$x", "Integer n = a; flag = n.intValue() == n;"],
    [
      "converted to `int`",
      "if ($c) $v = $x; else $v = $y;",
      "$v = $c ? $x : $y;",
      "Integer m = null, n; if (flag) n = 0; else n = m;",
    ],
    [
      "no longer be converted to `double`",
      "$v = $c ? $x : $y;",
      "if ($c) $v = $x; else $v = $y;",
      "Object c; c = flag ? a : 0.5;",
    ],
    [
      "swaps `list`",
      "for (String $e : $all) { $$$body }",
      "for (int i = 0; i < $all.size(); i++) { String $e = $all.get(i); $$$body }",
      "for (String e : list) { list = null; }",
    ],
    ["may throw", "$x && $y", "$y && $x", "use(s != null && s.isEmpty());"],
    ["may change before", "() -> $x.clear()", "$x::clear", "new A() { List<A> f; Runnable r = () -> f.clear(); };"],
    ["would infer `java.lang.String`", "$T $v = $x;", "var $v = $x;", "Object c = s;"],
  ])("%s: %s to %s", holdsBack("unsafe"));

  test("lands under --unsafe and keeps its reason", async () => {
    const result = await onBody("use(a++ * 0);", { pattern: "$x * 0", rewrite: "0", unsafe: true });
    expect(result).toEqual({ output: "use(0);", notes: [expect.stringMatching(/^fixed: the rewrite drops/)] });
  });
});

test.each([
  ["Math.abs($x)", "$x < 0 ? -$x : $x", "use(Math.abs(a));", "use(a < 0 ? -a : a);"],
  ["$x > $y", "$y < $x", "use(b > a++, 1 > a++);", "use(a++ < b, a++ < 1);"],
  ["!$c ? $x : $y", "$c ? $y : $x", "use(!flag ? a++ : a--);", "use(flag ? a-- : a++);"],
  [
    "$x.size() == 0",
    "$x.isEmpty()",
    "use(new ArrayList<>(list).size() == 0);",
    "use(new ArrayList<>(list).isEmpty());",
  ],
])("side effects that stay as they are: %s to %s", async (pattern, rewrite, body, output) => {
  expect(await onBody(body, { pattern, rewrite })).toEqual({ output, notes: [] });
});

test.each([
  ["next()", "a++;", "use(switch (a) { default: next(); yield 1; });", "use(switch (a) { default: a++; yield 1; });"],
  ["$x.intValue()", "$x", "Integer n = a; b = -n.intValue() + n.intValue();", "Integer n = a; b = -n + n;"],
  ["(int) $x", "$x", "flag = (int) s.charAt(0) > 127;", "flag = s.charAt(0) > 127;"],
  ["$T $v = $x;", "final $T $v = $x;", "Byte c = 1;", "final Byte c = 1;"],
  [
    "if ($c) $v = $x; else $v = $y;",
    "$v = $c ? $x : $y;",
    "long c; if (flag) c = a; else c = 1L;",
    "long c; c = flag ? a : 1L;",
  ],
  ["7", "next()", "final int c = 7; use(c);", "final int c = next(); use(c);"],
  [
    "if ($c) $v = $x; else $v = $y;",
    "$v = $c ? $x : $y;",
    "if (next() > 0) count = 1; else count = 2;",
    "count = next() > 0 ? 1 : 2;",
  ],
  ["$x && $y", "$y && $x", "use(flag && a > b);", "use(a > b && flag);"],
  ["() -> $x.clear()", "$x::clear", "Runnable r = () -> list.clear();", "Runnable r = list::clear;"],
  [
    "next()",
    "count + hashCode()",
    "new Object() { int f = next(); };",
    "new Object() { int f = count + hashCode(); };",
  ],
  ["$x -> $x.trim()", "String::trim", "list.stream().map(e -> e.trim());", "list.stream().map(String::trim);"],
  [
    "new Runnable() { public void run() { $$$body } }",
    "() -> { $$$body }",
    "Runnable r = new Runnable() { public void run() { use(count, A.this); } };",
    "Runnable r = () -> {\n    use(count, A.this);\n};",
  ],
  ["$T $v = $x;", "var $v = $x;", "String c = s.trim();", "var c = s.trim();"],
])("lands: %s to %s", async (pattern, rewrite, body, output) => {
  expect(await onBody(body, { pattern, rewrite })).toEqual({ output, notes: [] });
});

describe("skipped", () => {
  test.each([
    ["would not compile", "$x.length() == 0", "$x.isEmpty()", "use(new File(s).length() == 0);"],
    ["does not fit", "$x.length()", "$x.trim()", "int c = s.length();"],
    ["does not fit", "$x.trim()", "$x.length()", "use(s.trim().isEmpty());"],
    ["cannot stand as a statement", "Math.abs($x)", "-$x", "Math.abs(a);"],
    ["does not fit", "(int) $x", "$x", "long c = 1; a = b - (int) c;"],
    ["does not fit", "(A) $x", "$x", "Object c = this; use(((A) c).count);"],
    ["does not fit", "(byte) $x", "$x", "byte c = (byte) 200;"],
    ["could not be reached", "try { $$$a } finally { $$$b }", "$$$a $$$b", "try { return; } finally { next(); }"],
    ["does not fit", "(int) $x", "$x", "long c = 1; use(s.toCharArray()[(int) c]);"],
    ["used as a value", "next()", "a++; b++;", "use(next());"],
    ["is assigned to|not be valid", "this.count", "next()", "this.count = 1;"],
    ["only a constant", "7", "next()", "switch (a) { case 7: }"],
    ["is no value", "$x.toString()", "String.valueOf($x)", "use(super.toString());"],
    ["is no value", "$x.abs(1)", "use($x)", "Math.abs(1);"],
    ["not in scope", "next()", "Counter.next()", "next();"],
    ["no variable `log`", "next()", "use(log)", "next();"],
    ["type arguments", "Collections.emptyList()", "List.of()", "use(Collections.<String>emptyList());"],
    ["`c` would no longer be declared", "int $v = 1; use($v);", "use(1);", "int c = 1; use(c); a = c;"],
    ["`c` would no longer be declared", "a++; $$$body b++;", "if (flag) { $$$body }", "a++; int c = 1; b++; use(c);"],
    ["not effectively final", "use($x)", "list.forEach(e -> System.out.print($x))", "a++; use(a);"],
    [
      "`break` would no longer",
      "for (String $e : $all) { $$$body }",
      "$all.forEach($e -> { $$$body });",
      "for (String e : list) { break; }",
    ],
    [
      "`return` would no longer",
      "for (String $e : $all) { $$$body }",
      "$all.forEach($e -> { $$$body });",
      "for (String e : list) { return; }",
    ],
    ["neither caught nor declared", "next()", "System.in.read()", "use(next());"],
    [
      "nothing would throw",
      '$s.getBytes("UTF-8")',
      "$s.getBytes(StandardCharsets.UTF_8)",
      'try { use(s.getBytes("UTF-8")); } catch (IOException e) {}',
    ],
    ["read before it is assigned", "$v = 0;", "", "int c; c = 0; use(c);"],
    ["no variable `log`", "next()", "log.flush()", "next();"],
    ["`c` would be declared twice", "if (flag) { $$$body }", "$$$body", "if (flag) { int c; } int c;"],
    ["would hide the field `count`", "if (flag) { $$$body }", "$$$body", "if (flag) { int count = 0; } use(count);"],
    ["label to stay on a loop", "while ($c) $body", "a++; while ($c) $body", "out: while (flag) { continue out; }"],
    ["could not be reached", "next();", "return;", "next(); a++;"],
    ["cannot infer", "$T $v = $x;", "var $v = $x;", "String c = null;"],
    ["would infer `int`", "$T $v = $x;", "var $v = $x;", "long c = 1; c = 1L << 40;"],
    [
      "another object",
      "new Runnable() { public void run() { $$$body } }",
      "() -> { $$$body }",
      "Runnable r = new Runnable() { public void run() { use(this); } };",
    ],
    [
      "another object",
      "new Runnable() { public void run() { $$$body } }",
      "() -> { $$$body }",
      "Runnable r = new Runnable() { public void run() { run(); } };",
    ],
    [
      "would not compile",
      "$x -> Integer.toString($x)",
      "Integer::toString",
      "java.util.function.Function<Integer, String> f = n -> Integer.toString(n);",
    ],
    ["needs an instance", "next()", "count", "class L { static int f() { return next(); } }"],
    ["needs an instance", "next()", "this.hashCode()", "class L { static int f = next(); }"],
    ["needs an instance", "next()", "size()", "class L extends Vector<A> { L() { super(next()); } }"],
    ["assigned, and final", "int $v = $x;", "final int $v = $x;", "int c = 1; c++;"],
    ["not be effectively final", "$x.trim();", "$x = $x.trim();", "s.trim(); Runnable r = () -> use(s);"],
    ["could not be reached", "$x || true", "true", "while (flag || true) {} a++;"],
    ["could not be reached", "$x && false", "false", "while (flag && false) {}"],
    [
      "could not be reached",
      "System.exit(1);",
      "throw new Error();",
      "if (flag) return; else { System.exit(1); } a++;",
    ],
    ["no longer be a constant", "7", "next()", "final int c = 7, d = c + 1; switch (a) { case d: }"],
    ["only a constant", "7", "next()", "byte c = 7 + 1;"],
    ["does not fit its place", "$x += $y", "$x = $x + $y", "byte c = 1; c += 2;"],
    ["does not fit its place", "File.class.isInstance($x)", "$x instanceof File", "use(File.class.isInstance(s));"],
    [
      "does not fit its place",
      "if ($c) $v = $x; else $v = $y;",
      "$v = $c ? $x : $y;",
      "byte c; if (flag) c = 1; else c = 2;",
    ],
    ["would not compile", "Objects.hash($x)", "31 * $x", "use(Objects.hash(s));"],
    ["does not fit", "$x.intValue()", "$x", "Integer n = 1; use((char) n.intValue());"],
    ["cannot stand as a statement", "Math.abs($x)", "-$x", "for (; flag; Math.abs(a)) {}"],
    ["cannot stand as a statement", "$x.toString()", "$x", "Runnable r = () -> s.toString();"],
    ["does not fit", "next()", "use()", "java.util.function.IntSupplier r = () -> next();"],
  ])("%s: %s to %s", (words, ...row) => holdsBack("skipped")(`(${words})`, ...row));

  test("the last of the calls that a catch needs", async () => {
    const body = 'try { use(s.getBytes("UTF-8"), s.getBytes("UTF-8")); } catch (IOException e) {}';
    const { output } = await onBody(body, { pattern: '$s.getBytes("UTF-8")', rewrite: "$s.getBytes()" });
    expect(output).toBe(body.replace('"UTF-8"', ""));
  });

  test("a method that the target lacks", async () => {
    const { notes } = await onBody("use(s.trim());", { pattern: "$x.trim()", rewrite: "$x.strip()", target: 8 });
    expect(notes).toEqual([expect.stringMatching(/^skipped: .*strip/)]);
  });

  test.each([
    ["use(() -> $x)", "a lambda, which needs --target 8"],
    ["use(java.util.Optional.of($x))", "Java 7 has no class `java.util.Optional`"],
  ])("%s at target 7", async (rewrite, words) => {
    const { notes } = await onBody("use(s);", { pattern: "use($x)", rewrite, target: 7 });
    expect(notes).toEqual([expect.stringContaining(words)]);
  });

  test("a method that would call itself", async () => {
    const text = `abstract class A extends java.util.AbstractList<A> {
      public boolean isEmpty() { return this.size() == 0; }
    }`;
    const result = await onFile(text, { pattern: "$x.size() == 0", rewrite: "$x.isEmpty()" });
    expect(result).toEqual({ output: text, notes: ["skipped: the rewrite would make this method call itself"] });
  });

  test("a field that is private", async () => {
    const text = "class B { private int x; int x() { return 0; } } class A { int f(B b) { return b.x(); } }";
    const result = await onFile(text, { pattern: "$b.x()", rewrite: "$b.x" });
    expect(result).toEqual({ output: text, notes: [expect.stringContaining("cannot be accessed")] });
  });

  test("a method that would not return", async () => {
    const text = "class A { int f() { throw new Error(); } }";
    const result = await onFile(text, { pattern: "throw new Error();", rewrite: "System.exit(1);" });
    expect(result).toEqual({ output: text, notes: [expect.stringContaining("without returning")] });
  });
});

describe("a cast that is dropped", () => {
  const uncast = (body: string, target = 17) => onBody(body, { pattern: "($T) $x", rewrite: "$x", target });

  test.each([
    ["inference fails", "List<Object> all = Arrays.asList((Object) s);", 7],
    ["inference fails further out", "Set<List<Object>> all = Collections.singleton(Arrays.asList((Object) s));", 7],
    ["a lambda loses its type", "Object task = (Runnable) () -> {};", 17],
    ["a lambda argument loses its type", "use((Runnable) () -> {});", 17],
    ["no exception is thrown", "Object o = s; throw (Error) o;", 17],
    ["a checked exception is thrown", "Exception e = null; throw (RuntimeException) e;", 17],
    ["a primitive is locked", "synchronized ((Object) a) {}", 17],
    ["the selector is a long", "long n = 1; switch ((int) n) { case 1: }", 17],
    ["the elements are raw", "List raw = list; for (String e : (List<String>) raw) {}", 17],
    ["a primitive is tested", "use((Object) a instanceof Integer);", 17],
    ["a primitive has no methods", "Runnable r = ((Object) a)::notify;", 17],
    ["a primitive is compared with null", "flag = (Object) a == null;", 17],
    ["an array is tested", "flag = (Object) s.toCharArray() instanceof String;", 17],
    ["a var is assigned again", "var c = (Object) s; c = 1;", 17],
    ["a test cannot hold", "use((Object) s instanceof Integer);", 17],
    ["the operands cannot be compared", "Integer n = 1; flag = (Object) s == n;", 17],
  ])("stays where %s", async (_, body, target) => {
    expect(await uncast(body, target)).toEqual({ output: body, notes: [expect.stringMatching(/^skipped: /)] });
  });

  test.each([
    ["Object boxed = (long) a;", "of type `int`"],
    ["Object boxed = (long) switch (a) { case 0 -> 1; default -> 2L; };", "of type `long` now"],
    ["Object boxed = (long) switch (a) { case 0 -> 1L; default -> 2L; };", undefined],
    ["class P { int f; } class Q extends P { int f; } a = ((P) new Q()).f;", "member of `Q`"],
    ["((Calendar) new GregorianCalendar()).getTime(); ((Date) new java.sql.Date(0)).getTime();", undefined],
  ])("in %s", async (body, words) => {
    const { notes } = await uncast(body);
    expect(notes).toEqual(words ? [expect.stringMatching(`^unsafe: .*${words}`)] : []);
  });

  test("goes where the target decides the inference", async () => {
    const { output } = await uncast("List<Object> all = Arrays.asList((Object) s);\nRunnable r = (Runnable) () -> {};");
    expect(output).toBe("List<Object> all = Arrays.asList(s);\nRunnable r = () -> {};");
  });

  test("is judged anew in another place of the same block", async () => {
    const kept = "\nList<Object> all = Arrays.asList((Object) s);";
    expect((await uncast(`Arrays.asList((Object) s);${kept}`, 7)).output).toBe(`Arrays.asList(s);${kept}`);
  });
});
