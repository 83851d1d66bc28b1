import { describe, expect, test } from "@jest/globals";
import { onBody, onFile } from "./apply.js";

async function rewrites(pattern: string, rewrite: string, body: string, output: string) {
  expect(await onBody(body, { pattern, rewrite })).toEqual({ output, notes: [] });
}

describe("parentheses", () => {
  test.each([
    [
      "Math.negateExact($x)",
      "-$x",
      "use(Math.negateExact(a + b), Math.negateExact(-a), b -Math.negateExact(a));",
      "use(-(a + b), -(-a), b - -a);",
    ],
    [
      "Math.addExact($x, $y)",
      "$x + $y",
      "use(2 * Math.addExact(a, b), Math.addExact(a, b - 1), s + Math.addExact(a, b));",
      "use(2 * (a + b), a + (b - 1), s + (a + b));",
    ],
    [
      "String.valueOf($x)",
      "$x.toString()",
      "use(String.valueOf(flag ? s : list), String.valueOf((Object) s), String.valueOf((s)));",
      "use((flag ? s : list).toString(), ((Object) s).toString(), s.toString());",
    ],
    ["$x.size() == 0", "$x.isEmpty()", "if (!(list.size() == 0)) next();", "if (!list.isEmpty()) next();"],
    ["$x.size() == 0", "$x.isEmpty()", "while (list.size() == 0) next();", "while (list.isEmpty()) next();"],
    ["$x.size() > 0", "!$x.isEmpty()", "use((list.size() > 0) == flag);", "use(!list.isEmpty() == flag);"],
    [
      "$x.isEmpty()",
      "$x.size() == 0",
      "use(!list.isEmpty(), s + list.isEmpty());",
      "use(!(list.size() == 0), s + (list.size() == 0));",
    ],
    [
      "Math.negateExact($x)",
      "-$x",
      "use((Integer) Math.negateExact(a), (long) Math.negateExact(a));",
      "use((Integer) (-a), (long) -a);",
    ],
    ["($x) + 0", "$x", "int c = 2 * ((a - b) + 0);", "int c = 2 * (a - b);"],
    ['"k"', "s", 'assert"k" != null;', "assert s != null;"],
  ])("%s to %s in %s", rewrites);
});

describe("runs", () => {
  test.each([
    [
      "use($$$one, 0, $$$two)",
      "use($$$one, $$$two, s)",
      "use(0);\nuse(a, 0);\nuse(0, b);",
      "use(s);\nuse(a, s);\nuse(b, s);",
    ],
    [
      "new Vector<$$$T>()",
      "new ArrayList<$$$T>()",
      "list = new Vector<>();\nlist = new Vector<String>();",
      "list = new ArrayList<>();\nlist = new ArrayList<String>();",
    ],
  ])("%s to %s", rewrites);
});

describe("statements", () => {
  test("a capture of several lines is indented anew, with its comments", () =>
    rewrites(
      "synchronized ($lock) { $$$body }",
      "if (flag) { try { $$$body } finally { use($lock); } }",
      "synchronized (list) {\n    // first\n    use(a,\n        b);\n\n    next(); // last\n}",
      "if (flag) {\n    try {\n        // first\n        use(a,\n            b);\n\n        next(); // last\n    } finally {\n        use(list);\n    }\n}",
    ));

  test.each([
    ["several get braces as a body", "next();", "a++; b++;", "if (flag) next();", "if (flag) {\n    a++;\n    b++;\n}"],
    [
      "an if does not take an else",
      "next();",
      "if (a > 0) b++;",
      "if (flag) next(); else a++;",
      "if (flag) {\n    if (a > 0) b++;\n} else a++;",
    ],
    ["an empty rewrite deletes", "next();", "", "a++;\nnext();\nif (flag) next();", "a++;\nif (flag) {}"],
    ["an expression that is a statement", "next()", "a++; b++;", "next();", "a++;\nb++;"],
    [
      "an empty run leaves no line",
      "synchronized (s) { $$$body }",
      "if (flag) { a++; $$$body }",
      "synchronized (s) {}",
      "if (flag) {\n    a++;\n}",
    ],
    ["a new variable gets a free name", "use($x, $x);", "int a = $x; use(a);", "use(b, b);", "int a2 = b;\nuse(a2);"],
    [
      "a lambda's parameter captures nothing",
      "use($x)",
      "list.forEach(b -> System.out.print($x + b))",
      "use(b);",
      "list.forEach(b2 -> System.out.print(b + b2));",
    ],
    ["a body on its own line", "next();", "a++; b++;", "if (flag)\n    next();", "if (flag) {\n    a++;\n    b++;\n}"],
    [
      "a comment behind the brace",
      "synchronized (s) { $$$body }",
      "a++; $$$body",
      "synchronized (s) { // why\n    next();\n}",
      "a++;\n// why\nnext();",
    ],
    [
      "a statement as a lambda's value",
      "$p -> { $call; }",
      "$p -> $call",
      "list.forEach(e -> { use(e); });",
      "list.forEach(e -> use(e));",
    ],
    ["final stays", "int $v = next();", "long $v = next();", "final int c = next();", "final long c = next();"],
    [
      "a switch rule",
      "next();",
      "if (flag) a++;",
      "switch (a) {\n    default -> next();\n}",
      "switch (a) {\n    default -> {\n        if (flag) a++;\n    }\n}",
    ],
  ])("%s", (_, ...row) => rewrites(...row));
});

test("comments outside the captures are kept", async () => {
  const { output } = await onBody("use(list /* one */ .size() // two\n    == 0);", {
    pattern: "$x.size() == 0",
    rewrite: "$x.isEmpty()",
  });
  expect(output).toMatch(/\/\* one \*\/[^]*\/\/ two\n[^]*list\.isEmpty\(\)/);
});

test("a comment inside a captured expression is not repeated", () =>
  rewrites("use($x);", "list.add($x);", 'use(s /* why */ + "!");', 'list.add(s /* why */ + "!");'));

test("thousands of matches in one method", () =>
  rewrites("use($x);", "list.add($x);", "use(s);\n".repeat(2000).trim(), "list.add(s);\n".repeat(2000).trim()));

test("a match that passes vouches only for those with its types", async () => {
  const { output } = await onBody("use(s); use(a); use(s);", { pattern: "use($x);", rewrite: "list.add($x);" });
  expect(output).toBe("list.add(s); use(a); list.add(s);");
});

test("matches inside a capture are rewritten too", () =>
  rewrites("$x.trim()", "$x.strip()", "use(s.trim().trim());", "use(s.strip().strip());"));

test.each([
  ["use($x, $y)", "use($y, $x)", "use(a, b);", "use(b, a);"],
  ["use($$$all)", "use(s, $$$all)", "use();\nuse(a, (b));", "use(s);\nuse(s, a, (b));"],
  ["Math.abs($x)", "Math.abs($x + 1)", "use(Math.abs(Math.abs(a)));", "use(Math.abs(Math.abs(a + 1) + 1));"],
  ["next();", "a++; next();", "next();", "a++;\nnext();"],
])("a rewrite that its own pattern matches lands once: %s to %s", rewrites);

describe("imports", () => {
  const rule = { pattern: "com.acme.Checks.same($a, $b)", rewrite: "java.util.Objects.equals($a, $b)" };
  const file = (imports, call, more = "") => `${imports}\n\nclass A {\n    boolean b = ${call}("a", "b");\n${more}}\n`;

  test("are added and removed", async () => {
    for (const rewrite of [rule.rewrite, "Objects.equals($a, $b)"]) {
      const { output } = await onFile(file("import com.acme.Checks;", "Checks.same"), { ...rule, rewrite });
      expect(output).toBe(file("import java.util.Objects;", "Objects.equals"));
    }
  });

  test("a class takes over the name of the one that it replaces, once that is gone", async () => {
    const swap = { ...rule, rewrite: "org.other.Checks.same($a, $b)" };
    const wildcard = "\nimport static org.junit.Assert.*;";
    const swapped = await onFile(file(`import com.acme.Checks;${wildcard}`, "Checks.same"), swap);
    expect(swapped.output).toMatch(/^import org\.other\.Checks;$[^]* = Checks\.same/m);
    expect(swapped.output).not.toContain("acme");
    const kept = await onFile(file("import com.acme.Checks;", "Checks.same", "    Checks c;\n"), swap);
    expect(kept.output).toBe(file("import com.acme.Checks;", "org.other.Checks.same", "    Checks c;\n"));
  });

  test("a member may come from the only missing class that is imported on demand", async () => {
    const text = file("import static com.acme.Checks.*;", "same");
    expect((await onFile(text, rule)).output).toContain('Objects.equals("a", "b")');
    const doubtful = `import static org.other.More.*;\n${text}`;
    expect((await onFile(doubtful, rule)).output).toBe(doubtful);
  });

  test("a name that is taken stays qualified", async () => {
    const { output } = await onFile(file("package p;", "com.acme.Checks.same", "    class Objects {}\n"), rule);
    expect(output).toBe(file("package p;", "java.util.Objects.equals", "    class Objects {}\n"));
  });

  test("a class is replaced wherever it is named", async () => {
    const text =
      "import java.util.Vector;\n\nclass A {\n    Vector<A> v = new java.util.Vector<A>();\n    Object o = Vector.class;\n}\n";
    const { output } = await onFile(text, { pattern: "java.util.Vector", rewrite: "java.util.ArrayList" });
    expect(output).toBe(text.replace("new java.util.", "new ").replaceAll("Vector", "ArrayList"));
  });
});

describe("a capture that had lines of its own", () => {
  test("stays indented behind other code", () =>
    rewrites("use($a, $b)", "use($b)", "use(a,\n    s +\n    b);", "use(s +\n    b);"));

  test("so does a run of arguments", () =>
    rewrites("use($$$all)", "List.of($$$all)", "use(\n    a,\n    b);", "List.of(a,\n    b);"));

  test("a lambda's block moves out with its first line", () =>
    rewrites(
      "list.forEach($f)",
      "list.stream().forEach($f)",
      "list.forEach(\n    x -> {\n        use(x);\n    });",
      "list.stream().forEach(x -> {\n    use(x);\n});",
    ));
});
