import { lostComment } from "../edits/comment-ledger.js";
import type { FileStyle } from "../edits/file-style.js";
import { Provenance } from "../edits/provenance.js";
import { applySplices, inOrder, offsetsAfter, replacementOf, spansAfter, type Splice } from "../edits/splice.js";
import {
  checkSyntax,
  JavaSyntaxError,
  Outline,
  parse,
  type Body,
  type ParsedSource,
  type Span,
} from "../syntax/index.js";
import type { ActiveTransform, Replacement, RewriteRequest } from "./file-result.js";
import { FindingLog, type Site, type Verdict } from "./finding-log.js";
import { Landing } from "./landing.js";
import { lateImports } from "./late-imports.js";
import { relevanceAfterPass, type Relevance } from "./mentions.js";
import { nextStage } from "./next-stage.js";
import { openFile, type OpenFile } from "./open-file.js";
import { suppressionsIn } from "./suppressions.js";
import { TakenSpans } from "./taken-spans.js";
import { TransformFault } from "./transform-fault.js";
import { findCandidates, type Candidate } from "./visit.js";

/** One pass's fixes and the text that they were made for. */
export interface PassRecord {
  readonly text: string;
  readonly landing: Landing;
  /** The starts of the candidates whose fixes could not land yet. */
  readonly waiting: readonly number[];
}

/** A rewrite that doubles its code at each pass would exhaust the memory long before the passes are counted out. */
const GROWTH_LIMIT = { factor: 10, slack: 200_000 };

/** Visits and rewrites one file until nothing is left to do. */
export class FixLoop {
  source: ParsedSource;
  provenance: Provenance;
  readonly log: FindingLog;
  readonly passes: PassRecord[] = [];
  private readonly firstReplacements = new Map<string, Replacement[]>();

  constructor(
    private readonly request: RewriteRequest,
    readonly original: ParsedSource,
    private relevance: Relevance,
    private readonly style: FileStyle,
  ) {
    this.source = original;
    this.provenance = Provenance.of(original.text);
    this.log = new FindingLog(original);
  }

  async run(): Promise<void> {
    for (;;) {
      await nextStage();
      const pass = this.pass();
      if (!pass) break;
      await nextStage();
      // A file with a syntax error anywhere is never rewritten.
      if (this.passes.length === 0) this.source.checkPostponedBodies();
      this.passes.push(pass);
      this.advance(pass);
    }
    this.importWhatIsFree();
  }

  private importWhatIsFree(): void {
    const qualified = new Set(this.passes.flatMap(({ landing }) => [...landing.qualified]));
    if (qualified.size === 0) return;
    const { path, classes, target } = this.request;
    const splices = lateImports(qualified, openFile(path, this.source, classes, target), this.provenance, this.style);
    if (splices.length === 0) return;
    this.source = parse(applySplices(this.source.text, splices), () => false);
    this.provenance = this.provenance.after(splices);
  }

  /** Undefined if no fix lands. */
  private pass(): PassRecord | undefined {
    const { path, classes, target } = this.request;
    const file = openFile(path, this.source, classes, target);
    const landing = new Landing(file, this.style);
    const candidates = findCandidates(file, this.relevance, this.provenance);
    if (candidates.length === 0) return undefined;
    const suppressionOf = suppressionsIn(this.source);
    const waiting: number[] = [];
    for (const candidate of candidates) {
      const site = this.log.siteOf(candidate, this.provenance);
      if (this.decide(candidate, site, suppressionOf(candidate), file, landing) === "waits")
        waiting.push(candidate.node.start);
    }
    return landing.fixes.length === 0 ? undefined : { text: this.source.text, landing, waiting };
  }

  private decide(
    candidate: Candidate,
    site: Site,
    suppression: string | undefined,
    file: OpenFile,
    landing: Landing,
  ): "lands" | "waits" | "stays" {
    const { withheld, unsafe, only } = this.request;
    const { status, reason, missingType } = candidate.outcome;
    // No change is held back here, and a check that only reports has no other way to be silenced.
    if (suppression !== undefined && status === "skipped") return "stays";
    const refusal = suppression ?? withheld?.get(site.key);
    if (refusal !== undefined || status === "skipped") {
      this.log.noteLeft(
        candidate,
        site,
        refusal ? { status: "skipped", reason: refusal } : { status, reason, missingType },
      );
      return "stays";
    }
    try {
      const replacements = this.replacementsFor(candidate, site, file);
      const verdict: Verdict = { status: unsafe ? "fixed" : status, reason, replacements };
      const isWanted = verdict.status === "fixed" && (only?.has(site.key) ?? true);
      if (!isWanted) {
        this.log.noteLeft(candidate, site, verdict);
        return "stays";
      }
      if (!landing.tryToLand(candidate)) return "waits";
      this.log.noteLanded(candidate, site, verdict);
      return "lands";
    } catch (error) {
      throw error instanceof TransformFault ? error : TransformFault.thrown(candidate.active, error, site.offset);
    }
  }

  private replacementsFor(candidate: Candidate, { key }: Site, file: OpenFile): Replacement[] | undefined {
    if (this.request.withReplacements && this.passes.length === 0) {
      const alone = new Landing(file, this.style);
      alone.tryToLand(candidate);
      const replacements = alone.splices().map((it) => ({ start: it.start, end: it.end, text: replacementOf(it) }));
      this.firstReplacements.set(key, replacements);
    }
    return this.firstReplacements.get(key);
  }

  /** Goes on to the new text, in which only the bodies that changed or hold a waiting fix are looked at again. */
  private advance({ landing, waiting }: PassRecord): void {
    const splices = landing.splices();
    const outline = new Outline(applySplices(this.source.text, splices));
    const changed = touchedBy(spansAfter(splices));
    const awaited = touchedBy(offsetsAfter(waiting, splices).map((start) => ({ start, end: start + 1 })));
    const isOpen = (body: Body): boolean => changed(body) || awaited(body);
    try {
      const source = parse(outline, isOpen);
      this.requireSound(outline, landing);
      this.source = source;
    } catch (error) {
      if (!(error instanceof JavaSyntaxError)) throw error;
      throw this.blame(landing, syntaxProblemOf, `produced invalid Java: ${error.message}`);
    }
    this.provenance = this.provenance.after(splices);
    const isInClosedBody = touchedBy(outline.bodies.filter((body) => !isOpen(body)));
    this.log.advance(splices, (start) => !isInClosedBody({ start, end: start + 1 }));
    const { transforms, exhaustive = false } = this.request;
    this.relevance = relevanceAfterPass(outline, transforms, isOpen, (body) => exhaustive || awaited(body));
  }

  private requireSound(outline: Outline, landing: Landing): void {
    const before = this.source.outline;
    const lossIn = (after: Outline): string | undefined => {
      const lost = lostComment(before, after);
      return lost && `lost the comment ${lost.split(/[\r\n]/, 1)[0]}`;
    };
    const loss = lossIn(outline);
    if (loss) throw this.blame(landing, lossIn, loss);
    if (outline.text.length > this.original.text.length * GROWTH_LIMIT.factor + GROWTH_LIMIT.slack)
      throw this.blame(landing, () => undefined, "never finishes: the file keeps growing");
  }

  /** Finds the transform whose fixes alone cause the problem. */
  private blame(landing: Landing, problemOf: (after: Outline) => string | undefined, together: string): TransformFault {
    const fault = (active: ActiveTransform, problem: string): TransformFault => {
      const own = landing.fixes.filter(({ candidate }) => candidate.active === active);
      return new TransformFault(
        active,
        problem,
        own.length === 1 ? this.provenance.originOf(own[0]!.candidate.node.start) : undefined,
      );
    };
    for (const [active, text] of resultsByTransform({ text: this.source.text, landing })) {
      const problem = problemOf(new Outline(text));
      if (problem) return fault(active, problem);
    }
    return fault(landing.fixes.at(-1)!.candidate.active, together);
  }
}

/** What each transform's fixes alone make of a pass's text. */
export function resultsByTransform({ text, landing }: Omit<PassRecord, "waiting">): [ActiveTransform, string][] {
  const splicesOf = (active: ActiveTransform): Splice[] =>
    inOrder(landing.fixes.flatMap(({ candidate, splices }) => (candidate.active === active ? splices : [])));
  const transforms = new Set(landing.fixes.map(({ candidate }) => candidate.active));
  return [...transforms].map((active) => [active, applySplices(text, splicesOf(active))]);
}

function syntaxProblemOf(outline: Outline): string | undefined {
  try {
    checkSyntax(outline);
    return undefined;
  } catch (error) {
    return `produced invalid Java: ${(error as Error).message}`;
  }
}

function touchedBy(spans: readonly Span[]): (span: Span) => boolean {
  const taken = new TakenSpans();
  let end = -1;
  for (const span of inOrder(spans))
    if (span.end > end) taken.add({ start: Math.max(span.start, end), end: (end = span.end) });
  return (span) => taken.collidesWith(span);
}
