import {
  defineTransform,
  fix,
  skip,
  unsafe,
  type JavaFile,
  type Node,
  type OpenedResource,
  type Outcome,
} from "javalift";
import { CLEANED_UP, hasCleanup } from "../shared/lombok.js";
import { candidatesIn, MENTIONS } from "./candidates.js";
import { repairFinally } from "./finally-repair.js";
import { repairRegion } from "./region-repair.js";

const MEMBER_LISTS = ["ClassBody", "InterfaceBody", "EnumBodyDeclarations", "AnnotationTypeBody", "Program"] as const;
const PROBLEMS = ["leak", "leak-on-exception", "broken-release"];

function repair(
  resource: OpenedResource,
  cleanUp: Node<"FinallyClause"> | undefined,
  all: readonly OpenedResource[],
  file: JavaFile,
): Outcome {
  const { opening, verdict, doubt } = resource;
  const details = { at: opening, dependsOn: [memberOrLambdaAround(opening)] };
  if (file.types.of(opening).isSubtypeOf("java.util.concurrent.Executor").yes)
    return skip("when an executor is shut down, and whether to wait for its tasks, is for its owner to say", details);
  if (hasCleanup(memberOrLambdaAround(opening))) return skip(CLEANED_UP, details);
  // Where the method closes it on every normal path, only what happens after an exception is in doubt.
  if (doubt && verdict !== "leak-on-exception") return skip(`the method may not own the resource: ${doubt}`, details);

  const edits = cleanUp ? repairFinally(resource, cleanUp, all, file) : repairRegion(resource, file);
  if ("refusal" in edits) return skip(edits.refusal, details);
  const difference = edits.difference ?? (doubt && `it would be closed after an exception, though ${doubt}`);
  return difference ? unsafe(difference, edits.edits, details) : fix(edits.edits, details);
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
  // The last one comes first, so that its `try` lies inside those of the ones before.
  return all
    .filter((resource) => PROBLEMS.includes(resource.verdict) && cleanUpOf(resource) === cleanUp)
    .reverse()
    .map((resource) => repair(resource, cleanUp, all, file));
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
