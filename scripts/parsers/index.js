// Checks the quick parser against the grammar on real code: see docs/evidence.md.
import { readFileSync } from "node:fs";
import path from "node:path";
import { javaFilesIn } from "../bench/inputs.js";
import { compareParsers } from "./compare.js";

const folders = process.argv.slice(2).map((name) => path.resolve(process.env.INIT_CWD ?? ".", name));
if (folders.length === 0) {
  console.error("usage: npm run parsers -- FOLDER…");
  process.exit(2);
}

const totals = { files: 0, pieces: 0, declined: 0, differences: 0 };
for (const file of folders.flatMap(javaFilesIn)) {
  const { pieces, declined, differences } = compareParsers(readFileSync(file, "utf8"));
  for (const difference of differences) console.log(`${file}: ${difference}`);
  totals.files++;
  totals.pieces += pieces;
  totals.declined += declined;
  totals.differences += differences.length;
}
console.table(totals);
process.exitCode = totals.differences > 0 ? 1 : 0;
