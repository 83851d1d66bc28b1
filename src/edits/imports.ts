import {
  lastIndexAtMost,
  nodeAt,
  Outline,
  type Node,
  type ParsedSource,
  type Source,
  type Span,
} from "../syntax/index.js";
import { remove } from "./edit.js";
import type { FileStyle } from "./file-style.js";
import { layOutFix } from "./fix-layout.js";
import { SourceLines } from "./source-lines.js";
import { applySplices, inOrder, plainSplice, type Splice } from "./splice.js";

type Import = Node<"ImportDeclaration">;

/** The splices, joined by those that add the needed imports and remove the ones that the splices orphan. */
export function withImports(
  splices: readonly Splice[],
  needed: readonly string[],
  source: Source,
  style: FileStyle,
): Splice[] {
  const { imports } = source.root;
  const early = splices.filter(({ start }) => start < (imports.at(-1)?.end ?? 0));
  const untouched = imports.filter((it) => !early.some(({ start, end }) => start < it.end && it.start < end));
  const orphans = orphansAmong(untouched, splices, source);
  if (orphans.length + needed.length === 0) return [...splices];
  const staying = untouched.filter((it) => !orphans.includes(it));
  // An import that replaces the last ones takes the first one's line, which keeps the blank lines around it.
  const replaced = staying.length === 0 && needed.length > 0 ? orphans[0] : undefined;
  const additions = additionsOf(needed.toSorted(), staying, replaced, source, style);
  const removals = orphans.filter((it) => it !== replaced).map((orphan) => remove(orphan));
  return inOrder([...additions, ...layOutFix(removals, source, style, (name) => name), ...splices]);
}

function additionsOf(
  names: readonly string[],
  staying: readonly Import[],
  replaced: Import | undefined,
  source: Source,
  style: FileStyle,
): Splice[] {
  if (names.length === 0) return [];
  const lines = new SourceLines(source);
  const lineEnd = lines.terminatorAt(0) ?? style.hints.lineEnd ?? "\n";
  if (staying.length > 0) return names.map((name) => insertionAmong(staying, name, lines, lineEnd));
  const block = names.map((name) => `import ${name};`).join(lineEnd);
  return [replaced ? plainSplice(replaced, block) : firstImports(block, source, lines, lineEnd)];
}

export function importedName(declaration: Import): string {
  return declaration.name.text.replace(/\s|\/\*[^]*?\*\//g, "");
}

function orphansAmong(imports: readonly Import[], splices: readonly Splice[], source: Source): Import[] {
  const cut = splices.map(({ start, end }) => source.text.slice(start, end)).join(" ");
  const suspects = imports.filter(
    (it) => !it.asterisk && mentions(cut, simpleNameOf(it)) && !it.token("module") && !keepsAUse(it, splices),
  );
  if (suspects.length === 0) return [];
  const after = usableText(new Outline(applySplices(source.text, splices)));
  const unused = suspects.filter((it) => !mentions(after, simpleNameOf(it)));
  const before = unused.length > 0 ? usableText((source as ParsedSource).outline) : "";
  return unused.filter((it) => mentions(before, simpleNameOf(it)));
}

/** Whether the name stands in code that stays or is copied. This settles most imports without a scan of the new text. */
function keepsAUse(declaration: Import, splices: readonly Splice[]): boolean {
  const { text, root } = declaration.source;
  const name = simpleNameOf(declaration);
  const starts = splices.map(({ start }) => start);
  for (let at = indexOfMention(text, name, declaration.end); at >= 0; at = indexOfMention(text, name, at + 1)) {
    const nearest = splices[lastIndexAtMost(starts, at + name.length)];
    if (nearest && nearest.end >= at && !copies(nearest, at, at + name.length)) continue;
    const node = nodeAt(root, at);
    if (node.is("Identifier", "TypeIdentifier") && !node.closest("ImportDeclaration")) return true;
  }
  return false;
}

function copies({ chunks }: Splice, start: number, end: number): boolean {
  return chunks.some(
    (chunk) =>
      chunk.kind === "text" &&
      chunk.origin !== undefined &&
      chunk.origin <= start &&
      end <= chunk.origin + chunk.text.length,
  );
}

/** All that can use an import: the code, and the references in doc comments. */
function usableText(outline: Outline): string {
  const references = outline.commentStarts.flatMap((start, index) =>
    outline.text.startsWith("/**", start)
      ? (outline.text.slice(start, outline.commentEnds[index]).match(DOC_REFERENCE) ?? [])
      : [],
  );
  return `${outline.codeWithoutLiterals().replace(/\bimport\s[^;]*;/g, "")} ${references.join(" ")}`;
}

const DOC_REFERENCE = /@(?:link|linkplain|see|throws|exception|value)[\s*]+[^\s(}]+(?:\([^)]*\))?/g;

function simpleNameOf({ name }: Import): string {
  return name.kind === "ScopedIdentifier" ? name.name.text : name.text;
}

function mentions(text: string, name: string): boolean {
  return indexOfMention(text, name, 0) >= 0;
}

function indexOfMention(text: string, name: string, from: number): number {
  for (let at = text.indexOf(name, from); at >= 0; at = text.indexOf(name, at + 1)) {
    const isQualified = text[at - 1] === "." && text[at - 2] !== ".";
    if (!isQualified && !/[\w$]/.test((text[at - 1] ?? "") + (text[at + name.length] ?? ""))) return at;
  }
  return -1;
}

/** Next to the import with the most in common, which keeps a sorted or grouped list so. */
function insertionAmong(imports: readonly Import[], name: string, lines: SourceLines, lineEnd: string): Splice {
  const plain = imports.filter((it) => !it.token("static"));
  const statement = `import ${name};`;
  if (plain.length === 0) return insertionAfter(imports.at(-1)!, lineEnd + lineEnd + statement, lines);
  const closeness = plain.map((it) => sharedSegments(importedName(it), name));
  const nearest = plain.filter((_, index) => closeness[index] === Math.max(...closeness));
  const earlier = nearest.findLast((it) => importedName(it) < name);
  if (earlier) return insertionAfter(earlier, lineEnd + statement, lines);
  const { start } = nearest[0]!;
  return plainSplice({ start, end: start }, statement + lineEnd + lines.indentAt(start));
}

function sharedSegments(a: string, b: string): number {
  const others = b.split(".");
  return a.split(".").findIndex((segment, index) => segment !== others[index]);
}

function firstImports(block: string, source: Source, lines: SourceLines, lineEnd: string): Splice {
  const { package: declaration, children } = source.root;
  if (declaration) return insertionAfter(declaration, lineEnd + lineEnd + block, lines);
  const first = children[0]!;
  const comment = source.commentsIn({ start: 0, end: first.start }).at(-1);
  const start = comment?.text.startsWith("/**") ? comment.start : first.start;
  return plainSplice({ start, end: start }, block + lineEnd + lineEnd);
}

/** A line comment stays with the declaration that it follows. */
function insertionAfter(declaration: Span & { source: Source }, text: string, lines: SourceLines): Splice {
  const hasComment = declaration.source.text.startsWith("//", lines.afterBlanks(declaration.end));
  const end = hasComment ? lines.endOf(declaration.end) : declaration.end;
  return plainSplice({ start: end, end }, text);
}
