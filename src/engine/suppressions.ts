import { SourceLines } from "../edits/source-lines.js";
import { nodeAt, Outline, WordSearch, type Comment, type Node, type Source, type Span } from "../syntax/index.js";
import type { Candidate } from "./visit.js";

interface Directive extends Span {
  /** Empty for all transforms. */
  readonly ids: readonly string[];
}

const DIRECTIVE = /^\/[/*]+\s*javalift-ignore(-file)?(?![\w-])[ \t]*\[?([a-z][\w-]*(?:[ \t]*,[ \t]*[a-z][\w-]*)*)?/;
const ANNOTATION = /@(?:java\.lang\.)?SuppressWarnings\s*\([^()]*\)/g;
const OUR_NAME = new WordSearch("javalift");

/** Finds out why the file itself asks that a candidate be left alone, if it does. */
export function suppressionsIn(source: Source): (candidate: Candidate) => string | undefined {
  if (!OUR_NAME.isIn(source.text)) return () => undefined;
  const comments = source.commentsIn({ start: 0, end: source.text.length });
  const directives = comments.flatMap((comment) => directiveOf(comment, source) ?? []);
  return ({ active, node, outcome }) => {
    const { id } = active.transform;
    const places = [outcome.details.at ?? node, ...outcome.edits.map(({ target }) => target)];
    const covers = ({ start, end, ids }: Directive): boolean =>
      (ids.length === 0 || ids.includes(id)) && places.some((place) => start <= place.start && place.start < end);
    if (directives.some(covers)) return "a javalift-ignore comment says so";
    const isAnnotated = places.some(({ start }) => isSuppressed(nodeAt(source.root, start), id));
    return isAnnotated ? "@SuppressWarnings says so" : undefined;
  };
}

/** The ids that a file's comments and annotations name, each with an offset on its line. This needs no parse. */
export function suppressedIdsIn(text: string): [id: string, offset: number][] {
  if (!OUR_NAME.isIn(text)) return [];
  const outline = new Outline(text);
  const named: [string, number][] = [];
  outline.commentStarts.forEach((start, index) => {
    for (const id of readDirective(text.slice(start, outline.commentEnds[index]))?.ids ?? []) named.push([id, start]);
  });
  for (const { 0: annotation, index } of outline.code.matchAll(ANNOTATION))
    for (const found of annotation.matchAll(/"javalift:([^"]*)"/g))
      named.push([found[1]!, outline.toTextOffset(index + found.index)]);
  return named;
}

function directiveOf(comment: Comment, source: Source): Directive | undefined {
  const directive = readDirective(comment.text);
  if (!directive) return undefined;
  const span = directive.isForFile ? { start: 0, end: source.text.length } : coveredBy(comment, source);
  return { ...span, ids: directive.ids };
}

function readDirective(comment: string): { isForFile: boolean; ids: string[] } | undefined {
  const found = DIRECTIVE.exec(comment);
  if (!found) return undefined;
  // Words that go on like a sentence are a reason, not a list of transforms.
  const isProse = /^[ \t]+\w/.test(comment.slice(found[0].length)) && !/[-,]/.test(found[2] ?? "");
  const listed = found[2]?.split(/[ \t,]+/) ?? [];
  return { isForFile: found[1] !== undefined, ids: isProse ? [] : listed };
}

/** The comment's line, or the next line of code, to the end of whatever starts on it. */
function coveredBy(comment: Comment, source: Source): Span {
  const lines = new SourceLines(source);
  let offset = comment.start;
  if (lines.beginsLine(comment.start)) {
    const gap = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
    gap.lastIndex = comment.end;
    gap.test(source.text);
    offset = gap.lastIndex;
  }
  const start = lines.afterBlanks(lines.startOf(offset));
  const first = lines.beginsLine(comment.start) ? offset : start;
  let end = lines.endOf(offset);
  for (let node = nodeAt(source.root, first); node.start === first && node.parent; node = node.parent)
    if (node.kind !== "SwitchBlockStatementGroup") end = Math.max(end, node.end);
  return { start, end };
}

function isSuppressed(innermost: Node, id: string): boolean {
  for (let node: Node | undefined = innermost; node; node = node.parent) {
    if (node.is("Block", "ConstructorBody", "ClassBody", "Program")) continue;
    for (const annotation of node.child("Modifiers")?.children ?? []) {
      if (annotation.kind !== "Annotation" || !/^(java\.lang\.)?SuppressWarnings$/.test(annotation.name.text)) continue;
      const names = annotation.find("StringLiteral").map(({ text }) => text.slice(1, -1));
      if (names.includes(`javalift:${id}`) || names.includes("javalift")) return true;
    }
  }
  return false;
}
