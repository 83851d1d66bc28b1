// The command line's bundle has its own version of this file: see scripts/bundle/instance.js.
import { createRequire } from "node:module";
import path from "node:path";
import { loadGrammar } from "./load-grammar.js";

// The grammar's own package compiles native code on install; the Prettier plugin ships it ready to run.
const pluginEntry = createRequire(import.meta.url).resolve("prettier-plugin-java");

export const parser = await loadGrammar(path.dirname(pluginEntry));
