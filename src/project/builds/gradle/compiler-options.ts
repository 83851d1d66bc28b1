import { lastAssigned, outlineOf, partOf, shapeOf, type Code } from "./code.js";
import type { Possible } from "./expressions.js";
import type { GradleProject } from "./gradle-project.js";
import { sourceSetNames } from "./source-sets.js";
import { CONDITION, flattened, isConditional, type Statement } from "./statements.js";

/** A place where a script may set an option of one source set's compile task. */
export interface Assignment {
  readonly statement: Statement;
  /** What the option is set on, with the blocks around: `java.toolchain.` */
  readonly receiver: string;
  /** It is set on the task, which overrides what is set on the project whichever comes first. */
  readonly isOnTask: boolean;
  readonly isSure: boolean;
  readonly values: Possible;
}

const ALL_COMPILE_TASKS = /\bwithType\W+(?:[\w.]+\.)?(?:Java|Abstract)Compile\b/;
/** A new task, such as one that compiles module-info.java. */
const OWN_TASK = /(?:^|\.)task\s|\b(?:register|registering|create|creating)\b/;
/** Other tasks and tools with options of the same names. */
const ELSEWHERE =
  /\b(?:withType|launcherFor|javadocToolFor|eclipse|idea|javadoc|groovydoc|compile\w*(?:Groovy|Kotlin|Scala))\b|\b(?:named|getByName)\b[^("']*\(\s*["']/;
const SOME_TASKS = /\b(?:matching|findAll|filter|named)\s*[({]/;
/** Blocks that surely run, in their place. Any other may be a function that is called later or never. */
const PLAIN_BLOCK =
  /^(?:(?:\w+\.)*(?:java|toolchain|options|tasks|kotlin|jvmToolchain|android|compileOptions)(?:\.(?:apply|with|run|also))?|with\(\w+\)|(?!.*doFirst).*\b(?:JavaPlugin(?:Extension|Convention)|compilerFor|compile\w*Java|withType)\b.*)$/s;

/** `name` is that of a property, such as `encoding`. Those that may run last come last. */
export function assignmentsOf(name: string, project: GradleProject, sourceSet: string): Assignment[] {
  const capital = name[0]!.toUpperCase() + name.slice(1);
  const setter = new RegExp(
    String.raw`(?<![\w$]|(?:def|va[lr]|ext)[ .])(?:(?:${name}|get${capital}\(\))(?:\s*=(?!=)|\s*\.(?:set|value|convention)(?=[ (])|(?=\()|[ \t]+(?=\w))|set${capital}(?=[ (]))`,
    "g",
  );
  return assignmentsBy(project, sourceSet, name.slice(1), ({ text }) =>
    Array.from(shapeOf(text).matchAll(setter), ({ 0: found, index }) => [index, index + found.length]),
  );
}

/** Of an option among `compilerArgs`, such as `--release`. */
export function argumentsOf(flag: string, project: GradleProject, sourceSet: string): Assignment[] {
  const given = new RegExp(String.raw`(["'])${flag}\1\s*(?:,|<<)?`, "g");
  const isDirect = (statement: Statement): boolean => /compilerArg/i.test(flattened(statement));
  // A list that is handed to the compiler later counts, but for which task is left open.
  const isHandedOver = ({ text }: Statement): boolean => {
    const list = /(\w+)\s*(?:\+?=|<<|\.add)/.exec(text)?.[1];
    return project.statements.some((it) => isDirect(it) && it.text.split(/\W+/).includes(list ?? " "));
  };
  const found = assignmentsBy(project, sourceSet, flag, (statement) =>
    isDirect(statement) || isHandedOver(statement)
      ? Array.from(statement.text.matchAll(given), ({ 0: written, index }) => [index, index + written.length])
      : [],
  );
  return found.map((it) => ({ ...it, isSure: it.isSure && isDirect(it.statement) }));
}

/** The last that is surely made, and those that may be made after it. */
export function inEffect(found: readonly Assignment[]): Assignment[] {
  return found.slice(
    Math.max(
      found.findLastIndex(({ isSure }) => isSure),
      0,
    ),
  );
}

/** `kinds` has those that override first. One hides the rest only if it is surely set. */
export function deciding(kinds: readonly (readonly Assignment[])[]): Assignment[] {
  const sure = kinds.findIndex((found) => found.some(({ isSure }) => isSure));
  return kinds.slice(0, sure < 0 ? undefined : sure + 1).flatMap(inEffect);
}

function assignmentsBy(
  project: GradleProject,
  sourceSet: string,
  word: string,
  settersIn: (statement: Statement) => [start: number, end: number][],
): Assignment[] {
  const ownTask = sourceSet === "main" ? "" : sourceSet.toLowerCase();
  const inPlace: Assignment[] = [];
  const anyTime: Assignment[] = [];
  for (const statement of project.statements.filter(({ text }) => text.includes(word)))
    for (const [start, end] of settersIn(statement)) {
      const { blocks, text } = statement;
      const receiver = withTaskNames(flattened({ blocks, text: text.slice(0, start) }), project);
      const isFiltered = SOME_TASKS.test(receiver.replace(/\bnamed\(\s*["']/g, ""));
      const tasks = Array.from(receiver.matchAll(/\bcompile(\w*)Java\b/g), ([, name]) => name!.toLowerCase());
      const isOnTask = tasks.length > 0 || ALL_COMPILE_TASKS.test(receiver);
      if (tasks.length > 0 && !isFiltered && !tasks.includes(ownTask)) continue;
      if (OWN_TASK.test(receiver) || (!isOnTask && ELSEWHERE.test(receiver)) || /(^|\.)(ext|extra)\.$/.test(receiver))
        continue;
      const isInPlace = blocks.every((head) => CONDITION.test(head) || PLAIN_BLOCK.test(withTaskNames(head, project)));
      const isDefault = text.slice(start, end).endsWith("convention");
      const assignment: Assignment = {
        statement,
        receiver,
        isOnTask: isOnTask || !isInPlace,
        isSure: isInPlace && !isFiltered && !isConditional(statement),
        values: project.valuesOf(valueAfter(partOf(statement, end)), statement, isOnTask || !isInPlace),
      };
      if (isDefault) inPlace.unshift(assignment);
      else (isInPlace ? inPlace : anyTime).push(assignment);
    }
  return [...inPlace, ...anyTime];
}

/** Spells out the names of compile tasks that the code takes from a constant or a source set. */
function withTaskNames(code: string, project: GradleProject): string {
  return code
    .replace(/[\w.]*COMPILE_(TEST_)?JAVA_TASK_NAME/g, (_, test) => (test ? '"compileTestJava"' : '"compileJava"'))
    .replace(/(?:sourceSets\.)?(\w+)(?:\.get\(\))?\.compileJavaTaskName/g, (written, name: string) =>
      sourceSetNames(project).includes(name) ? `"compile${name === "main" ? "" : name}Java"` : written,
    );
}

/** The expression that starts the code. In `a = b = 8`, that is the last. */
function valueAfter(rest: Code): Code {
  const end = outlineOf(rest.text)
    .replace(/\(_*\)|\[_*\]|\{_*\}/g, (it) => "_".repeat(it.length))
    .search(/[)\]},;]|<<|$/);
  return lastAssigned(partOf(rest, 0, end));
}
