import path from "node:path";
import { UsageError } from "../run/usage-error.js";
import { isSearch, type Flags } from "./flags.js";

type Pair = readonly [keyof Flags, keyof Flags];

const NEEDS: readonly Pair[] = [
  ["output", "report"],
  ["rewrite", "pattern"],
  ["where", "pattern"],
];
const EXCLUDES: readonly Pair[] = [
  ["interactive", "check"],
  // Each shard would change the same build file, and their patches would clash.
  ["shard", "update-build"],
  ["stdin-filename", "write"],
  ["stdin-filename", "interactive"],
  ["stdin-filename", "update-build"],
  ["stdin-filename", "since"],
  ["stdin-filename", "shard"],
];
const FOR_CHANGES = ["write", "patch", "interactive", "verify", "update-build"] as const;
const INPUT_FILE = /\.(java|gradle|gradle\.kts)$|(^|[\\/])(pom\.xml|build\.xml|javalift\.json)$/;

export function refuseConflicts(flags: Flags): void {
  for (const [flag, other] of NEEDS)
    if (flags[flag] !== undefined && flags[other] === undefined) throw new UsageError(`--${flag} needs --${other}`);
  for (const [flag, other] of EXCLUDES)
    if (flags[flag] && flags[other]) throw new UsageError(`--${flag} and --${other} cannot be used together`);
  const change = isSearch(flags) && FOR_CHANGES.find((flag) => flags[flag]);
  if (change) throw new UsageError(`--${change} needs --rewrite: --pattern alone only searches`);
  const contested = flags.only?.find((id) => flags.skip?.includes(id));
  if (contested) throw new UsageError(`${contested} is named by both --only and --skip`);
  // In `javalift --patch A.java B.java` the patch's name was forgotten, and A.java would be lost.
  for (const flag of ["patch", "output"] as const)
    if (INPUT_FILE.test(flags[flag] ?? ""))
      throw new UsageError(`--${flag} would overwrite ${flags[flag]}: name another file`);
  if (flags.report && flags.patch !== undefined && path.resolve(flags.patch) === path.resolve(flags.output ?? "-"))
    throw new UsageError("the patch and the report need different files");
}
