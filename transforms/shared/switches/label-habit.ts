import type { Source } from "javalift";
import { startOfLine } from "../spans.js";
import type { Switch } from "./arm.js";

/** The line that opens a switch block, any blank or comment lines, and the line of its first label. */
const FIRST_LABEL =
  /^([ \t]*)(?:(?=\S).*\bswitch\b.*)?\{[ \t]*(?:\/[/*].*)?(?:\r?\n|\r(?!\n))(?:[ \t]*(?:[/*].*)?(?:\r?\n|\r(?!\n)))*([ \t]*)(?:case\b|default *(?::|->))/gm;

/**
 * Whether labels are set in from their `switch`: as in the switch that is rewritten, or else as in most of the
 * file's. In a file without any, they are.
 */
export function indentsLabels(source: Source, rewritten?: Switch): boolean {
  const { text } = source;
  const firstArm = rewritten?.body.children[0];
  const [own] = firstArm ? votesIn(text.slice(startOfLine(rewritten.start, source), firstArm.end)) : [];
  return own ?? source.derived(mostlyIndentsLabels);
}

function mostlyIndentsLabels({ text }: Source): boolean {
  const votes = votesIn(text);
  return votes.filter(Boolean).length * 2 >= votes.length;
}

function votesIn(text: string): boolean[] {
  return [...text.matchAll(FIRST_LABEL)].map(([, outer, inner]) => width(inner!) > width(outer!));
}

function width(indentation: string): number {
  return indentation.replace(/ {0,7}\t/g, " ".repeat(8)).length;
}
