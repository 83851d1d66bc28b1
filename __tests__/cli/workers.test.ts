import { expect, test } from "@jest/globals";
import { legacy, ownTransform, Sandbox } from "./sandbox.js";

/** Enough source for three threads. Each file's rewrite needs a type from the next file. */
const COUNT = 60;
const box = new Sandbox(
  Object.fromEntries(
    Array.from({ length: COUNT }, (_, index) => {
      const handlers = `catch (E${(index + 1) % COUNT} e) { f(); } catch (IllegalStateException e) { f(); }`;
      const members = `    void f() { try { f(); } ${handlers} }\n    /* ${"padding ".repeat(7000)} */\n`;
      return [`src/E${index}.java`, legacy(`E${index} extends IllegalStateException`, members)];
    }),
  ),
);

const transform = (preamble: string, handler: string) =>
  ownTransform(`ClassDeclaration(node, file) { ${handler} }`, preamble);

test("the output is the same for any --jobs, in shards, and without the text prefilters", () => {
  const single = box.run(["--jobs", "1"]);
  expect(single.stderr).toMatch(/^multi-catch +60 +0 +0$/m);
  expect(box.run(["--jobs", "3"])).toEqual(single);
  expect(box.run(["--exhaustive"])).toEqual(single);
  expect(["1/2", "2/2"].map((shard) => box.run(["--shard", shard]).stdout).join("")).toBe(single.stdout);
});

test("a worker that dies costs only the file it was working on", () => {
  // The main thread lingers over each of its files until a worker has died.
  const rule = transform(
    'import fs from "node:fs"; import { isMainThread } from "node:worker_threads";',
    `if (!isMainThread && !fs.existsSync("died")) { fs.writeFileSync("died", file.path); process.exit(9); }
     if (!fs.existsSync("died")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
     console.log("noise");
     return skip("seen");`,
  );
  const { findings, errors } = box.report(["-t", rule, "--jobs", "2"]);
  expect(errors).toEqual([{ file: box.text("died"), message: expect.stringContaining("a worker thread stopped") }]);
  expect(findings).toHaveLength(COUNT - 1);
});

test("a worker that dies among a group of files costs only the one that it dies on", () => {
  // As a lack of memory might, E37.java ends each worker that reads it. It is second in the first group.
  // The main thread waits for the first death.
  box.write({
    "fatal.cjs": `const fs = require("node:fs");
      const { isMainThread } = require("node:worker_threads");
      const { openSync } = fs;
      fs.openSync = (file, ...rest) => {
        const isEdited = /Workspace\\.read/.test(new Error().stack);
        if (isEdited && !isMainThread && file.endsWith("E37.java")) (fs.mkdirSync("dead", { recursive: true }), process.exit(9));
        for (let left = 600; isEdited && isMainThread && !fs.existsSync("dead") && left > 0; left--)
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
        return openSync(file, ...rest);
      };`,
  });
  const { findings, errors } = box.report(["--jobs", "2", "--only", "diamond"], {
    env: { NODE_OPTIONS: "--require ./fatal.cjs" },
  });
  expect(errors).toEqual([{ file: "src/E37.java", message: expect.stringContaining("a worker thread stopped") }]);
  expect(findings).toHaveLength(COUNT - 1);
});

test("a file that overflows the main thread's stack is done in a worker", () => {
  const rule = transform(
    "const depth = (n) => (n === 0 ? 0 : 1 + depth(n - 1));",
    "return skip(`depth ${depth(100_000)}`);",
  );
  expect(box.report(["src/E0.java", "-t", rule])).toMatchObject({ findings: [{ reason: "depth 100000" }], errors: [] });
});

test("a transform that ends the process does not pass for a success", () => {
  expect(box.run(["src/E0.java", "-t", transform("", "process.exit(0);")]).status).toBe(2);
});

test("a large run names unbalanced brackets anywhere, and any error in a file that would change", () => {
  const broken = new Sandbox({
    "Changed.java": legacy("Changed", "    void f() { int x = ; }\n"),
    "Open.java": "class Open { void f() {",
    "Quiet.java": "class Quiet { void f() { int x = ; } }",
  });
  const failed = (...flags: string[]) =>
    broken.report([".", box.path("src"), ...flags]).errors.map((error) => error.file);
  expect(failed()).toEqual(["Changed.java", "Open.java"]);
  expect(failed("--exhaustive")).toEqual(["Changed.java", "Open.java", "Quiet.java"]);
});
