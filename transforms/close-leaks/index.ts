import {
  defineTransform,
  fix,
  skip,
  unsafe,
  type JavaFile,
  type Node,
  type OpenedResource,
  type Outcome,
  type Span,
} from "javalift";
import { CLEANED_UP, hasCleanup } from "../shared/lombok.js";
import { hullOf } from "../shared/spans.js";
import { candidatesIn, MENTIONS } from "./candidates.js";
import { repairFinally } from "./finally-repair.js";
import { repairRegion } from "./region-repair.js";
import type { Repair } from "./repair.js";

const MEMBER_LISTS = ["ClassBody", "InterfaceBody", "EnumBodyDeclarations", "AnnotationTypeBody", "Program"] as const;
const PROBLEMS = ["leak", "leak-on-exception", "broken-release"];

function repairOf(
  resource: OpenedResource,
  cleanUp: Node<"FinallyClause"> | undefined,
  all: readonly OpenedResource[],
  file: JavaFile,
): Repair {
  const { opening, verdict, doubt } = resource;
  if (file.types.of(opening).isSubtypeOf("java.util.concurrent.Executor").yes)
    return { refusal: "when an executor is shut down, and whether to wait for its tasks, is for its owner to say" };
  if (hasCleanup(memberOrLambdaAround(opening))) return { refusal: CLEANED_UP };
  // Where the method closes it on every normal path, only what happens after an exception is in doubt.
  if (doubt && verdict !== "leak-on-exception") return { refusal: `the method may not own the resource: ${doubt}` };

  const repair = cleanUp ? repairFinally(resource, cleanUp, all, file) : repairRegion(resource, file);
  if ("refusal" in repair) return repair;
  return {
    ...repair,
    difference: repair.difference ?? (doubt && `it would be closed after an exception, though ${doubt}`),
  };
}

/** The member, initializer block or lambda that runs the node. */
function memberOrLambdaAround(node: Node): Node {
  let body = node;
  while (body.kind !== "LambdaExpression" && !body.parent!.is(...MEMBER_LISTS)) body = body.parent!;
  return body;
}

/** Repairs the leaks of a body that this `finally` block is meant to close, or else those that none is. */
function repairAll(body: Node, cleanUp: Node<"FinallyClause"> | undefined, file: JavaFile): Outcome[] {
  const all = candidatesIn(body, file);
  const cleanUpOf = ({ closes }: OpenedResource): Node | undefined =>
    closes.map((close) => close.closest("FinallyClause")).find((it) => it && body.contains(it));
  const leaks = all.filter((resource) => PROBLEMS.includes(resource.verdict) && cleanUpOf(resource) === cleanUp);
  const grounds: Span[] = [];
  // The last one comes first, so that its `try` lies inside those of the ones before.
  return leaks.reverse().map((resource) => {
    const repair = repairOf(resource, cleanUp, all, file);
    const at = resource.opening;
    if ("refusal" in repair) return skip(repair.refusal, { at });
    // For that, it also waits for whatever the repairs that it overlaps are waiting for.
    let ground = repair.ground ?? memberOrLambdaAround(at);
    while (grounds.length > 0 && grounds.at(-1)!.start < ground.end) ground = hullOf(ground, grounds.pop()!);
    grounds.push(ground);
    const details = { at, dependsOn: [ground] };
    return repair.difference ? unsafe(repair.difference, repair.edits, details) : fix(repair.edits, details);
  });
}

export default defineTransform({
  id: "close-leaks",
  summary: "Close a resource that a method owns and may leave open.",
  since: 7,
  mentions: MENTIONS,
  visit: {
    // Visiting the members themselves would parse every body of the file.
    Block(block, file) {
      const isWhole = block.parent!.is(...MEMBER_LISTS) || block.parent!.parent!.is(...MEMBER_LISTS);
      if (isWhole && block.parent!.kind !== "Block") return repairAll(memberOrLambdaAround(block), undefined, file);
    },
    ConstructorBody: (body, file) => repairAll(body.parent!, undefined, file),
    LambdaExpression: (lambda, file) => repairAll(lambda, undefined, file),
    // This comes after its `try` statement, so try-with-resources has the first go where both would do.
    FinallyClause: (clause, file) => repairAll(memberOrLambdaAround(clause), clause, file),
  },
});
