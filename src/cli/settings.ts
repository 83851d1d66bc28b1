import path from "node:path";
import type { OptionValues } from "../engine/transform.js";
import { configuredExclusions, flagExclusion } from "../run/exclusions.js";
import type { RunOptions, TransformChoice } from "../run/run-options.js";
import { UsageError } from "../run/usage-error.js";
import { findConfig, type Config } from "./config-file.js";
import type { Flags } from "./flags.js";

/** The flags over javalift.json. Lists of paths add up; any other flag takes the place of its key. */
export function runOptionsFrom(flags: Flags, operands: readonly string[]): RunOptions {
  const cwd = process.cwd();
  const paths = operands.length > 0 ? operands : ["."];
  const { folder, file, config } = findConfig(paths, cwd);
  const pathList = (key: "classpath" | "sourcepath"): string[] => [
    ...(flags[key] ?? []).flatMap((list) => list.split(path.delimiter)).filter((entry) => entry !== ""),
    ...(config[key] ?? []).map((entry) => path.resolve(folder, entry)),
  ];
  return {
    cwd,
    paths,
    exclude: [
      configuredExclusions(config.exclude ?? [], folder),
      ...(flags.exclude ?? []).map((pattern) => flagExclusion(pattern, cwd)),
    ],
    since: flags.since,
    shard: flags.shard,
    classpath: pathList("classpath"),
    sourcepath: pathList("sourcepath"),
    encoding: flags.encoding ?? config.encoding,
    target: flags.target ?? config.target,
    jobs: flags.jobs,
    transforms: transformChoice(flags, config, file),
    unsafe: flags.unsafe ?? config.unsafe,
    format: flags.format ?? config.format,
    includeGenerated: flags["include-generated"] ?? config.includeGenerated,
    exhaustive: flags.exhaustive,
  };
}

function transformChoice(flags: Flags, config: Config, file: string): TransformChoice {
  const { pattern, rewrite, where, transform: modules } = flags;
  const hasOwn = pattern !== undefined || modules !== undefined;
  const configuredSkips = (config.skip ?? []).filter((id) => !flags.only?.includes(id));
  return {
    only: flags.only ?? (hasOwn ? undefined : config.only),
    skip: [...configuredSkips, ...(flags.skip ?? [])],
    enable: config.enable,
    modules,
    pattern: pattern === undefined ? undefined : { pattern, rewrite, where },
    options: transformOptions(flags.option ?? []),
    defaultOptions: config.options,
    configured: { file, ids: [config.only ?? [], config.skip ?? [], config.enable ?? []].flat() },
  };
}

function transformOptions(assignments: readonly string[]): Record<string, OptionValues> {
  const options = new Map<string, OptionValues>();
  for (const assignment of assignments) {
    const [, id, name, value] = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (id === undefined) throw new UsageError(`--option takes id.name=value, not "${assignment}"`);
    options.set(id, { ...options.get(id), [name!]: value! });
  }
  return Object.fromEntries(options);
}
