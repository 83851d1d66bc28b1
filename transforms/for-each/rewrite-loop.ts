import { fix, java, replace, skip, unsafe, withoutParentheses } from "javalift";
import type { Expression, JavaFile, Node, Outcome } from "javalift";
import { conditionalOver } from "../shared/conditionals.js";
import { removalsOf, type Retirement } from "./cursor.js";
import { variableFor, type Traversal } from "./loop-variable.js";
import { pollutionRisk } from "./pollution.js";

/** `doubt` names the behaviour that may differ. */
export function rewriteLoop(
  traversal: Traversal,
  retired: readonly Retirement[],
  doubt: string | undefined,
  file: JavaFile,
): Outcome {
  const { loop, container, isThis, reads } = traversal;
  if (reads.some((read) => wouldBePromoted(read, file)))
    return skip("as a variable, the element would be converted to the type of the other operand of `?:`");
  const variable = variableFor(traversal, file);
  if (typeof variable === "string" || "unknown" in variable) return skip(variable);

  const [opening, closing] =
    loop.kind === "ForStatement" ? [loop.token("(")!, loop.token(")")!] : [loop.condition, loop.condition];
  const header = { start: loop.start, end: closing.end };
  const gap = file.source.text[opening.start - 1] === " " ? " " : "";
  const edits = [
    replace(header, java`for${gap}(${variable.declaration} : ${isThis ? "this" : withoutParentheses(container)})`),
    ...variable.edits,
    ...removalsOf(retired),
  ];
  const details = { dependsOn: [header, ...reads, ...retired.flatMap((it) => it.dependsOn)] };
  const risk = doubt ?? pollutionRisk(traversal, file);
  return risk ? unsafe(risk, edits, details) : fix(edits, details);
}

/** A captured wildcard makes no `?:` numeric for javac, but its bound does (JLS 15.25). */
function wouldBePromoted(read: Expression, { types }: JavaFile): boolean {
  if (!conditionalOver(read)) return false;
  const type = types.of(read);
  const isNumber = type.isSubtypeOf("java.lang.Number").yes || type.isSubtypeOf("java.lang.Character").yes;
  return type.kind === "variable" && isNumber && type.upwardProjection().kind === "class";
}

/** A name alone is no statement (JLS 14.8). */
export function isDiscarded(read: Node): boolean {
  const parent = read.parent!;
  return (
    parent.is("ExpressionStatement", "LambdaExpression") ||
    (parent.kind === "ForStatement" && parent.condition !== read)
  );
}
