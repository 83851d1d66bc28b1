// What is kept of other files from one edited file to the next.
import { JavaSyntaxError, parse, type ParsedSource } from "../../syntax/index.js";
import { unknown, type Unknown } from "../answer.js";
import type { SourceFile } from "../class-source.js";
import type { FileDeclarations } from "./declaration.js";
import { declarationsOf } from "./source-file.js";

export interface ReadSource {
  readonly unknown: false;
  /** Its bodies are yet to be parsed. */
  readonly tree: ParsedSource;
  readonly declarations: FileDeclarations;
}

/** When the recent files hold this many characters, the older ones go that have not been used again. */
const GENERATION_SIZE = 16_000_000;

let recent = new WeakMap<SourceFile, ReadSource | Unknown>();
let older = new WeakMap<SourceFile, ReadSource | Unknown>();
let recentSize = 0;

export function readSource(file: SourceFile): ReadSource | Unknown {
  let source = recent.get(file);
  if (source) return source;
  source = older.get(file) ?? read(file);
  if (recentSize > GENERATION_SIZE) [older, recent, recentSize] = [recent, new WeakMap(), 0];
  recent.set(file, source);
  if (!source.unknown) recentSize += source.tree.text.length;
  return source;
}

function read(file: SourceFile): ReadSource | Unknown {
  let text: string;
  try {
    text = file.read();
  } catch {
    return unknown(`${fileName(file)} cannot be read`);
  }
  try {
    const tree = parse(text, () => false);
    return { unknown: false, tree, declarations: declarationsOf(tree.root) };
  } catch (error) {
    if (!(error instanceof JavaSyntaxError)) throw error;
    return unknown(`${fileName(file)} does not parse (line ${error.line})`);
  }
}

export function fileName(file: SourceFile): string {
  return file.path.replace(/^.*[\\/]/, "");
}
