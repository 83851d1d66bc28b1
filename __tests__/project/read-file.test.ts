import { expect, test } from "@jest/globals";
import { readSourceBytes } from "../../src/project/files/read-file.js";
import { Sandbox } from "../cli/sandbox.js";

const SIZES = [0, 1, 256 * 1024 - 1, 256 * 1024, 256 * 1024 + 1];
const textOf = (size: number) => `${size} `.repeat(size).slice(0, size);
const box = new Sandbox(Object.fromEntries(SIZES.map((size) => [`${size}.java`, textOf(size)])));

test("a file of any size is read whole, and a later read leaves its bytes alone", () => {
  const contents = SIZES.map((size) => readSourceBytes(box.path(`${size}.java`)));
  expect(contents.map((bytes, index) => bytes.toString() === textOf(SIZES[index]))).toEqual(SIZES.map(() => true));
});

test("a pipe, a folder and a missing file are refused with the cause", () => {
  box.exec("mkfifo", ["Pipe.java"]);
  expect(() => readSourceBytes(box.path("Pipe.java"))).toThrow("it is not a regular file");
  expect(() => readSourceBytes(box.root)).toThrow("it is not a regular file");
  expect(() => readSourceBytes(box.path("Gone.java"))).toThrow("cannot be read");
});
