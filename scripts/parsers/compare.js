import { Tag, Word } from "../../dist/src/syntax/flat-tree.js";
import { Field, Kind } from "../../dist/src/syntax/generated/codes.js";
import { parseBody, parseSkeleton } from "../../dist/src/syntax/grammar/index.js";
import { JavaSyntaxError, LineMap, Outline } from "../../dist/src/syntax/index.js";
import { parseBodyQuickly, parseSkeletonQuickly } from "../../dist/src/syntax/quick/index.js";

/**
 * Parses a file's skeleton and each of its bodies with both parsers. Gives how many such pieces there are, how many
 * the quick parser declined, and where it took one that the grammar refuses or reads otherwise.
 */
export function compareParsers(text) {
  const outline = new Outline(text);
  const result = { pieces: 0, declined: 0, differences: [] };
  const compare = (quick, byGrammar) => {
    result.pieces++;
    if (!quick) return void result.declined++;
    const difference = differenceOf(nodesOf(quick), byGrammar, text);
    if (difference) result.differences.push(difference);
  };
  if (outline.fault) return result;
  const skeleton = parseSkeletonQuickly(outline)?.slice();
  compare(skeleton, () => parseSkeleton(outline, outline.bodies));
  for (const { kind, start } of nodesOf(skeleton ?? []).filter(({ isPostponed }) => isPostponed)) {
    const body = outline.bodyAt(start);
    compare(parseBodyQuickly(outline, body, kind), () => parseBody(outline, body, kind));
  }
  return result;
}

function differenceOf(ours, byGrammar, text) {
  let theirs;
  try {
    theirs = nodesOf(byGrammar());
  } catch (error) {
    if (error instanceof JavaSyntaxError) return `line ${error.line}: the grammar refuses it: ${error.message}`;
    throw error;
  }
  // A root has no field yet, and that of a file spans all its text.
  const describe = (nodes, index) => {
    const { kind, field, start, end } = nodes[index] ?? {};
    return index === nodes.length - 1 ? Kind[kind] : `${Field[field]}: ${Kind[kind]} ${start}-${end}`;
  };
  const index = ours.findIndex((_, at) => describe(ours, at) !== describe(theirs, at));
  if (index < 0) return undefined;
  const { line } = new LineMap(text).positionOf(ours[index].start);
  return `line ${line}: ${describe(ours, index)}, but for the grammar ${describe(theirs, index)}`;
}

/** The grammar is not of one mind about `int[][]`, so an array of primitives counts as a leaf. */
function nodesOf(tree) {
  const nodes = [];
  for (let at = 0; at < tree.length; at += Word.Count) {
    const [tag, start, end, first] = tree.subarray(at, at + Word.Count);
    const kind = tag & Tag.KindMask;
    if (kind === Kind.ArrayType && (tree[first] & Tag.KindMask) === Kind.PrimitiveType)
      while (nodes.at(-1)?.start >= start) nodes.pop();
    nodes.push({ kind, field: (tag >> Tag.FieldShift) & 0xff, start, end, isPostponed: (tag & Tag.Postponed) !== 0 });
  }
  return nodes;
}
