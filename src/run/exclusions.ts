import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { PatternSet } from "../project/files/ignore-rules.js";

/** Shells complete paths as `./gen`, `../gen` or `/home/me/app/gen`, which in .gitignore's syntax would match nothing. */
export function flagExclusion(pattern: string, cwd: string): PatternSet {
  if (/^(\.\.?\/)*\.\.?\/?$/.test(pattern)) return { folder: path.resolve(cwd, pattern), patterns: ["/*"] };
  const lead = /^(\.\.?\/)+/.exec(pattern)?.[0];
  if (lead !== undefined) return { folder: path.resolve(cwd, lead), patterns: [`/${pattern.slice(lead.length)}`] };
  const isWholePath = path.isAbsolute(pattern) && existsSync(pattern) && !existsSync(path.join(cwd, pattern));
  if (!isWholePath) return { folder: cwd, patterns: [pattern] };
  const real = realpathSync(pattern);
  return { folder: path.dirname(real), patterns: [`/${path.basename(real)}`] };
}

/** The patterns of a javalift.json in `folder`. A leading slash always means that folder, and so does `./`. */
export function configuredExclusions(patterns: readonly string[], folder: string): PatternSet {
  return { folder: realpathSync(folder), patterns: patterns.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")) };
}
