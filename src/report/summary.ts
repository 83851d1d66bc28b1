import type { Colors } from "picocolors/types.js";
import type { Finding } from "../engine/file-result.js";
import type { Status } from "../engine/outcome.js";
import { printable } from "./printable.js";
import type { RunReport } from "./run-report.js";
import { grouped, placeOf } from "./wording.js";

const STATUSES: readonly Status[] = ["fixed", "unsafe", "skipped"];
const MOST_REASONS = 5;
const MOST_TYPES = 5;
const REASON_INDENT = " ".repeat(9);

export interface Site extends Finding {
  readonly path: string;
}

export function sitesOf(report: RunReport): Site[] {
  return report.files.flatMap(({ path, findings }) => findings.map((finding) => ({ path, ...finding })));
}

/** Paragraphs, each a list of lines: the counts, why code was left alone, and which missing types were to blame. */
export function summaryParagraphs(report: RunReport, colors: Colors, width: number): string[][] {
  const sites = sitesOf(report);
  const having = (status: Status): Site[] => sites.filter((site) => site.status === status && site.reason);
  return [
    countsTable(report, sites, colors),
    commonestReasons("Fixed, with a change in behaviour", having("fixed"), colors, width),
    commonestReasons("Held back as unsafe", having("unsafe"), colors, width),
    commonestReasons("Skipped", having("skipped"), colors, width),
    missingTypes(sites, colors),
  ].filter((paragraph) => paragraph.length > 0);
}

function countsTable(report: RunReport, sites: readonly Site[], colors: Colors): string[] {
  if (sites.length === 0) return [];
  const byTransform = new Map(largestGroups(sites, (site) => site.transform));
  const ids = report.transforms.map(({ id }) => id).filter((id) => byTransform.has(id));
  const width = Math.max("Transform".length, ...ids.map((id) => id.length));
  const paints = [colors.green, colors.yellow, String];
  const row = (label: string, some: readonly Site[]): string => {
    const counts = STATUSES.map((status) => some.filter((site) => site.status === status).length);
    const cells = counts.map((count, index) => (count === 0 ? colors.dim : paints[index]!)(grouped(count).padStart(9)));
    return label.padEnd(width) + cells.join("");
  };
  return [
    colors.bold("Transform".padEnd(width) + STATUSES.map((status) => status.padStart(9)).join("")),
    ...ids.map((id) => row(id, byTransform.get(id)!)),
    ...(ids.length > 1 ? [colors.bold(row("Total", sites))] : []),
  ];
}

function commonestReasons(heading: string, sites: readonly Site[], colors: Colors, width: number): string[] {
  // Reasons that differ only in the code they quote are one reason.
  const groups = largestGroups(sites, (site) => `${site.transform} ${site.reason!.replace(/`[^`]*`/g, "``")}`);
  if (groups.length === 0) return [];
  const lines = groups
    .slice(0, MOST_REASONS)
    .flatMap(([, { 0: first, length }]) => [
      `${grouped(length).padStart(7)}  ${wrapped(`${first!.transform}: ${printable(first!.reason!)}`, width)}`,
      colors.dim(`${REASON_INDENT}${length > 1 ? "such as " : ""}${placeOf(first!.path, first!)}`),
    ]);
  const rest = groups.slice(MOST_REASONS).reduce((sum, [, some]) => sum + some.length, 0);
  return [
    colors.bold(`${heading}:`),
    ...lines,
    ...(rest > 0 ? [`${grouped(rest).padStart(7)}  for other reasons`] : []),
  ];
}

function wrapped(reason: string, width: number): string {
  const lines: string[] = [];
  for (const word of reason.split(" ")) {
    const fits = lines.length > 0 && REASON_INDENT.length + lines.at(-1)!.length + word.length < width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.join(`\n${REASON_INDENT}`);
}

function missingTypes(sites: readonly Site[], colors: Colors): string[] {
  const groups = largestGroups(
    sites.filter((site) => site.missingType),
    (site) => site.missingType!,
  );
  if (groups.length === 0) return [];
  return [
    colors.bold("Missing types that cost the most rewrites (add them with --classpath or --sourcepath):"),
    ...groups.slice(0, MOST_TYPES).map(([type, some]) => `${grouped(some.length).padStart(7)}  ${printable(type)}`),
  ];
}

function largestGroups(sites: readonly Site[], keyOf: (site: Site) => string): [string, Site[]][] {
  const groups = new Map<string, Site[]>();
  for (const site of sites) {
    const key = keyOf(site);
    if (groups.has(key)) groups.get(key)!.push(site);
    else groups.set(key, [site]);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}
