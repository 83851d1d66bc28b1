import { cached } from "./cached.js";
import { causeOf } from "./files/file-problem.js";
import { isInside, relativePath } from "./files/folders.js";

/** A list of names that is short enough for a warning. */
export function firstFew(names: readonly string[]): string {
  return names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}

/** Collects what is wrong with jars and build files. Each message is given once. */
export class Warnings {
  private readonly given = new Set<string>();
  private readonly pending: string[] = [];
  /** By the command that would download them: one warning, however many modules the build has. */
  private readonly missing = new Map<string, Set<string>>();

  constructor(private readonly cwd: string) {}

  nameOf(file: string): string {
    return isInside(this.cwd, file) ? relativePath(this.cwd, file) || "." : file;
  }

  add(file: string, message: string): void {
    const warning = `${this.nameOf(file)}: ${message}`;
    if (!this.given.has(warning)) this.pending.push(warning);
    this.given.add(warning);
  }

  /** What `read` returns. If it throws: a warning, and undefined. */
  attempt<Result>(file: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.add(file, `ignored: ${causeOf(error)}`);
      return undefined;
    }
  }

  addMissing(artifact: string, remedy: string): void {
    cached(this.missing, remedy, () => new Set()).add(artifact);
  }

  take(): string[] {
    for (const [remedy, artifacts] of this.missing) {
      const listed = firstFew([...artifacts]);
      this.pending.push(`not downloaded, so some types are unknown: ${listed}. \`${remedy}\` fetches them`);
    }
    this.missing.clear();
    return this.pending.splice(0);
  }
}
