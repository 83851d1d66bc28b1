import { inside, itemsOf, outlineOf, partOf, split, stringsIn, type Code } from "./code.js";
import { withoutParameters, type Statement } from "./statements.js";

/** A statement as one project meets it, without the blocks that direct it there. */
export interface Step extends Statement {
  /** The path of the project above that it configures instead. Then only the variables that it defines count. */
  readonly inheritedFrom?: string;
  /** It runs after the project's own script. */
  readonly isLate?: boolean;
}

/** Undefined where it takes running the script. */
type Truth = boolean | undefined;
/** Whether each project is meant, by path. */
type Choice = (project: string) => Truth;

const RECEIVER = /^(project\(["'][^"']*["']\))\.(.*)$/s;
const EACH = /\.(?:each|forEach|all|configureEach)$/;
const HOOK = /^(?:\w+\.)?(?:afterEvaluate|projectsEvaluated)$/;
const EVERY_PROJECT = /^gradle\.(?:lifecycle\.)?(?:allprojects|beforeProject|afterProject)$/;
const DIRECTING = /^(?:project\s*\(.*\)|(?:rootProject\.)?(?:all|sub)projects)$/s;
/** Not `parent.name` or a file's. */
const OWN = String.raw`(?:(?:it|p|prj|proj|project|sub\w*)\.)?(name|path)`;
const NAME_IN_LIST = new RegExp(String.raw`^${OWN}\s+in\s|\.contains\(${OWN}\)$`);
const NAME_TEST = new RegExp(
  String.raw`^${OWN}\s*(?:([=!]=)\s*|\.(startsWith|endsWith|contains|equals)\(\s*)(["'])([^"'$]*)\4\s*\)?$`,
);

/** With a colon in front, but for the root's, which is empty. */
export function absolute(projectPath: string, from = ""): string {
  return (projectPath.startsWith(":") ? projectPath : `${from}:${projectPath}`).replace(/^:$/, "");
}

/** The paths from the root down to a project. */
export function lineageOf(project: string): string[] {
  return project.split(":").map((_, index, parts) => parts.slice(0, index + 1).join(":"));
}

/** Where a statement stands, as one project sees it. */
export type Place = Omit<Step, keyof Code>;

/** Reads `project(":a").x = 1` as `project(":a") { x = 1 }`. */
export function withReceiverAsBlock(statement: Statement): Statement {
  const blocks = statement.blocks.flatMap((head) => RECEIVER.exec(head)?.slice(1) ?? [head]);
  const receiver = RECEIVER.exec(statement.text)?.[1];
  return receiver
    ? { ...partOf(statement, receiver.length + 1), blocks: [...blocks, receiver] }
    : { ...statement, blocks };
}

/** How blocks in the script of `owner` bear on a project. Undefined if they are directed at others. */
export function asSeenBy(project: string, owner: string, heads: readonly string[]): Place | undefined {
  const blocks = [...heads];
  const lineage = lineageOf(project);
  let meant = [owner];
  let isSure = true;
  let isLate = false;
  for (; blocks.length > 0; blocks.shift()) {
    const head: Code = { text: blocks[0]!, file: "", start: 0 };
    const condition = inside(head, /^if$/);
    isLate ||= HOOK.test(head.text) || head.text.endsWith(".afterProject");
    if (HOOK.test(head.text)) continue;
    const choice: Choice | undefined = condition
      ? (it) => meant.includes(it) && holds(condition, it)
      : choiceBy(head, meant);
    if (!choice) {
      // A loop or a function around a block for other projects may run it, or not.
      if (!blocks.some((it) => DIRECTING.test(it))) break;
      isSure = false;
      continue;
    }
    isSure &&= choice(project) === true || lineage.every((it) => choice(it) !== undefined);
    meant = lineage.filter((it) => choice(it) !== false);
  }
  if (meant.length === 0) return undefined;
  const inheritedFrom = meant.includes(project) ? undefined : meant.at(-1);
  return { blocks: isSure ? blocks : ["if", ...blocks], inheritedFrom, isLate };
}

/** The projects that a block's head picks, or undefined if it is about something else. */
function choiceBy(head: Code, from: readonly string[]): Choice | undefined {
  if (EVERY_PROJECT.test(head.text)) return () => true;
  const configured = inside(head, /^configure$/);
  if (!configured) {
    const isLoop = EACH.test(head.text) && /^\w*(Projects|Modules)\b/.test(head.text);
    return isLoop ? () => undefined : projectsIn({ ...head, text: head.text.replace(EACH, "") }, from);
  }
  if (/\bcompile\w*Java\b|\btasks\b|Extension\b|\bsourceSets\b/.test(configured.text)) return undefined;
  return projectsIn(configured, from) ?? (() => undefined);
}

function projectsIn(code: Code, from: readonly string[]): Choice | undefined {
  const { text } = code;
  if (/^(rootProject\.|project\.)?(all|sub)projects$/.test(text)) {
    const tops = text.startsWith("root") ? [""] : from;
    return (it) => tops.some((top) => it.startsWith(`${top}:`) || (it === top && text.includes("all")));
  }
  if (/^project\s*\(\s*(["'])[^"'$]*\1\s*\)$/.test(text))
    return (it) => from.some((base) => absolute(stringsIn(text)[0]!, base) === it);
  const among = (parts: Code[], it: string): Truth[] => parts.map((part) => projectsIn(part, from)?.(it));
  const [whole, ...removed] = split(code, /\s-\s/g);
  if (removed.length > 0) return (it) => all([...among([whole!], it), ...among(removed, it).map(not)]);
  const list = inside(code, /^(listOf|setOf)?$/);
  if (list && /\bproject\s*\(/.test(list.text)) return (it) => any(among(itemsOf(list), it));
  const filter = /\.(?:findAll|filter|matching)\s*\{(_*)\}$/d.exec(outlineOf(text));
  const unfiltered = filter && projectsIn(partOf(code, 0, filter.index), from);
  if (unfiltered)
    return (it) => all([unfiltered(it), holds(withoutParameters(partOf(code, ...filter.indices![1]!)), it)]);
  return /^project\s*\(_*\)$|^(all|sub)projects\b/.test(outlineOf(text)) ? () => undefined : undefined;
}

/** Decides tests of a project's name or path. */
function holds(condition: Code, project: string): Truth {
  for (const [operator, combine] of [
    [/\|\|/g, any],
    [/&&/g, all],
  ] as const) {
    const parts = split(condition, operator);
    if (parts.length > 1) return combine(parts.map((part) => holds(part, project)));
  }
  if (condition.text.startsWith("!")) return not(holds(partOf(condition, 1), project));
  const bracketed = inside(condition, /^$/);
  if (bracketed) return holds(bracketed, project);
  const listed = NAME_IN_LIST.exec(condition.text);
  if (listed && project !== "") {
    const rest = { ...condition, text: condition.text.replace(NAME_IN_LIST, "").trim() };
    const list = inside(rest, /^(listOf|setOf)?$/)?.text ?? "?";
    const own = listed.includes("path") ? project : project.split(":").at(-1)!;
    return /^(\s*(["'])[^"'$]*\2\s*,?)*$/.test(list) ? stringsIn(list).includes(own) : undefined;
  }
  const [, property, operator, method, , text = ""] = NAME_TEST.exec(condition.text) ?? [];
  // The root's name is not its path's last part.
  if (!property || project === "") return undefined;
  const own = property === "path" ? project : project.split(":").at(-1)!;
  if (method === "startsWith" || method === "endsWith") return own[method](text);
  return method === "contains" ? own.includes(text) : (own === text) !== (operator === "!=");
}

function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function any(truths: readonly Truth[]): Truth {
  return truths.includes(true) || (truths.includes(undefined) ? undefined : false);
}

function all(truths: readonly Truth[]): Truth {
  return not(any(truths.map(not)));
}
