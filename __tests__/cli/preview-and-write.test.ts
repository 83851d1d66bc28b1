import { expect, test } from "@jest/globals";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { BIN, legacy, Sandbox, upgraded } from "./sandbox.js";

const pom = (level: string) => `<project>
  <properties>
    <maven.compiler.source>${level}</maven.compiler.source>
    <maven.compiler.target>${level}</maven.compiler.target>
  </properties>
</project>
`;
const TASK = "    Runnable task = new Runnable() { public void run() { System.gc(); } };\n";

test("the example shows the four core transforms, and its preview applies to the bytes of --write", () => {
  const [patched, written] = [new Sandbox(), new Sandbox()];
  for (const box of [patched, written]) fs.cpSync("examples/legacy", box.path("legacy"), { recursive: true });
  patched.commitAll();
  const { bytes, stderr, status } = patched.run([], { cwd: "legacy" });
  expect(status).toBe(0);
  for (const id of ["multi-catch", "try-with-resources", "string-switch", "diamond"])
    expect(stderr).toMatch(new RegExp(`^${id} +[1-9]`, "m"));
  expect(stderr).toMatch(/Held back as unsafe:[^]*Would change 3 of 4 files[^]*--write/);
  patched.git(["diff", "--exit-code"]);

  patched.git(["apply"], { input: bytes, cwd: "legacy" });
  expect(written.run(["legacy", "--write"]).stdout).toBe("");
  expect(patched.exec("diff", ["-r", "legacy", written.path("legacy")]).stdout).toBe("");
  expect(written.run(["legacy", "--check"]).status).toBe(0);
});

test("--check exits 1, and a saved patch undoes --write", () => {
  const box = new Sandbox({ "my src/Größe.java": legacy("Größe") });
  expect(box.run(["--check"]).status).toBe(1);
  expect(box.run(["--check", "--skip", "diamond"]).status).toBe(0);
  expect(box.run(["--write", "--patch", "out/up.patch"]).status).toBe(0);
  expect(box.text("my src/Größe.java")).toBe(upgraded("Größe"));
  box.git(["apply", "-R", "out/up.patch"]);
  expect(box.text("my src/Größe.java")).toBe(legacy("Größe"));
});

test("a file that does not parse is named and left, and the rest go on", () => {
  const broken = "class B {\n  void f() { int x = ; }\n}\n";
  const box = new Sandbox({ "A.java": legacy("A"), "B.java": broken });
  const { status, stdout, stderr } = box.run(["--write", "--check", "--report", "json"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: B\.java:2:\d+: /m);
  expect([box.text("A.java"), box.text("B.java")]).toEqual([upgraded("A"), broken]);
  expect(JSON.parse(stdout)).toEqual({
    schemaVersion: 1,
    files: 2,
    changed: ["A.java"],
    generated: [],
    findings: [{ file: "A.java", line: 4, column: expect.any(Number), transform: "diamond", status: "fixed" }],
    errors: [{ file: "B.java", line: 2, column: expect.any(Number), message: expect.any(String) }],
    warnings: [],
  });
});

test("a patch that git would refuse comes with a warning", () => {
  const box = new Sandbox({ "src/A.java": legacy("A"), "other/notes.txt": "" });
  expect(box.run(["../src"], { cwd: "other" }).stderr).toContain("refuse paths outside the current folder");
});

test("the summary names the missing types", () => {
  const handlers = "catch (com.acme.Gone e) { f(); } catch (IllegalStateException e) { f(); }";
  const box = new Sandbox({ "A.java": `class A { void f() { try { f(); } ${handlers} } }` });
  expect(box.run().stderr).toMatch(
    /Skipped:\n +1 {2}multi-catch: .*\n +A\.java:1:[^]*Missing types.*\n +1 {2}com\.acme\.Gone/,
  );
});

test("each module is rewritten for its own level", () => {
  const box = new Sandbox({
    "old/pom.xml": pom("1.7"),
    "old/src/main/java/A.java": legacy("A", TASK),
    "new/pom.xml": pom("11"),
    "new/src/main/java/B.java": legacy("B", TASK),
  });
  const { findings } = box.report(["--only", "lambda"]);
  expect(findings.map((finding) => finding.file)).toEqual(["new/src/main/java/B.java"]);
  expect(box.report(["old", "--only", "lambda"]).warnings).toEqual([
    "lambda did not run: it needs --target 8 or later",
  ]);
});

test("a build below the target gets a warning, or is raised in the same patch", () => {
  const box = new Sandbox({ "pom.xml": pom("1.6"), "src/main/java/A.java": legacy("A") });
  expect(box.run(["--target", "11"]).stderr).toMatch(/warning: pom\.xml: .*level 6.*--update-build/);
  const { bytes, stderr } = box.run(["--target", "11", "--update-build"]);
  expect(stderr).not.toContain("warning");
  box.git(["apply"], { input: bytes });
  expect([box.text("pom.xml"), box.text("src/main/java/A.java")]).toEqual([pom("11"), upgraded("A")]);
});

test("--stdin-filename prints the whole text and writes nothing", () => {
  const box = new Sandbox({ "src/A.java": "class A {}\n" });
  const through = (input: string, ...more: string[]) => box.run(["--stdin-filename", "src/A.java", ...more], { input });
  expect(through(legacy("A"))).toMatchObject({ status: 0, stdout: upgraded("A"), stderr: "" });
  expect(through(legacy("A"), "--exclude", "src")).toMatchObject({ status: 0, stdout: legacy("A") });
  expect(through("class {")).toMatchObject({ status: 2, stdout: "class {" });
  expect(box.text("src/A.java")).toBe("class A {}\n");
  expect(box.run(["--stdin-filename", "new/B.java"], { input: legacy("B") }).stdout).toBe(upgraded("B"));
});

test("a closed pipe is no error", async () => {
  const child = spawn(process.execPath, [BIN], { cwd: new Sandbox({ "A.java": legacy("A") }).root });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

(process.platform === "linux" ? test : test.skip)("a terminal gets colours unless NO_COLOR is set", () => {
  const box = new Sandbox({ "A.java": legacy("A") });
  const onTerminal = (NO_COLOR: string) =>
    box.exec("script", ["-qec", '"$NODE" "$BIN"', "/dev/null"], {
      env: { NODE: process.execPath, BIN, TERM: "xterm", NO_COLOR },
    });
  expect(onTerminal("").stdout).toContain("\x1b[32m+    List<String> names = new ArrayList<>();");
  expect(onTerminal("1").stdout).toContain("\n+    List<String> names = new ArrayList<>();");
  expect(box.run().stderr).not.toContain("\x1b");
});

test("the report cannot replace the patch under another spelling of its name", () => {
  const box = new Sandbox({ "A.java": legacy("A") });
  const { status, stderr } = box.run(["--write", "--patch", "out", "--report", "json", "--output", "./out"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("need different files")]);
  expect(box.text("A.java")).toBe(legacy("A"));
});

test("--stdin-filename through a linked folder keeps to the project's exclusions", () => {
  const box = new Sandbox({ "app/javalift.json": '{ "exclude": ["/gen"] }' });
  fs.symlinkSync("app", box.path("link"));
  const through = (name: string) => box.run(["--stdin-filename", box.path(name)], { input: legacy("A") }).stdout;
  expect([through("link/gen/A.java"), through("link/src/A.java")]).toEqual([legacy("A"), upgraded("A")]);
});

test("a build file that fails is not counted among the sources", () => {
  const box = new Sandbox({ "pom.xml": pom("1.6"), "A.java": "class A {}", "B.java": "class B {}" });
  fs.chmodSync(box.path("pom.xml"), 0o444);
  expect(box.run(["--update-build", "--write"]).stderr).toContain("Nothing changed in 2 files (Java 7). 1 file failed");
});
