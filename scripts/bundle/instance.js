// Stands in for src/syntax/grammar/instance.ts, since a script cannot wait at its top level.
import { loadGrammar } from "../../src/syntax/grammar/load-grammar.js";

export let parser;

/** This must be done before any module that uses the parser is imported. */
export async function startParser() {
  parser = await loadGrammar(__dirname);
}
