// The format is at https://projectlombok.org/features/configuration.
import path from "node:path";
import { cached } from "../cached.js";
import { nearestFileFinder } from "../files/folders.js";
import { readBuildFile } from "./build-text.js";

const DEFAULT_FINAL =
  /^(?:clear\s+lombok\.fieldDefaults\.defaultFinal|lombok\.fieldDefaults\.defaultFinal\s*=\s*(.*))$/i;
const STOP = /^config\.stopBubbling\s*=\s*true$/i;

/** What the lombok.config files above a source file say about it. */
export class LombokConfig {
  private readonly nearest = nearestFileFinder(["lombok.config"]);
  private readonly byFile = new Map<string, boolean>();

  /** Also true where that cannot be ruled out: an imported file is not read. */
  mayMakeFieldsFinal(folder: string): boolean {
    const file = this.nearest(folder);
    return file !== undefined && cached(this.byFile, file, () => this.setsDefaultFinal(file));
  }

  private setsDefaultFinal(file: string): boolean {
    const lines = linesOf(file);
    if (!lines) return true;
    const setting = lines.map((line) => DEFAULT_FINAL.exec(line)).findLast(Boolean);
    if (setting) return setting[1]?.toLowerCase() === "true";
    if (lines.some((line) => /^import\s/.test(line))) return true;
    const folder = path.dirname(file);
    const parent = path.dirname(folder);
    return parent !== folder && !lines.some((line) => STOP.test(line)) && this.mayMakeFieldsFinal(parent);
  }
}

function linesOf(file: string): string[] | undefined {
  try {
    return readBuildFile(file)
      .text.split(/[\r\n]+/)
      .map((line) => line.trim());
  } catch {
    return undefined;
  }
}
