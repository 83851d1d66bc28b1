import { stringsIn } from "./code.js";
import type { Step } from "./project-blocks.js";
import type { Statement } from "./statements.js";

const WITH_PLUGIN = /^(?:\w+\.)?(?:plugins|pluginManager)\.with(?:Id|Plugin|Type)\b/;
const JAVA_PLUGIN = /["']java(-base)?["']|\bJava(Base)?Plugin\b/;
const COMPILER_OPTION = /release|compatibility|languageVersion|jvmToolchain|encoding/i;
const FUNCTION = /^(?:static\s+)?(?:def|void|fun)\s+(?:\w+\.)?(\w+)\s*\(|(\w+)\s*=$/;

/** Whether a block waits for a plugin that every project with Java sources has. */
export function isAboutJava(head: string): boolean {
  return WITH_PLUGIN.test(head) && JAVA_PLUGIN.test(head);
}

/** Puts the steps of a project's scripts in order, and adds what its plugins' classes define and may set. */
export function inRunOrder(
  steps: readonly Step[],
  inClasses: readonly Statement[],
  plugins: ReadonlySet<string>,
): Step[] {
  const words = new Set(steps.flatMap((step) => (step.inheritedFrom === undefined ? step.text.split(/\W+/) : [])));
  const isCalledFromAbove = ({ inheritedFrom, blocks }: Step): boolean =>
    inheritedFrom !== undefined && blocks.some((head) => words.has(FUNCTION.exec(head)?.findLast(Boolean) ?? " "));
  // Which project a class or a shared function works on takes running it.
  const possible = [...steps.filter(isCalledFromAbove), ...inClasses].filter(({ text }) => COMPILER_OPTION.test(text));
  const scripted = [...steps.filter(({ isLate }) => !isLate), ...steps.filter(({ isLate }) => isLate)];
  return [
    ...inClasses.map((it) => ({ ...it, inheritedFrom: "" })),
    ...scripted.map((it) => ({ ...it, blocks: it.blocks.flatMap((head) => withoutPluginTest(head, plugins)) })),
    ...possible.map((it) => ({ ...it, inheritedFrom: undefined, blocks: ["if", ...it.blocks] })),
  ];
}

/** A block that waits for a plugin surely runs if the project applies that. Otherwise another plugin still may. */
function withoutPluginTest(head: string, plugins: ReadonlySet<string>): string[] {
  if (!WITH_PLUGIN.test(head)) return [head];
  return plugins.has(stringsIn(head)[0] ?? "") ? [] : ["if"];
}
