import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";

const GRAMMAR_FILE = "tree-sitter-java_orchard.wasm";

/** Starts the parser, once in each thread. `folder` holds the grammar's WebAssembly. */
export async function loadGrammar(folder: string): Promise<Parser> {
  await Parser.init();
  const language = await Language.load(new Uint8Array(readFileSync(`${folder}/${GRAMMAR_FILE}`)));
  return new Parser().setLanguage(language);
}
