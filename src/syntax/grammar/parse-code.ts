import type { Node as GrammarNode, Tree } from "web-tree-sitter";
import { parser } from "./instance.js";
import type { Fault } from "../outline.js";

/** The parser copies its input in chunks of 5,119 code units, and must not be cut off inside a surrogate pair. */
const CHUNK = 4096;

/** Before Java 1.4, 5 and 9, `assert`, `enum` and `_` were names. They are masked at equal length. */
const OLD_NAME = /(?<![\w$])(?:assert(?=\s*[(.;,=)])|enum(?!\s+(?!instanceof\b)[\p{L}\p{Sc}_])|_)(?![\w$])/gu;

/** After a pattern's type the grammar takes `when` for the start of a guard, even where no expression follows. */
const BINDING_NAMED_WHEN = /(?<![\w$])when(?=\s*(?:[)&|?:;,}=]|!=|->))/g;

/** The code has no comments, but the grammar would begin one inside a text block. */
const COMMENT_OPENER = /\/(?=[/*])/g;

function parseString(code: string): Tree {
  const tree = parser.parse((index) => {
    const splitsPair = (code.charCodeAt(index + CHUNK) & 0xfc00) === 0xdc00;
    return code.slice(index, index + CHUNK + (splitsPair ? 1 : 0));
  });
  if (!tree) throw new Error("the parser gave up");
  return tree;
}

/** Parses code without comments and lends the tree to `use`: WebAssembly memory is not collected. */
export function parseCode<Result>(code: string, hasEscapes: boolean, use: (tree: Tree) => Result): Result | Fault {
  code = code.replace(COMMENT_OPENER, "$");
  // What escapes remain stand for letters outside ASCII; outside a literal the grammar takes them only masked.
  const plain = hasEscapes ? code.replace(/\\\\|\\u/g, (escape) => (escape === "\\u" ? "$u" : escape)) : code;
  let tree = parseString(plain);
  try {
    if (!tree.rootNode.hasError) return use(tree);
    const fault = firstFault(tree.rootNode);
    const mask = (name: string): string => `$${name.slice(1)}`;
    const masked = plain.replace(OLD_NAME, mask).replace(BINDING_NAMED_WHEN, mask);
    if (masked === plain) return fault;
    tree.delete();
    tree = parseString(masked);
    return tree.rootNode.hasError ? fault : use(tree);
  } finally {
    tree.delete();
  }
}

function firstFault(root: GrammarNode): Fault {
  let node = root;
  for (let next: GrammarNode | undefined = node; next; next = node.children.find((child) => child.hasError))
    node = next;
  if (node.isMissing) return { offset: node.startIndex, message: `\`${node.type}\` expected` };
  const excerpt = node.text
    .trim()
    .split(/[\r\n]/, 1)[0]!
    .slice(0, 40);
  return { offset: node.startIndex, message: `syntax error at \`${excerpt}\`` };
}
