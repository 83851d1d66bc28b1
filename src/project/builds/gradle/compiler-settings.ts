import type { Value } from "../build-text.js";
import { levelOf, lowestLevel, notBelow, settingsOf, type LanguageLevel } from "../language-level.js";
import { argumentsOf, assignmentsOf, deciding, inEffect, type Assignment } from "./compiler-options.js";
import { textOf } from "./expressions.js";
import type { GradleProject } from "./gradle-project.js";
import { SPRING_BOOT } from "./spring-management.js";

/** What the text of a script leaves open. */
export interface Doubt {
  readonly file: string;
  readonly message: string;
}

export interface CompilerSettings extends LanguageLevel {
  readonly encoding: string | undefined;
  readonly doubts: readonly Doubt[];
}

export function compilerSettings(project: GradleProject, sourceSet: string): CompilerSettings {
  const doubts = project.unread.map(({ file }) => ({
    file,
    message: "applies a script that is not at hand, so what that sets is not known",
  }));
  return { ...levelIn(project, sourceSet, doubts), encoding: encodingIn(project, sourceSet, doubts), doubts };
}

function levelIn(project: GradleProject, sourceSet: string, doubts: Doubt[]): LanguageLevel {
  const on = (receiver: RegExp, name: string): Assignment[] =>
    assignmentsOf(name, project, sourceSet).filter((it) => receiver.test(it.receiver));
  const taskFirst = (name: string): Assignment[][] => {
    const found = assignmentsOf(name, project, sourceSet);
    return [true, false].map((isOnTask) => found.filter((it) => it.isOnTask === isOnTask));
  };
  const releases = [argumentsOf("--release", project, sourceSet), on(/options/i, "release")];
  const sources = [argumentsOf("-source", project, sourceSet), ...taskFirst("sourceCompatibility")];
  const targets = [argumentsOf("-target", project, sourceSet), ...taskFirst("targetCompatibility")];
  const toolchains = [
    on(/compilerFor/, "languageVersion"),
    [...on(/toolchain(?!s)/i, "languageVersion"), ...on(/^/, "jvmToolchain")],
  ];

  const decisive = deciding([...releases, ...sources, ...toolchains]);
  const values = valuesOf(decisive);
  const levels = new Set(values.map((value) => levelOf(value?.text)));
  const level = levels.has(undefined) ? undefined : lowestLevel(values);
  if (decisive.length > 0 && (level === undefined || levels.size > 1 || !decisive.some(({ isSure }) => isSure))) {
    const cause = decisive.find((it) => !it.isSure || !levelOf(textOf(it.values))) ?? decisive[0]!;
    const outcome = level === undefined ? "it is unknown" : `${level} is assumed, the lowest stated`;
    const message = `the language level depends on running the build, so ${outcome}; --target overrides that`;
    doubts.push({ file: cause.statement.file, message });
  }
  const release = deciding(releases).find(({ isSure }) => isSure)?.values[0];
  const settings = [
    ...valuesOf([...releases, ...toolchains].flatMap(inEffect)),
    ...notBelow(release, valuesOf([...sources, ...targets].flatMap(inEffect))),
  ];
  // A plugin's source may itself be among the files that the run rewrites.
  return { level, levelSettings: settingsOf(settings, (file) => !/\.(java|kt|groovy)$/.test(file)) };
}

function encodingIn(project: GradleProject, sourceSet: string, doubts: Doubt[]): string | undefined {
  const options = assignmentsOf("encoding", project, sourceSet).filter(({ receiver }) => /compile/i.test(receiver));
  const decisive = deciding([argumentsOf("-encoding", project, sourceSet), options]);
  const encoding = textOf(valuesOf(decisive));
  // Where none is set, the JDK's default applies, which is mostly UTF-8.
  const isSure = decisive.some(({ isSure }) => isSure) || /^utf-?8$/i.test(encoding ?? "");
  if (decisive.length === 0) return project.plugins.has(SPRING_BOOT) ? "UTF-8" : undefined;
  if (encoding !== undefined && isSure) return encoding;
  const message = "the encoding depends on running the build, so it is unknown; --encoding sets it";
  doubts.push({ file: decisive.at(-1)!.statement.file, message });
  return undefined;
}

function valuesOf(assignments: readonly Assignment[]): (Value | undefined)[] {
  return assignments.flatMap(({ values }) => values);
}
