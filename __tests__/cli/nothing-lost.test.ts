import { expect, test } from "@jest/globals";
import fs from "node:fs";
import { BIN, legacy, Sandbox, upgraded } from "./sandbox.js";

const THREE = { "A.java": legacy("A"), "B.java": legacy("B"), "C.java": legacy("C") };

/** Runs --write, and `action` when the second file's new text is on disk but not yet in its place. */
function writeAndMeanwhile(box: Sandbox, action: string) {
  const hook = `const fs = require("fs"), flush = fs.fsyncSync; let count = 0;
    fs.fsyncSync = (file) => { flush(file); if (++count === 2) { ${action} } };`;
  const preload = new Sandbox({ "hook.cjs": hook }).path("hook.cjs");
  return box.exec(process.execPath, ["--require", preload, BIN, "--write"]);
}

test("a write keeps the mode and the links, and does not go through a link out of the tree", () => {
  const outside = new Sandbox({ "Out.java": legacy("Out") });
  const box = new Sandbox({ "src/A.java": legacy("A") });
  fs.chmodSync(box.path("src/A.java"), 0o764);
  fs.symlinkSync("src/A.java", box.path("Link.java"));
  fs.symlinkSync(outside.path("Out.java"), box.path("Out.java"));
  expect(box.run(["--write"]).stderr).toContain("warning: Out.java: not followed");
  expect(box.text("Link.java")).toBe(upgraded("A"));
  expect(fs.readlinkSync(box.path("Link.java"))).toBe("src/A.java");
  expect(fs.statSync(box.path("src/A.java")).mode & 0o777).toBe(0o764);
  expect(outside.text("Out.java")).toBe(legacy("Out"));
});

test("a read-only file is reported, and the rest are written and can be undone", () => {
  const box = new Sandbox(THREE);
  fs.chmodSync(box.path("A.java"), 0o444);
  const { status, stderr } = box.run(["--write", "--patch", "undo.patch"]);
  expect(stderr).toContain("error: A.java: not written: the file is read-only");
  expect([status, box.text("A.java"), box.text("B.java")]).toEqual([2, legacy("A"), upgraded("B")]);
  box.git(["apply", "-R", "undo.patch"]);
  expect(box.text("B.java")).toBe(legacy("B"));
});

test("a report that cannot be saved does not hide that the sources were written", () => {
  const box = new Sandbox({ "A.java": legacy("A") });
  const { status, stderr } = box.run(["--write", "--report", "json", "--output", "A.java/report.json"]);
  expect([status, box.text("A.java")]).toEqual([2, upgraded("A")]);
  expect(stderr).toMatch(/1 of 1 file[^]*report\.json/);
});

test("a file that changed since it was read is not overwritten", () => {
  const box = new Sandbox(THREE);
  const { status, stderr } = writeAndMeanwhile(box, 'fs.appendFileSync("B.java", "// mine");');
  expect(stderr).toContain("B.java: not written: the file has changed on disk");
  expect([status, box.text("B.java"), box.text("C.java")]).toEqual([2, `${legacy("B")}// mine`, upgraded("C")]);
  expect(fs.readdirSync(box.root).sort()).toEqual(Object.keys(THREE));
});

test("Ctrl-C stops between files and leaves nothing behind", () => {
  const box = new Sandbox(THREE);
  expect(writeAndMeanwhile(box, 'process.kill(process.pid, "SIGINT");').status).toBe(130);
  expect(Object.keys(THREE).map((name) => box.text(name))).toEqual([upgraded("A"), upgraded("B"), legacy("C")]);
  expect(fs.readdirSync(box.root).sort()).toEqual(Object.keys(THREE));
});

test("kill -9 in the middle of a write leaves each file old or new", () => {
  const box = new Sandbox(THREE);
  expect(writeAndMeanwhile(box, 'process.kill(process.pid, "SIGKILL");').signal).toBe("SIGKILL");
  expect(Object.keys(THREE).map((name) => box.text(name))).toEqual([upgraded("A"), legacy("B"), legacy("C")]);
  expect(box.report().changed).toEqual(["B.java", "C.java"]);
});

test("a write that runs out of room leaves the old file", () => {
  const large = legacy("A", "    // padding\n".repeat(1000));
  const box = new Sandbox({ "A.java": large, "B.java": legacy("B") });
  // Like a full disk, the size limit lets the first part of a write succeed.
  const { status, stderr } = box.exec("sh", ["-c", 'ulimit -f 4; exec "$@"', "sh", process.execPath, BIN, "--write"]);
  expect(stderr).toContain("error: A.java: not written");
  expect([status, box.text("A.java"), box.text("B.java")]).toEqual([2, large, upgraded("B")]);
  expect(fs.readdirSync(box.root).sort()).toEqual(["A.java", "B.java"]);
});

test("long chains and a 5 MB file work", () => {
  const terms = Array.from({ length: 5000 }, (_, index) => `"t${index}"`).join(" + ");
  const branches = Array.from({ length: 1500 }, (_, index) => `if (s.equals("${index}")) return ${index};`).join(
    "\n        else ",
  );
  const methods = Array.from(
    { length: 50_000 },
    (_, index) => `    int m${index}(int a) { return a + ${index}; } // ${"-".repeat(60)}\n`,
  );
  const box = new Sandbox({
    "Branches.java": legacy("Branches", `    int f(String s) {\n        ${branches}\n        return -1;\n    }\n`),
    "Large.java": legacy("Large", methods.join("")),
    "Terms.java": legacy("Terms", `    String text = ${terms};\n`),
  });
  expect(box.report(["--write", "--target", "21"])).toMatchObject({
    changed: ["Branches.java", "Large.java", "Terms.java"],
    findings: expect.arrayContaining([expect.objectContaining({ file: "Branches.java", transform: "string-switch" })]),
    errors: [],
  });
  expect(box.text("Branches.java")).toContain("new ArrayList<>()");
  expect(box.bytes("Large.java").length).toBeGreaterThan(5_000_000);
});

test("a file past a limit is refused, and the rest go on", () => {
  const box = new Sandbox({
    "A.java": legacy("A"),
    "Deep.java": legacy("Deep", `    int x = ${"(".repeat(50_000)}1${")".repeat(50_000)};\n`),
    "Huge.java": "",
  });
  fs.truncateSync(box.path("Huge.java"), 21 * 1024 * 1024);
  expect(box.report()).toMatchObject({
    changed: ["A.java"],
    errors: [
      { file: "Deep.java", message: expect.stringContaining("500") },
      { file: "Huge.java", message: expect.stringContaining("20 MB") },
    ],
  });
});
