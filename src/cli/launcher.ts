// Starts the scripts that scripts/bundle builds. This file is compiled to CommonJS, and lies beside them.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { resetPace, tuneRuntime } from "./runtime-tuning.js";

const NODE_MODULES_OF_EVERY_RUN = [
  "assert",
  "console",
  "crypto",
  "os",
  "perf_hooks",
  "timers/promises",
  "worker_threads",
  "zlib",
];

/**
 * V8 refuses bytecode that was made under other flags. So this comes before any script is compiled, and Node's own
 * modules, whose bytecode is for the default flags, are loaded first.
 */
export function prepareProcess(): void {
  for (const name of NODE_MODULES_OF_EVERY_RUN) require(`node:${name}`);
  tuneRuntime();
}

/** Bytecode suits only the Node that made it. Any other compiles the script as usual. */
export function bytecodeFileOf(name: string): string {
  return path.join(__dirname, `${name}-${process.version}-${process.platform}-${process.arch}.cache`);
}

export function compileScript(name: string): Script {
  const bytecode = bytecodeFileOf(name);
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const code = readFileSync(scriptFileOf(name), "latin1");
  // The bytecode was made under the flags of a run's start. Further progress sets the pace again.
  resetPace();
  // Bytecode keeps the name that it was made with, so stack traces get one that is true wherever javalift lies.
  return new Script(code, { filename: `javalift:${name}.js`, cachedData });
}

/** Gives the script's exports. */
export function runScript(name: string): unknown {
  const module = { exports: {} };
  const scriptUrl = pathToFileURL(scriptFileOf(name)).href;
  compileScript(name).runInThisContext()(module, require, __dirname, scriptUrl, importPackage, runScript);
  return module.exports;
}

function scriptFileOf(name: string): string {
  return path.join(__dirname, `${name}.js`);
}

/** A script has no `import()` of its own. Node's own modules are had without starting its loader of ES modules. */
async function importPackage(name: string): Promise<unknown> {
  return isBuiltin(name) ? require(name) : import(name);
}
