import { sameCode, type Expression, type JavaFile } from "javalift";
import { comparedWithNull } from "../null-comparison.js";
import { neighbourOf } from "../statement-order.js";
import { isElseIf, type Link } from "./if-chain.js";

export function testsForNull(link: Link, subject: Expression, operator: "==" | "!="): boolean {
  const operand = comparedWithNull(link.condition, operator);
  return operand !== undefined && sameCode(operand, subject);
}

/** Flow analysis follows locals; a field or an element is known only from a test with nothing run since. */
export function isNonNullAt(head: Link, subject: Expression, file: JavaFile): boolean {
  // Any later occurrence may owe its proof to the chain itself, as in `s != null && s.equals("a")`.
  const first = head.condition.find(subject.kind).find((node) => sameCode(node, subject))!;
  if (file.flow.isNonNull(first).yes) return true;
  const previous = neighbourOf(head, "before");
  if (previous?.kind === "IfStatement" && !previous.alternative)
    return testsForNull(previous, subject, "==") && file.flow.completesNormally(previous.consequence).no;
  const branch = head.parent!.kind === "Block" && !previous ? head.parent! : head;
  const test = branch.parent;
  return test?.kind === "IfStatement" && testsForNull(test, subject, isElseIf(branch) ? "==" : "!=");
}
