import { defineTransform } from "javalift";
import { convertIndexLoop } from "./index-loop.js";
import { convertIteratorLoop } from "./iterator-loop.js";

export default defineTransform({
  id: "for-each",
  summary: "Write index and iterator loops as for-each loops.",
  mentions: [
    // `for (int i = 0; i < items.length` and `for (int i = 0, n = items.size()`
    /\bfor\s*\([^;{}]*?=[\s(]*0[\s)]*[;,](?:[^;{}"']|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')*?(?:length|size\s*\()/,
    // `n = items.length;`, which a loop may take as its bound
    /(?:length|size\s*\(\s*\))(?=[\s)]*[;,])(?<![;{][^;{=]{0,300})/,
    /hasNext\s*\(\s*\)\s*[;)]/,
  ],
  visit: {
    ForStatement: (loop, file) =>
      loop.update.length > 0 ? convertIndexLoop(loop, file) : convertIteratorLoop(loop, file),
    WhileStatement: convertIteratorLoop,
  },
});
