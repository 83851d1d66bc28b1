import type { Provenance } from "../edits/provenance.js";
import { JavaSyntaxError, walkKinds, type Node, type ParsedSource } from "../syntax/index.js";
import type { ActiveTransform } from "./file-result.js";
import { claimFreshName, claimsOfEach, type NameClaim } from "./fresh-name.js";
import { handlersOf, type Handler, type Handlers } from "./handlers.js";
import type { JavaFile } from "./java-file.js";
import { matchIn } from "./match.js";
import type { Relevance } from "./mentions.js";
import type { OpenFile } from "./open-file.js";
import type { Outcome } from "./outcome.js";
import { TimeLimitExceeded, withTimeLimit } from "./time-limit.js";
import { TransformFault } from "./transform-fault.js";
import type { Transform } from "./transform.js";

/** One outcome of one handler. */
export interface Candidate {
  readonly active: ActiveTransform;
  readonly node: Node;
  readonly outcome: Outcome;
  readonly names: readonly NameClaim[];
}

const SECONDS_PER_FILE = 10;
const CHARACTERS_PER_EXTRA_SECOND = 100_000;
/** A transform that hangs on every file must not cost the limit on each of thousands. */
const TOLERATED_TIMEOUTS = 2;
const timeouts = new WeakMap<Transform, number>();

/** One walk for all transforms. Candidates come in source order, outer ones first. */
export function findCandidates(file: OpenFile, relevance: Relevance, provenance: Provenance): Candidate[] {
  const visit = new Visit(file, relevance, provenance);
  const own = relevance.inFile.filter(({ loadedFrom }) => loadedFrom !== undefined);
  if (own.length === 0) return visit.run();
  const hanging = own.find(({ transform }) => (timeouts.get(transform) ?? 0) >= TOLERATED_TIMEOUTS);
  if (hanging) throw new TransformFault(hanging, "was not run, because it did not finish on other files");
  const seconds = SECONDS_PER_FILE + Math.floor(file.source.text.length / CHARACTERS_PER_EXTRA_SECOND);
  try {
    withTimeLimit(seconds, () => visit.run());
    return visit.candidates;
  } catch (error) {
    if (!(error instanceof TimeLimitExceeded)) throw error;
    const { active = own[0]!, offset } = visit;
    timeouts.set(active.transform, (timeouts.get(active.transform) ?? 0) + 1);
    throw new TransformFault(active, `did not finish in ${seconds} seconds`, provenance.originOf(offset));
  }
}

class Visit {
  readonly candidates: Candidate[] = [];
  /** The handler that was called last, and where. */
  active: ActiveTransform | undefined;
  offset = 0;
  private names: readonly NameClaim[] = [];
  private readonly views = new Map<ActiveTransform, JavaFile>();

  constructor(
    private readonly file: OpenFile,
    private readonly relevance: Relevance,
    private readonly provenance: Provenance,
  ) {}

  run(): Candidate[] {
    const { outline, root } = this.file.source as ParsedSource;
    const { inFile, inBodies } = this.relevance;
    const handlers = handlersOf(inFile);
    const enter = (node: Node): boolean => {
      // Where the parser has postponed no body, the outline still tells which blocks are bodies.
      const isBody = isBlock(node) && outline.bodyAt(node.start)?.start === node.start;
      if (isBody) this.visitBody(node);
      else this.callAll(handlers, inFile, node);
      return !isBody;
    };
    walkKinds(root, handlers.kindsWithBlocks, enter, (start) => inBodies.has(start));
    return this.candidates;
  }

  private visitBody(body: Node): void {
    const transforms = this.relevance.inBodies.get(body.start);
    if (!transforms) return;
    const handlers = handlersOf(transforms);
    walkKinds(body, handlers.kinds, (node) => this.callAll(handlers, transforms, node));
  }

  private callAll({ byKind }: Handlers, transforms: readonly ActiveTransform[], node: Node): void {
    for (const { position, handler } of byKind.get(node.kind) ?? []) this.call(transforms[position]!, handler, node);
  }

  private call(active: ActiveTransform, handler: Handler, node: Node): void {
    this.active = active;
    this.offset = node.start;
    if (this.names.length > 0) this.names = [];
    try {
      const result = handler(node, this.views.get(active) ?? this.viewFor(active));
      if (!result) return;
      const outcomes = Array.isArray(result) ? result.filter(Boolean).map(checked) : [checked(result)];
      const shares = outcomes.length > 1 && this.names.length > 0 ? claimsOfEach(outcomes, this.names) : undefined;
      outcomes.forEach((outcome, index) =>
        this.candidates.push({ active, node, outcome, names: shares?.[index] ?? this.names }),
      );
    } catch (error) {
      // The handler may have been the first to ask for a body that is malformed.
      if (error instanceof JavaSyntaxError) (this.file.source as ParsedSource).checkPostponedBodies();
      throw TransformFault.thrown(active, error, this.provenance.originOf(node.start));
    }
  }

  private viewFor(active: ActiveTransform): JavaFile {
    const { transform, options } = active;
    const { path, target, source, types, flow, effects, resources, whatIf, analyse } = this.file;
    const view: JavaFile = {
      path,
      target,
      source,
      types,
      flow,
      effects,
      resources,
      whatIf,
      analyse,
      match: (node, pattern, where) => matchIn(view, node, pattern, where),
      options: { ...transform.options, ...options },
      wroteItself: (offset) => this.provenance.authorOf(offset) === transform.id,
      freshName: (preferred, at, details = {}) => {
        const claim = claimFreshName(preferred, at, details, this.file.types);
        // The candidates of earlier handlers share the list as it was.
        this.names = [...this.names, claim];
        return claim.name;
      },
    };
    this.views.set(active, view);
    return view;
  }
}

function isBlock({ kind }: Node): boolean {
  return kind === "Block" || kind === "ConstructorBody";
}

function checked(result: unknown): Outcome {
  const outcome = result as Outcome;
  if (result instanceof Promise) throw new TypeError("a handler must not be async");
  if (!Array.isArray(outcome.edits)) throw new TypeError("a handler must return fix(…), unsafe(…), skip(…) or nothing");
  if (!outcome.edits.every((edit) => edit?.action && edit.target))
    throw new TypeError("a fix takes edits, such as replace(node, code)");
  return outcome;
}
