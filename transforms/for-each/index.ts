import { defineTransform } from "javalift";
import { LOOSE_HEADER } from "./index-header.js";
import { convertIndexLoop } from "./index-loop.js";
import { convertIteratorLoop } from "./iterator-loop.js";

export default defineTransform({
  id: "for-each",
  summary: "Write index and iterator loops as for-each loops.",
  mentions: [
    // `for (int i = 0; i < items.length` and `for (int i = 0, n = items.size()`
    /\bfor\s*\([^;{}]*?=[\s(]*0[\s)]*[;,](?:[^;{}"']|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')*?(?:length|size\s*\()/,
    LOOSE_HEADER,
    // `n = items.length;`, which a loop may take as its bound
    /(?:length|size\s*\(\s*\))(?=[\s)]*[;,])(?<![;{][^;{="']{0,300})/,
    /hasNext\s*\(\s*\)\s*(?:[;)]|[=!]=)/,
  ],
  visit: {
    ForStatement: (loop, file) => convertIndexLoop(loop, file) ?? convertIteratorLoop(loop, file),
    WhileStatement: (loop, file) => convertIndexLoop(loop, file) ?? convertIteratorLoop(loop, file),
  },
});
