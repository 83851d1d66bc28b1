import { expect, test } from "@jest/globals";
import { SourceLines } from "../../src/edits/source-lines.js";
import { parse } from "../../src/syntax/index.js";

test.each(["\n", "\r\n", "\r"])("every offset finds its line, however long that is (%j)", (lineEnd) => {
  const rows = [0, 399, 400, 401, 3, 1000].map((width) => " ".repeat(width)).concat(`class A {}${" ".repeat(900)}`);
  const text = rows.join(lineEnd);
  const lines = new SourceLines(parse(text));
  let start = 0;
  for (const { length } of rows) {
    const expected = [start, start + length, Math.min(start + length + lineEnd.length, text.length)];
    for (let at = start; at <= start + length; at++)
      expect([lines.startOf(at), lines.endOf(at), lines.nextStart(at)]).toEqual(expected);
    start = expected[2];
  }
});
