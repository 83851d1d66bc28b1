import { mkdirSync, readdirSync, readFileSync, writeFileSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import { declaredPackage } from "../../project/sources/package-declaration.js";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/**
 * UTF-8 copies of sources. javac takes one encoding for all files and no byte-order mark, and must see rewritten
 * files in their places while the originals stay untouched. Without `module-info.java` all is one unnamed module.
 */
export class SourceMirror {
  private readonly originals = new Map<string, string>();
  private readonly copiedFolders = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly textOf: (path: string) => string,
  ) {}

  /** Where the copy of a file or folder is. */
  copyOf(path: string): string {
    // These characters end an entry of a search path or a request to the compiler.
    const escaped = path.replace(/[%:;\r\n]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
    return join(this.folder, escaped);
  }

  originalOf(copy: string): string | undefined {
    return this.originals.get(copy);
  }

  put(path: string, text: string): void {
    const copy = this.copyOf(path);
    if (!this.originals.has(copy)) mkdirSync(dirname(copy), { recursive: true });
    this.originals.set(copy, path);
    writeFileSync(copy, text);
  }

  /** Copies a file from disk unless there is a copy. False if it cannot be read; javac then misses its classes. */
  add(path: string): boolean {
    if (this.originals.has(this.copyOf(path))) return true;
    const text = this.read(path);
    if (text !== undefined) this.put(path, text);
    return text !== undefined;
  }

  /** Copies what javac can find from this source root. */
  addRoot(folder: string): void {
    if (this.copiedFolders.has(folder)) return;
    this.copiedFolders.add(folder);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && IDENTIFIER.test(entry.name)) this.addRoot(path);
      else if (entry.name.endsWith(".java") && !isModuleDeclaration(path)) this.add(path);
    }
  }

  /** The package that a copied file declares. */
  packageOf(path: string): string {
    return declaredPackage(readFileSync(this.copyOf(path), "utf8")) ?? "";
  }

  private read(path: string): string | undefined {
    try {
      return this.textOf(path);
    } catch {
      return undefined;
    }
  }
}

export function isModuleDeclaration(path: string): boolean {
  return /[\\/]module-info\.java$/.test(path);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A build file may name a source folder that does not exist.
    return [];
  }
}
