import { expect, test } from "@jest/globals";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { ALL_FLAGS } from "../../src/cli/flags.js";
import { BIN, legacy, Sandbox } from "./sandbox.js";

const box = new Sandbox({ "src/A.java": legacy("A"), "notes/readme.txt": "" });

test.each([
  ["--wirte", "unknown flag --wirte. Did you mean --write?"],
  ["--only daimond", 'unknown transform "daimond". Did you mean diamond?'],
  ["explain multicatch", "Did you mean multi-catch?"],
  ["lsit", "Did you mean list?"],
  ["--target 6", "from 7 to 25"],
  ["--shard 3/2", "i from 1 to n"],
  ["--jobs 0", "--jobs takes a whole number"],
  ["--report xml", "json, sarif, html"],
  ["--only", "--only needs a value"],
  ["--encoding klingon", 'unknown encoding "klingon"'],
  ["--option diamond.size=1", 'diamond has no option "size"'],
  ["--output x.json", "--output needs --report"],
  ["--patch notes/readme.txt/sub/x.patch", "x.patch cannot be written: notes/readme.txt is not a folder"],
  ["--rewrite= --write", "--rewrite needs --pattern"],
  ["--pattern $x.size() --write", "--write needs --rewrite"],
  ["--only diamond --skip diamond", "named by both"],
  ["--patch src/A.java", "would overwrite src/A.java"],
  ["--report json --output javalift.json", "would overwrite javalift.json"],
  ["--check audit", "a command comes first"],
  ["--stdin-filename A.java --write", "cannot be used together"],
  ["--since HEAD", "needs a git repository"],
  ["missing/", "missing/: no such file or folder"],
  ["notes", "no Java files in notes"],
])("javalift %s is refused in one line", (args, message) => {
  const { status, stdout, stderr } = box.run(args.split(" "));
  expect(stderr).toContain(message);
  expect({ status, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
});

test("--help has examples, and loads neither Prettier nor java-parser", () => {
  const { status, stdout, stderr } = box.run(["--help"], { env: { NODE_DEBUG: "esm,module" } });
  expect(status).toBe(0);
  expect(stdout).toMatch(/--patch FILE +Save[^]*Examples:\n {2}javalift src/);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(stderr).toContain("launcher");
  expect(stderr).not.toMatch(/prettier|java-parser/);
});

test("a plain run loads only the libraries that it needs", () => {
  const { stderr } = box.run(["src"], { env: { NODE_DEBUG: "esm,module,worker" } });
  expect(stderr).toContain("launcher");
  expect(stderr).not.toMatch(/node_modules.(prettier|java-parser|iconv-lite|jiti|fast-xml-parser|editorconfig)[\\/]/);
  expect(stderr).not.toContain("create new worker");
});

test("the bytecode that the build has made is accepted, also late in a run", () => {
  const script = `
    const launcher = require("./dist/bundle/launcher.cjs");
    launcher.prepareProcess();
    const main = launcher.compileScript("javalift");
    if (process.versions.v8.startsWith("11.3.")) require("node:v8").setFlagsFromString("--ticks-before-optimization=50");
    require("node:v8").setFlagsFromString("--heap-growing-percent=45");
    console.log(main.cachedDataRejected, launcher.compileScript("reprint").cachedDataRejected);`;
  expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8", env: {} })).toBe("false false\n");
});

test("help names a command's own flags", () => {
  expect(box.run(["help", "audit"]).stdout).toMatch(/^Usage: javalift audit[^]*--used-by/);
});

test("list and explain show the catalogue", () => {
  expect(box.run(["list"]).stdout).toMatch(/^multi-catch +7\+ +\w/m);
  expect(box.run(["explain", "diamond"]).stdout).toBe(fs.readFileSync("docs/transforms/diamond.md", "utf8"));
});

test("the docs name every flag", () => {
  const page = fs.readFileSync("docs/command-line.md", "utf8");
  expect(ALL_FLAGS.filter((flag) => !page.includes(`\`--${flag}`))).toEqual([]);
});

test("a checkout that is not built says so", () => {
  const checkout = new Sandbox({ "bin/javalift.cjs": fs.readFileSync(BIN) });
  const { status, stderr } = checkout.exec(process.execPath, ["bin/javalift.cjs"]);
  expect(stderr).toContain("npm run build");
  expect(status).toBe(2);
});
