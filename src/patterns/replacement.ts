import type { Unknown } from "../semantics/answer.js";
import { choiceYieldedBy } from "../semantics/expressions/choices.js";
import type { Node, Span } from "../syntax/index.js";
import { Filling, type Surroundings } from "./filling.js";
import type { Fragment } from "./fragment.js";
import { standsAsExpression } from "./names.js";
import type { Site } from "./pattern.js";
import { inStatementPlace, type Piece } from "./pieces.js";
import { isPrimary, needsParentheses, wouldFuse } from "./precedence.js";

export interface Replacement {
  /** The match, with the parentheses or the semicolon around it if those go too. */
  readonly target: Span;
  readonly pieces: readonly Piece[];
}

/** The rewrite with its holes filled, fit to stand where the match stands; or why it cannot. */
export function replacementFor(site: Site, template: Fragment, file: Surroundings): Replacement | string | Unknown {
  const first = site.nodes[0]!;
  const isStatements = template.form === "statements";
  const place = isStatements && site.pattern.form !== "statements" ? first.parent! : first;
  if (place !== first && (!place.is("ExpressionStatement") || choiceYieldedBy(place)))
    return "the rewrite is a statement, but the match is used as a value";

  const filling = new Filling(site, template, file);
  const pieces = filling.pieces();
  if (filling.obstacle) return filling.obstacle;
  const roots = template.roots.flatMap((root) => filling.nodesFor(root));
  if (isStatements && losesContinue(place, roots)) return "`continue` needs the label to stay on a loop";
  if (isStatements) return inPlaceOfStatements(pieces, roots, place === first ? site : place, place);
  return inExpressionPlace(pieces, roots[0]!, first);
}

function losesContinue(place: Node, [only, ...more]: readonly Node[]): boolean {
  const labeled = place.parent!;
  if (!labeled.is("LabeledStatement")) return false;
  const staysLoop =
    more.length === 0 && only?.is("ForStatement", "EnhancedForStatement", "WhileStatement", "DoStatement");
  return !staysLoop && place.find("ContinueStatement").some(({ label }) => label?.text === labeled.label.text);
}

function inPlaceOfStatements(
  pieces: readonly Piece[],
  statements: readonly Node[],
  target: Span,
  place: Node,
): Replacement {
  const fitted = inStatementPlace(pieces, statements, place);
  if (fitted === pieces) return { target, pieces };
  // A new brace goes behind the `if (…)`, not on the line that the body had for itself.
  const { parts } = place.parent!;
  const gap = { start: parts[parts.indexOf(place) - 1]!.end, end: target.start };
  if (place.source.commentsIn(gap).length > 0) return { target, pieces: fitted };
  return { target: { start: gap.start, end: target.end }, pieces: [" ", ...fitted] };
}

function inExpressionPlace(pieces: readonly Piece[], root: Node, place: Node): Replacement {
  // `!(list.size() == 0)` had its parentheses for the operator's sake.
  const around = place.parent!;
  const dropsParentheses = around.is("ParenthesizedExpression") && standsAsExpression(around) && !isPrimary(place);
  const isTight = isPrimary(root) || (root.is("UnaryExpression") && root.operator === "!");
  const target = dropsParentheses && isTight && !needsParentheses(root, around) ? around : place;
  if (needsParentheses(root, target)) return { target, pieces: ["(", ...pieces, ")"] };
  const { text } = place.source;
  const before = wouldFuse(text.charAt(target.start - 1), root.text) ? " " : "";
  const after = wouldFuse(root.text, text.charAt(target.end)) ? " " : "";
  return { target, pieces: [before, ...pieces, after] };
}
