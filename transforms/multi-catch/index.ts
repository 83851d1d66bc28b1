import { defineTransform, fix, skip, type JavaFile, type Outcome, type Unknown } from "javalift";
import { LITERAL } from "../shared/literal-pattern.js";
import { bindingChange } from "./bindings.js";
import { gatheringPlace, withoutSubtypes, type Clause } from "./caught-types.js";
import { mergeEdits, type Merge } from "./merge-edits.js";
import { isSameHandler } from "./same-handler.js";

const FLAT_CODE = String.raw`[^{}"']*(?:(?:${LITERAL})[^{}"']*)*`;

export default defineTransform({
  id: "multi-catch",
  summary: "Merge catch clauses that do the same, and drop types that another one covers.",
  since: 7,
  mentions: [
    // A union, or a clause that is followed by another or is too intricate to tell.
    new RegExp(String.raw`\bcatch\s*\([^{@|]*(?:[@|]|\{${FLAT_CODE}(?:\{|"""|\}\s*catch\b))`),
  ],
  visit: {
    TryStatement: (node, file) => mergesAmong(node.catches, file),
    TryWithResourcesStatement: (node, file) => mergesAmong(node.catches, file),
  },
});

function mergesAmong(clauses: readonly Clause[], file: JavaFile): Outcome[] {
  const merges: Merge[] = [];
  const refusals: Outcome[] = [];
  for (const clause of clauses) {
    const refusal = join(clause, merges, clauses, file);
    if (refusal) refusals.push(skip(refusal, { at: clause }));
  }
  const changes = merges.filter(
    (it) => it.clauses.length > 1 || it.types.length < it.kept.parameter.type.children.length,
  );
  return [...changes.map((merge) => fix(mergeEdits(merge, file), { at: merge.clauses[0] })), ...refusals];
}

/** Adds the clause to the nearest merge that can take it, or else starts one and says why none could. */
function join(clause: Clause, merges: Merge[], all: readonly Clause[], file: JavaFile): string | Unknown | undefined {
  let refusal: string | Unknown | undefined;
  for (const [index, { clauses }] of [...merges.entries()].reverse()) {
    if (!isSameHandler(clauses[0]!, clause, file)) continue;
    const merge = mergeOf([...clauses, clause], all, file);
    if (typeof merge === "object" && "kept" in merge) return void (merges[index] = merge);
    refusal ??= merge;
  }
  // A union may not hold a type together with its supertype (JLS 14.20).
  const types = withoutSubtypes([clause], file);
  merges.push({ clauses: [clause], kept: clause, types: "unknown" in types ? clause.parameter.type.children : types });
  return refusal;
}

function mergeOf(clauses: readonly Clause[], all: readonly Clause[], file: JavaFile): Merge | string | Unknown {
  // The parameter of a union is final (JLS 14.20).
  const assigned = clauses.find((clause) => assignsParameter(clause, file));
  if (assigned) return `the handler assigns \`${assigned.parameter.name.text}\`, which a multi-catch makes final`;
  const types = withoutSubtypes(clauses, file);
  if ("unknown" in types) return types;
  const kept = gatheringPlace(clauses, types, all, file);
  if (typeof kept === "string" || "unknown" in kept) return kept;
  for (const clause of clauses) {
    const change = bindingChange(clause, types, file);
    if (change) return change;
  }
  return { clauses, kept, types };
}

function assignsParameter({ parameter, body }: Clause, file: JavaFile): boolean {
  const variable = file.types.variable(parameter.name);
  return variable?.unknown === false && file.flow.uses(variable, body).some(({ writes }) => writes);
}
