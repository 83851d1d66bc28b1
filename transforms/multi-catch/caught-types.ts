import type { JavaFile, Node, TypeNode, Unknown } from "javalift";

export type Clause = Node<"CatchClause">;

/** The types that the clauses catch, in source order, less those that another of them covers. */
export function withoutSubtypes(clauses: readonly Clause[], file: JavaFile): TypeNode[] | Unknown {
  let kept: TypeNode[] = [];
  for (const type of clauses.flatMap(typesWrittenIn)) {
    const covered: TypeNode[] = [];
    let isCovered = false;
    for (const other of kept) {
      const relation = relationOf(type, other, file);
      if (typeof relation !== "string") return relation;
      if (relation === "subtype") isCovered = true;
      else if (relation === "supertype") covered.push(other);
    }
    if (!isCovered) kept = [...kept.filter((other) => !covered.includes(other)), type];
  }
  return kept;
}

/**
 * The clause in whose place all of them can stand. The first clause that matches an exception gets it (JLS 14.20.1),
 * so a type may only move past clauses whose types are unrelated to it.
 */
export function gatheringPlace(
  clauses: readonly Clause[],
  types: readonly TypeNode[],
  all: readonly Clause[],
  file: JavaFile,
): Clause | string | Unknown {
  const others = all.filter((clause) => !clauses.includes(clause));
  // The clause with the first surviving type needs the least change.
  const preferred = clauses.find((clause) => clause.contains(types[0]!))!;
  let refusal: string | Unknown | undefined;
  for (const place of new Set([preferred, ...clauses])) {
    const obstacle = obstacleOnWayTo(place, clauses, others, file);
    if (!obstacle) return place;
    refusal ??= obstacle;
  }
  return refusal!;
}

function obstacleOnWayTo(
  place: Clause,
  clauses: readonly Clause[],
  others: readonly Clause[],
  file: JavaFile,
): string | Unknown | undefined {
  for (const moving of clauses) {
    const passed = others.filter(({ start }) => start < moving.start !== start < place.start);
    for (const type of typesWrittenIn(moving))
      for (const other of passed.flatMap(typesWrittenIn)) {
        const relation = relationOf(type, other, file);
        if (typeof relation !== "string") return relation;
        if (relation !== "unrelated")
          return `the clause for \`${other.text}\` stands between the two, and would get other exceptions than before`;
      }
  }
  return undefined;
}

function typesWrittenIn(clause: Clause): readonly TypeNode[] {
  return clause.parameter.type.children;
}

function relationOf(a: TypeNode, b: TypeNode, { types }: JavaFile): "subtype" | "supertype" | "unrelated" | Unknown {
  const isSubtype = types.of(a).isSubtypeOf(types.of(b));
  if (isSubtype.yes) return "subtype";
  const isSupertype = types.of(b).isSubtypeOf(types.of(a));
  if (isSupertype.yes) return "supertype";
  if (isSubtype.unknown) return isSubtype;
  return isSupertype.unknown ? isSupertype : "unrelated";
}
