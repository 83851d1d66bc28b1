import path from "node:path";
import type { SourceFile } from "../../semantics/class-source.js";
import { Outline } from "../../syntax/index.js";
import { cached } from "../cached.js";
import { borrowSourceBytes } from "../files/read-file.js";
import { namesSuspectedIn } from "./suspected-names.js";
import { decodeLeniently, packageOfFile, roughTextOf } from "./source-text.js";

const ON_DEMAND_IMPORT = /\bimport\s+([\w$.]+)\.\*/g;

/** A source file that informs types. Nothing is read before it is needed, and no text is kept. */
export class DiskSource implements SourceFile {
  readonly origin = "source";

  constructor(
    readonly path: string,
    private readonly encoding: string | undefined,
    /** By file, the top-level names that are known. */
    private readonly knownNames: Map<string, readonly string[]>,
    private declared?: { readonly packageName: string | undefined },
  ) {}

  read(): string {
    return decodeLeniently(borrowSourceBytes(this.path), this.encoding).text;
  }

  get packageName(): string | undefined {
    return (this.declared ??= { packageName: packageOfFile(this.path, this.encoding) }).packageName;
  }

  /** Undefined if the file is too damaged to tell. */
  topLevelNames(): readonly string[] | undefined {
    try {
      const outline = this.knownNames.has(this.path) ? undefined : new Outline(this.read());
      if (outline && !outline.fault) this.knownNames.set(this.path, outline.topLevelNames);
    } catch {
      // It cannot be read or decoded.
    }
    return this.knownNames.get(this.path);
  }

  /** Its top-level names, among others. */
  suspectedNames(): ReadonlySet<string> {
    if (this.knownNames.has(this.path)) return new Set(this.topLevelNames());
    const { names, isComplete } = namesSuspectedIn(this.roughText());
    return isComplete ? names : new Set(this.topLevelNames() ?? names);
  }

  roughText(): string {
    return roughTextOf(this.path, this.encoding);
  }
}

/** One package's files in one source root. */
export class SourcePackage {
  private readonly byName = new Map<string, DiskSource[]>();
  private suspects: Map<string, DiskSource[]> | undefined;
  private imported: ReadonlySet<string> | undefined;

  /** `files` lie in the package's folder or are known to declare it. */
  constructor(
    private readonly name: string,
    private readonly files: readonly DiskSource[],
  ) {
    for (const file of files) cached(this.byName, path.basename(file.path, ".java"), () => []).push(file);
  }

  get exists(): boolean {
    return this.files.some((file) => file.packageName === this.name);
  }

  /** The files that declare a top-level class. One of another name is looked for only if `inAnyFile` is set. */
  declarersOf(simpleName: string, inAnyFile: boolean): DiskSource[] {
    const named = this.byName.get(simpleName) ?? [];
    const others = inAnyFile ? (this.suspectsByName().get(simpleName) ?? []) : [];
    if (named.length + others.length === 0) return [];
    // A damaged file still hides the classes that it seems to declare.
    const declares = (file: DiskSource): boolean => file.topLevelNames()?.includes(simpleName) ?? true;
    const belongs = (file: DiskSource): boolean => (file.packageName ?? this.name) === this.name;
    const seconds = others.filter((file) => !named.includes(file) && belongs(file) && declares(file));
    const firsts = named.filter(belongs);
    return firsts.length + seconds.length > 1 ? [...firsts.filter(declares), ...seconds] : [...firsts, ...seconds];
  }

  /** The packages that any of the files imports with a wildcard. */
  importedOnDemand(): ReadonlySet<string> {
    return (this.imported ??= new Set(
      this.files.flatMap((file) => Array.from(file.roughText().matchAll(ON_DEMAND_IMPORT), (match) => match[1]!)),
    ));
  }

  /** One quick search of each file's bytes. Only a file that seems to declare a wanted name is then read properly. */
  private suspectsByName(): Map<string, DiskSource[]> {
    if (this.suspects) return this.suspects;
    this.suspects = new Map();
    for (const file of this.files)
      for (const name of file.suspectedNames()) cached(this.suspects, name, () => []).push(file);
    return this.suspects;
  }
}
