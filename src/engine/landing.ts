import type { FileStyle } from "../edits/file-style.js";
import { layOutFix } from "../edits/fix-layout.js";
import { withImports } from "../edits/imports.js";
import { inOrder, replacementOf, type Splice } from "../edits/splice.js";
import type { Span } from "../syntax/index.js";
import { ClassNames } from "./class-names.js";
import type { OpenFile } from "./open-file.js";
import { TakenSpans } from "./taken-spans.js";
import type { Candidate } from "./visit.js";

export interface LandedFix {
  readonly candidate: Candidate;
  readonly splices: readonly Splice[];
}

/**
 * The fixes of one pass. Each was decided on the same text, so one may join only if none before it has touched what
 * it rests on: the result is then that of applying them one after the other.
 */
export class Landing {
  readonly fixes: LandedFix[] = [];
  readonly qualified = new Set<string>();
  private readonly taken = new TakenSpans();
  private readonly imports = new Set<string>();
  private readonly scopesByName = new Map<string, Span[]>();

  constructor(
    private readonly file: OpenFile,
    private readonly style: FileStyle,
  ) {}

  /** False if the fix has to wait for the next pass, or changes nothing. */
  tryToLand(candidate: Candidate): boolean {
    const { node, outcome, names, active } = candidate;
    const grounds = [...(outcome.details.dependsOn ?? [node]), ...outcome.edits.map(({ target }) => target)];
    for (const { obstacles } of names) grounds.push(...obstacles);
    if (grounds.some((span) => this.taken.collidesWith(span))) return false;
    const isClaimed = names.some(({ name, scope }) =>
      this.scopesByName.get(name)?.some(({ start, end }) => start < scope.end && scope.start < end),
    );
    if (isClaimed) return false;

    const classNames = new ClassNames(this.file.source, this.file.types, this.imports);
    const splices = layOutFix(outcome.edits, this.file.source, this.style, (name, place) =>
      classNames.nameOf(name, place),
    );
    const { text } = this.file.source;
    if (splices.every((splice) => replacementOf(splice) === text.slice(splice.start, splice.end))) return false;
    if (splices.some((splice) => this.taken.collidesWith(reachOf(splice)))) return false;
    for (const splice of splices) this.taken.add(splice);
    for (const name of classNames.needed) this.imports.add(name);
    for (const name of classNames.qualified) this.qualified.add(name);
    for (const { name, scope } of names) {
      if (!this.scopesByName.has(name)) this.scopesByName.set(name, []);
      this.scopesByName.get(name)!.push(scope);
    }
    const author = active.transform.id;
    this.fixes.push({ candidate, splices: splices.map(({ start, end, chunks }) => ({ start, end, chunks, author })) });
    return true;
  }

  /** All changes of the pass, those to the imports included. */
  splices(): Splice[] {
    const own = inOrder(this.fixes.flatMap(({ splices }) => splices));
    return withImports(own, [...this.imports], this.file.source, this.style);
  }
}

/** Which blank lines a removal takes along depends on what stands next to it. */
function reachOf({ start, end, chunks }: Splice): Span {
  return chunks.length === 0 ? { start: start - 1, end: end + 1 } : { start, end };
}
