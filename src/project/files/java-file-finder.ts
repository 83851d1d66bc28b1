import { readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { entryIn } from "../listings.js";
import { causeOf } from "./file-problem.js";
import { isInside } from "./folders.js";
import { IgnoreRules } from "./ignore-rules.js";

/** A transform that rewrote its own fixtures would break its tests. */
const TOOL_FOLDERS = new Set(["node_modules", "__testfixtures__"]);
const GRADLE_FILES = ["build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"];

/** A folder is build output only beside the file of the tool that makes it: `build` is also a common package name. */
const OUTPUT_FOLDERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["target", ["pom.xml"]],
  ["build", [...GRADLE_FILES, "build.xml"]],
  ["out", [".idea"]],
  ["bin", [".classpath"]],
]);

/** Whether a folder's entry is hidden or made by a tool. `has` tells what lies beside it. */
export function isToolOwned(name: string, has: (sibling: string) => boolean): boolean {
  return name.startsWith(".") || TOOL_FOLDERS.has(name) || (OUTPUT_FOLDERS.get(name)?.some(has) ?? false);
}

export interface PathProblem {
  readonly path: string;
  readonly message: string;
}

/** Walks folders for Java files. All paths are absolute and free of links. */
export class JavaFileFinder {
  readonly unreadable: PathProblem[] = [];
  readonly linksNotFollowed: string[] = [];
  /** Whether the user's own patterns left anything out. */
  hasExcluded = false;
  private readonly entered = new Set<string>();

  /** `tree` holds the folders that a link may lead into. */
  constructor(
    private readonly tree: readonly string[],
    private readonly excluded: IgnoreRules,
  ) {}

  /** A path that the user names is taken even if git ignores it. */
  filesAt(named: string): string[] {
    const files: string[] = [];
    if (statSync(named).isDirectory()) this.walk(named, IgnoreRules.ofGitAbove(named), files);
    else if (named.endsWith(".java") && !this.isExcluded(named, "file")) files.push(named);
    return files;
  }

  private walk(folder: string, inherited: IgnoreRules, files: string[]): void {
    if (this.entered.has(folder)) return;
    this.entered.add(folder);
    const entries = this.entriesOf(folder);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const above = inherited.within(folder);
    const rules = has(".gitignore") ? above.withFile(folder, ".gitignore") : above;

    for (const entry of entries) {
      const { name } = entry;
      if (isToolOwned(name, has)) continue;
      if (entry.isFile() && !name.endsWith(".java")) continue;
      const found = entryIn(folder, name);
      const kind = kindOf(entry, found);
      if (kind === undefined || rules.ignores(found, kind) || this.isExcluded(found, kind)) continue;
      const real = entry.isSymbolicLink() ? this.follow(found, kind) : found;
      if (real === undefined) continue;
      if (kind === "file") files.push(real);
      else if (real === found) this.walk(real, rules, files);
    }
  }

  /** What a link leads to, if that lies in the tree. A folder there is walked under its own name. */
  private follow(link: string, kind: "file" | "folder"): string | undefined {
    const real = realpathSync(link);
    if (this.tree.some((folder) => isInside(folder, real))) return this.isExcluded(real, kind) ? undefined : real;
    this.linksNotFollowed.push(link);
    return undefined;
  }

  private isExcluded(entry: string, kind: "file" | "folder"): boolean {
    const isExcluded = this.excluded.ignores(entry, kind);
    this.hasExcluded ||= isExcluded;
    return isExcluded;
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.unreadable.push({ path: folder, message: `cannot be read: ${causeOf(error)}` });
      return [];
    }
  }
}

/** Undefined for what is neither a folder nor a Java file, and for a link that leads nowhere. */
function kindOf(entry: Dirent, found: string): "file" | "folder" | undefined {
  try {
    const target = entry.isSymbolicLink() ? statSync(found) : entry;
    if (target.isDirectory()) return "folder";
    return target.isFile() && entry.name.endsWith(".java") ? "file" : undefined;
  } catch {
    return undefined;
  }
}
