// Parsing with the tree-sitter grammar, which knows all of Java and names what is malformed.
import type { FlatTree } from "../flat-tree.js";
import { Kind } from "../generated/codes.js";
import { OffsetMap } from "../offset-map.js";
import type { Body, Outline } from "../outline.js";
import { JavaSyntaxError } from "../syntax-error.js";
import { normalize } from "./normalize.js";
import { parseCode } from "./parse-code.js";
import { flatten, rawNodesOf, type RawNode } from "./raw-tree.js";

/** A file with these bodies postponed. Throws a JavaSyntaxError if the rest is malformed. */
export function parseSkeleton(outline: Outline, bodies: readonly Body[]): FlatTree {
  const toCode = new OffsetMap();
  let skeleton = "";
  let from = 0;
  for (const body of bodies) {
    skeleton += outline.code.slice(from, body.codeStart + 1);
    from = body.codeEnd - 1;
    toCode.add(skeleton.length, from);
  }
  const nodes = nodesOf(skeleton + outline.code.slice(from), outline, (offset) => toCode.map(offset));
  let found = 0;
  for (const node of nodes) {
    if (!isBlock(node) || node.start !== bodies[found]?.start) continue;
    node.isPostponed = true;
    found++;
  }
  // The outline only guesses what a brace opens; where the parser disagrees, nothing is left out.
  return found === bodies.length ? flatten(nodes[0]!) : parseSkeleton(outline, []);
}

/** Throws a JavaSyntaxError if it is malformed. */
export function parseBody(outline: Outline, { codeStart, codeEnd }: Body, kind: Kind): FlatTree {
  // Only inside a constructor does the grammar take `super(…)`.
  const prefix = kind === Kind.ConstructorBody ? "class A{A()" : "class A{void a()";
  const code = `${prefix}${outline.code.slice(codeStart, codeEnd)}}`;
  const toCode = (offset: number): number => Math.min(Math.max(offset - prefix.length, 0) + codeStart, codeEnd);
  return flatten(nodesOf(code, outline, toCode).find(isBlock)!);
}

function isBlock({ kind }: RawNode): boolean {
  return kind === "Block" || kind === "ConstructorBody";
}

/** `toCode` maps an offset into `code` to one into the outline's code. */
function nodesOf(code: string, outline: Outline, toCode: (offset: number) => number): RawNode[] {
  const place = (offset: number): number => outline.toTextOffset(toCode(offset));
  const nodes = parseCode(code, outline.hasEscapes, (tree) => rawNodesOf(tree, place));
  if ("message" in nodes) throw new JavaSyntaxError(nodes.message, outline.text, place(nodes.offset));
  nodes.forEach(normalize);
  return nodes;
}
