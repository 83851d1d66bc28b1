import { expect, test } from "@jest/globals";
import { catchHeader } from "../../src/edits/long-catches.js";
import { reprint } from "../../src/edits/reprint.js";
import { parse } from "../../src/syntax/index.js";

const inMethod = (header) => `class A {\nvoid a() {\ntry {} ${header} {}\n}\n}`;
const clauseOf = (header) => parse(inMethod(header)).root.find("CatchClause")[0];
const MARGIN = " ".repeat(8);

test.each([
  "catch (IllegalArgumentException failure)",
  "catch(java.io.IOException|IllegalStateException\n  | Error e)",
  "catch (@Expected final IOException | Error _)",
])("%s is laid out as Prettier does it, at any width", async (header) => {
  for (let columns = 30; columns <= 72; columns++) {
    const printed = await reprint(inMethod(header), { printWidth: columns + MARGIN.length, tabWidth: 4 });
    const expected = /catch [^]*\)(?= \{\})/.exec(printed)[0].replaceAll(`\n${MARGIN}`, "\n");
    expect(catchHeader(clauseOf(header), columns, 4)).toBe(expected);
  }
});

test("Unicode escapes stay as they are written", () => {
  const header = String.raw`catch (\u0066inal \u4e2dException | Error \u00e9)`;
  expect(catchHeader(clauseOf(header), 80, 4)).toBe(header);
});

test("an annotation on several lines is left as it is", () => {
  expect(catchHeader(clauseOf("catch (@Note(\n1) IOException | Error e)"), 30, 4)).toBeUndefined();
});
