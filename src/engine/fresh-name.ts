import { encloses } from "../edits/edit.js";
import type { TypeQuestions } from "../semantics/type-questions.js";
import { walk, type Node, type Span } from "../syntax/index.js";
import type { Outcome } from "./outcome.js";

/** A name that a fix is going to declare. */
export interface NameClaim {
  readonly name: string;
  readonly scope: Span;
  /** The declarations that kept it from a better name. If a fix removes one, the choice is made anew. */
  readonly obstacles: readonly Span[];
}

const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
   final finally float for goto if implements import instanceof int interface long native new null package private
   protected public return short static strictfp super switch synchronized this throw throws transient true try void
   volatile while yield var _`.split(/\s+/),
);

export function claimFreshName(
  preferred: string,
  at: Node,
  details: { scope?: Span; ignoring?: readonly Span[] },
  types: TypeQuestions,
): NameClaim {
  const holder = at.closest("Block", "ConstructorBody", "SwitchBlock") ?? at;
  const { scope = { start: at.start, end: holder.end }, ignoring = [] } = details;
  const isIgnored = (span: Span): boolean => ignoring.some((it) => encloses(it, span));
  const obstacles: Span[] = [];
  for (let number = 1; ; number++) {
    const name = number === 1 ? preferred : `${preferred}${number}`;
    if (RESERVED.has(name) || isSpelledIn(scope, name, at, isIgnored)) continue;
    // A local may hide a field, but not another local (JLS 6.4).
    const outer = types.lookUpVariable(name, at);
    const isLocal = outer && !outer.unknown && outer.kind !== "field" && outer.kind !== "enum-constant";
    if (!isLocal || (outer.declaration && isIgnored(outer.declaration))) return { name, scope, obstacles };
    if (outer.declaration) obstacles.push(outer.declaration);
  }
}

/** Each outcome's share of one handler's claims. A name in whose scope only other outcomes edit is theirs. */
export function claimsOfEach(outcomes: readonly Outcome[], claims: readonly NameClaim[]): (readonly NameClaim[])[] {
  const editsIn = ({ edits }: Outcome, { scope }: NameClaim): boolean =>
    edits.some(({ target }) => target.start < scope.end && scope.start < target.end);
  const ownerless = new Set(claims.filter((claim) => !outcomes.some((outcome) => editsIn(outcome, claim))));
  return outcomes.map((outcome) => claims.filter((claim) => ownerless.has(claim) || editsIn(outcome, claim)));
}

function isSpelledIn(scope: Span, name: string, near: Node, isIgnored: (span: Span) => boolean): boolean {
  const text = near.source.text.slice(scope.start, scope.end);
  if (!text.includes(name) && !text.includes("\\u")) return false;
  let root = near;
  while (root.parent && !root.contains(scope)) root = root.parent;
  let isFound = false;
  walk(root, (node) => {
    if (isFound || node.end <= scope.start || node.start >= scope.end) return false;
    if (node.kind === "Identifier" && node.text === name) isFound = mayMeanVariable(node) && !isIgnored(node);
    return true;
  });
  return isFound;
}

function mayMeanVariable(name: Node<"Identifier">): boolean {
  const parent = name.parent!;
  if (parent.is("MethodInvocation", "MethodDeclaration")) return parent.name !== name;
  return parent.kind !== "FieldAccess" || parent.field !== name;
}
