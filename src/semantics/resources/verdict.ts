import type { Expression, Node } from "../../syntax/index.js";
import { loopAround } from "../flow/surroundings.js";
import type { CallNode } from "../type-questions.js";
import type { Context } from "./context.js";
import { Evaluation } from "./evaluation.js";
import { fatesOfValue, nameOf, type Fate } from "./fate.js";
import { comesOnlyFrom, openingsIn, type Opening } from "./opening.js";
import { isOpen } from "./path-state.js";
import { exitsOf, type Exit } from "./paths.js";
import type { OpenedResource, ResourceStep } from "./resource-questions.js";
import { doubtAboutSharedWrapper } from "./shared-wrappers.js";
import { isDependent } from "./tie.js";

const inSourceOrder = (a: Node, b: Node): number => a.start - b.start;

/** A verdict, with the calls and wrappers that the resource meets. */
interface Findings extends Pick<OpenedResource, "verdict" | "path"> {
  readonly calls: ReadonlySet<Node>;
  readonly wrappers: Iterable<Expression>;
}

export function openedIn(
  body: Node,
  among: ((call: CallNode) => boolean) | undefined,
  context: Context,
): OpenedResource[] {
  const openings = openingsIn(body, context, among);
  const owned = openings.filter(({ doubt }) => !doubt).map(({ call }) => call);
  const allFates = openings.map(({ call }) => fatesOfValue(call, context));
  return openings.map((opening, index) => {
    const fates = allFates[index]!;
    const { verdict, path, calls, wrappers } = atAGlance(fates) ?? alongPaths(body, opening, fates, context);
    const closes = fates.filter(({ end, tie, at }) => end === "closed" && !isDependent(tie) && calls.has(at));
    // A body that closes it on every normal path has shown that it is the owner of what it opened.
    const isClosedNormally = verdict === "leak-on-exception";
    const doubt = isClosedNormally && !opening.mayBeShared ? undefined : opening.doubt;
    // It has also shown that an element which outlasts the `close()` does not need it.
    const lastClose = Math.max(...closes.map(({ at }) => at.end));
    const needing = fates.filter(
      ({ tie, mention }) => tie !== "element" || !isClosedNormally || mention.start < lastClose,
    );
    const elementDoubt = isClosedNormally ? undefined : doubtAboutElements(fates);
    return {
      opening: opening.call,
      type: opening.type,
      verdict,
      path,
      wrappers: [...wrappers].sort((a, b) => a.end - b.end),
      uses: needing.map(({ mention }) => mention).sort(inSourceOrder),
      calls: [...calls].sort(inSourceOrder) as CallNode[],
      closes: closes.map(({ at }) => at as CallNode).sort(inSourceOrder),
      doubt:
        doubt ??
        doubtAbout(fates, new Set([...owned, opening.call]), context) ??
        doubtAboutSharedWrapper(fates, allFates) ??
        elementDoubt,
    };
  });
}

/** The order of the code does not matter to a resource that is handed on at once, or opened in a header and not wrapped later. */
function atAGlance(fates: readonly Fate[]): Findings | undefined {
  const [{ end, at, note, tie, wrappers }, ...later] = fates as [Fate, ...Fate[]];
  const calls = new Set(fates.flatMap((fate) => fate.calls));
  if (isHandedOn(fates[0]!)) return { verdict: "escapes", path: [{ at, note: note! }], calls, wrappers };
  const isManaged = end === "managed" && !isDependent(tie) && later.every((fate) => fate.wrappers.length === 0);
  return isManaged ? { verdict: "try-with-resources", path: [], calls, wrappers } : undefined;
}

function alongPaths(body: Node, opening: Opening, fates: readonly Fate[], context: Context): Findings {
  const evaluation = new Evaluation(opening, fates, context);
  const exits = exitsOf(body, evaluation, context).filter(({ state }) => state.status !== "unopened");
  return { ...judge(exits, opening, fates), calls: evaluation.calls, wrappers: evaluation.wrappers };
}

function judge(
  exits: readonly Exit[],
  opening: Opening,
  fates: readonly Fate[],
): Pick<OpenedResource, "verdict" | "path"> {
  const isCalm = ({ state }: Exit): boolean => !state.failure;
  const isEverClosed = exits.some(({ state }) => !isOpen(state));
  const handed = exits.find((exit) => exit.state.status === "handed" && (isCalm(exit) || !isEverClosed));
  if (handed) return { verdict: "escapes", path: [handed.state.step!] };

  const open = exits.filter(({ state }) => isOpen(state));
  const leak = open.find(isCalm);
  if (leak) return { verdict: "leak", path: [leaving(leak)] };
  // A body that ends only by an exception, such as a server's loop, never closes it at all.
  if (open[0] && !isEverClosed) return { verdict: "leak", path: [failing(open[0].state.failure!)] };
  if (open.length > 0) {
    const first = open.reduce((a, b) => (b.state.failure!.end < a.state.failure!.end ? b : a));
    const path = [failing(first.state.failure!), ...(first.isThrow ? [] : [leaving(first)])];
    return { verdict: "leak-on-exception", path };
  }

  const broken = exits.find(({ state }) => state.undercut)?.state;
  if (broken) {
    const path = [
      { at: broken.wrapper!, note: "wrapped here" },
      { at: broken.undercut!, note: "closed here, underneath the wrapper" },
    ];
    return { verdict: "broken-release", path };
  }
  const isManaged =
    opening.parent && fates.every(({ end }) => end !== "managed" && end !== "closed")
      ? exits.every(({ state }) => state.status === "managed")
      : fates.some(({ end, tie }) => end === "managed" && !isDependent(tie));
  return { verdict: isManaged ? "try-with-resources" : "closed", path: [] };
}

function leaving({ by }: Exit): ResourceStep {
  const isReturn = by.kind === "ReturnStatement";
  return { at: by, note: isReturn ? "returns with it still open" : "ends with it still open" };
}

function failing(at: Node): ResourceStep {
  if (at.kind === "ThrowStatement") return { at, note: "throws with it still open" };
  const what = at.is("MethodInvocation", "ObjectCreationExpression") ? `\`${nameOf(at)}\`` : "this";
  return { at, note: `if ${what} throws, it stays open` };
}

function isHandedOn({ end, tie }: Fate): boolean {
  return (end === "kept" || end === "returned") && tie !== "element";
}

function doubtAboutElements(fates: readonly Fate[]): string | undefined {
  const handedOn = fates.find(({ end, tie }) => (end === "kept" || end === "returned") && tie === "element");
  return handedOn && `an \`Object\` that it gave, which may need it open as a \`Clob\` does, is ${handedOn.note}`;
}

function doubtAbout(fates: readonly Fate[], owned: ReadonlySet<Node>, context: Context): string | undefined {
  const handedOn = fates.find(isHandedOn);
  if (handedOn) return `it is ${handedOn.note}`;
  const doubt = fates.find((fate) => fate.doubt)?.doubt;
  if (doubt) return doubt;
  const loop = loopAround(fates[0]!.mention);
  const carrier =
    loop &&
    fates.slice(1).find(({ variable, tie }) => variable && tie !== "element" && !loop.contains(variable.declaration!))
      ?.variable;
  if (carrier) return `\`${carrier.name}\` may carry it into the loop's next round`;
  // Closing `c ? open() : System.in`, or a wrapper of two streams, would close the other one too.
  const values = fates.flatMap(({ at, tie, wrappers }) => {
    const stored = at.is("VariableDeclarator") ? at.value : at.is("AssignmentExpression") ? at.right : undefined;
    return isDependent(tie) ? [] : [...wrappers, ...(stored && stored.kind !== "ArrayInitializer" ? [stored] : [])];
  });
  const isMixed = values.some((value) => !comesOnlyFrom(value, owned, context));
  return isMixed ? "it shares a variable or a wrapper with something that was opened elsewhere" : undefined;
}
