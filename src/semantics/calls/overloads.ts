// JLS 15.12.2.
import type { Unknown } from "../answer.js";
import type { Typer } from "../expressions/typer.js";
import { isBoundedByItself } from "../inference/bounds.js";
import { Inference } from "../inference/inference.js";
import { openCall } from "../inference/invocation.js";
import { occursInOwnBound } from "../model/substitution.js";
import { isIdentical } from "../model/subtyping.js";
import { attempt, compileError, undecided, Undecided } from "../model/undecided.js";
import type { MethodInfo, Signature } from "../symbols/member-symbols.js";
import type { Argument } from "./arguments.js";
import { mostSpecific } from "./most-specific.js";
import { PHASES, type Candidate, type Phase, type Selection } from "./selection.js";

export interface Overloads {
  readonly candidates: readonly Candidate[];
  /** Why there may be more. */
  readonly gap: Unknown | undefined;
}

/**
 * Most calls can mean one method only, and then the types of their arguments need not be found. That does not go for
 * the JDK, whose later releases have overloads that code written for them may mean.
 */
export function soleOverload(
  { candidates, gap }: Overloads,
  readArguments: () => readonly Argument[],
  typer: Typer,
): Selection | undefined {
  if (candidates.length !== 1 || gap || typer.hypothesis || typer.world.isDraft) return undefined;
  const { method, signature, hasRawTypeArgument } = candidates[0]!;
  if (method.isVarargs || (method.owner.origin === "jdk" && method.arity > 0)) return undefined;
  return new SoleSelection(method, signature, hasRawTypeArgument, readArguments);
}

class SoleSelection implements Selection {
  readonly phase = "loose";
  private cachedArgs: readonly Argument[] | undefined;

  constructor(
    readonly method: MethodInfo,
    readonly signature: Signature,
    readonly hasRawTypeArgument: boolean | undefined,
    private readonly readArguments: () => readonly Argument[],
  ) {}

  get args(): readonly Argument[] {
    return (this.cachedArgs ??= this.readArguments());
  }
}

/** Undefined if none is applicable. */
export function resolveOverload(
  { candidates, gap }: Overloads,
  args: readonly Argument[],
  typer: Typer,
): Selection | undefined {
  const exact = candidates.filter((candidate) => matchesExactly(candidate, args));
  // Not even a missing class can offer a more specific method than this.
  if (exact.length === 1 && !candidates.some((other) => mayOverride(other, exact[0]!)))
    return selectionOf(exact[0]!, args, "strict");
  if (gap) throw undecided(gap);
  for (const phase of PHASES) {
    const tried = tryPhase(candidates, args, phase, typer);
    const doubtful = tried.find(({ doubt }) => doubt);
    if (doubtful) return onlyPossible(doubtful, candidates, typer);
    if (tried.length > 0) return requireSolution(mostSpecific(tried, typer), typer);
  }
  return undefined;
}

function selectionOf(
  { method, signature, hasRawTypeArgument }: Candidate,
  args: readonly Argument[],
  phase: Phase,
): Selection {
  return { method, signature, hasRawTypeArgument, args, phase };
}

function matchesExactly({ signature }: Candidate, args: readonly Argument[]): boolean {
  if (signature.typeParameters.length > 0 || signature.parameterTypes.length !== args.length) return false;
  return args.every((arg, i) => arg.kind === "typed" && isIdentical(arg.type, signature.parameterTypes[i]!));
}

/** Overridden methods are no candidates, unless an unknown parameter type leaves that open. */
function mayOverride({ method }: Candidate, exact: Candidate): boolean {
  return method.owner !== exact.method.owner && method.overrides(exact.method).unknown;
}

/** The candidates that are applicable in one phase, or may be. */
function tryPhase(
  candidates: readonly Candidate[],
  args: readonly Argument[],
  phase: Phase,
  typer: Typer,
): Selection[] {
  const tried: Selection[] = [];
  for (const candidate of candidates) {
    const { isVarargs } = candidate.method;
    const arity = candidate.signature.parameterTypes.length;
    if (phase === "varargs" ? !isVarargs || args.length < arity - 1 : args.length !== arity) continue;
    const selection = selectionOf(candidate, args, phase);
    const inference = new Inference(typer, "applicability");
    const opened = attempt(() => openCall(selection, inference) !== undefined && inference.mayResolve());
    if (opened) tried.push(opened instanceof Undecided ? { ...selection, doubt: opened } : selection);
  }
  return tried;
}

/**
 * The variables must have a solution before any target is seen (JLS 18.5.1), which one that is bounded by itself may
 * lack. Only code that is not written yet needs the test. It rules out no rival, since javac solves a few more.
 */
function requireSolution(selection: Selection, typer: Typer): Selection {
  const { signature, method } = selection;
  if (!typer.hypothesis || typer.world.target < 8) return selection;
  if (!signature.typeParameters.some(occursInOwnBound)) return selection;
  const inference = new Inference(typer, "applicability");
  if (inference.resolve(openCall(selection, inference)!.variables.filter(isBoundedByItself))) return selection;
  const name = method.kind === "method" ? method.name : method.owner.simpleName;
  throw compileError(`the arguments leave no type for a type parameter of \`${name}\` that is bounded by itself`);
}

/** Code that compiles calls the only method that it could call, whatever the types that are missing. */
function onlyPossible(doubtful: Selection, candidates: readonly Candidate[], typer: Typer): Selection {
  const { method, args, phase, doubt } = doubtful;
  const possible = PHASES.flatMap((each) => tryPhase(candidates, args, each, typer));
  const isOnly = possible.every(
    (other) => other.method === method && (other.phase === "varargs") === (phase === "varargs"),
  );
  if (!isOnly || typer.hypothesis) throw doubt!;
  return { ...doubtful, phase: phase === "strict" ? "loose" : phase };
}
