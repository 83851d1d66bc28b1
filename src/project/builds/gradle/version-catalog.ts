import { readBuildFile, unsited, valueAt, type Value } from "../build-text.js";

/** What `gradle/libs.versions.toml` offers a script, by the script's names for it: `libs.commons.io`. */
export interface VersionCatalog {
  readonly versions: Map<string, Value>;
  /** As `group:artifact:version`, with `!!` after a strict version; a bundle has several. */
  readonly libraries: Map<string, string[]>;
  /** As `id:version`. */
  readonly plugins: Map<string, string>;
}

const HEADER_OR_ENTRY =
  /^\s*\[(\w+)\]|^([ \t]*"?([\w.-]+)"?[ \t]*=[ \t]*)("[^"\n]*"|'[^'\n]*'|\{[^\n]*\}|\[[^\]]*\])/gm;
/** `junit.module = "…"` is short for `junit = { module = "…" }`. */
const FIELD_KEY = /^([\w-]+)\.(module|group|name|id|version(?:\.\w+)?)$/;

/** Reads the forms that Gradle's manual shows. Throws if the file cannot be read. */
export function readVersionCatalog(file: string): VersionCatalog {
  const tables = new Map<string, Map<string, Value>>();
  let table = new Map<string, Value>();
  for (const { 1: header, 2: head, 3: key, 4: text, index } of readBuildFile(file).text.matchAll(HEADER_OR_ENTRY)) {
    const [, alias, field] = table === tables.get("versions") ? [] : (FIELD_KEY.exec(key ?? "") ?? []);
    if (header) tables.set(header, (table = new Map()));
    else if (alias) table.set(dotted(alias), unsited(`${table.get(dotted(alias))?.text ?? "{"} ${field} = ${text}`));
    else if (/^["']/.test(text!)) table.set(dotted(key!), valueAt(file, index + head!.length + 1, text!.slice(1, -1)));
    else table.set(dotted(key!), unsited(text!));
  }
  const entriesOf = (name: string): [string, Value][] => [...(tables.get(name) ?? [])];
  const versions = new Map<string, Value>();
  for (const [key, value] of entriesOf("versions"))
    versions.set(`libs.versions.${key}`, value.text.startsWith("{") ? unsited(versionIn(value.text, versions)) : value);
  const libraries = new Map(
    entriesOf("libraries").map(([key, { text }]) => [`libs.${key}`, [notationOf(text, versions)]]),
  );
  for (const [key, { text }] of entriesOf("bundles")) {
    const members = (text.match(/[\w.-]+/g) ?? []).flatMap((name) => libraries.get(`libs.${dotted(name)}`) ?? []);
    libraries.set(`libs.bundles.${key}`, members);
  }
  const plugins = new Map(
    entriesOf("plugins").map(([key, { text }]) => [`libs.plugins.${key}`, notationOf(text, versions)]),
  );
  return { versions, libraries, plugins };
}

function notationOf(entry: string, versions: ReadonlyMap<string, Value>): string {
  if (!entry.startsWith("{")) return entry;
  const name = fieldOf(entry, "(?:module|id)") ?? `${fieldOf(entry, "group")}:${fieldOf(entry, "name")}`;
  return `${name}:${versionIn(entry, versions)}`;
}

function versionIn(entry: string, versions: ReadonlyMap<string, Value>): string {
  const [reference, strict, preferred] = ["ref", "strictly", "prefer"].map((name) => fieldOf(entry, name));
  if (reference !== undefined) return versions.get(`libs.versions.${dotted(reference)}`)?.text ?? "";
  if (strict !== undefined) return `${strict}!!${preferred ?? ""}`;
  return preferred ?? fieldOf(entry, "(?:version|require)") ?? "";
}

function fieldOf(entry: string, name: string): string | undefined {
  return new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(entry)?.[1];
}

export function dotted(alias: string): string {
  return alias.replace(/[-_]/g, ".");
}
