import { isAscii, isUtf8 } from "node:buffer";
import { charsetNamed, decodeAs, encodeAs } from "./charsets.js";
import { guessCodePage, lineAt, unmarkedUtf16 } from "./encoding-guess.js";
import { FileProblem } from "./file-problem.js";

export interface SourceEncoding {
  /** Such as `utf-8` or `shift_jis`. */
  readonly charset: string;
  readonly byteOrderMark: boolean;
  /** The file is not UTF-8 and nothing says what it is. */
  readonly guessed: boolean;
}

export interface DecodedSource {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: SourceEncoding;
}

/** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const NON_ASCII_RUN = /[^\0-\x7f]+/g;
const ESCAPE = 0x1b;

/**
 * Reads a source file's bytes. A byte-order mark decides; then `declared`; then UTF-8 if the bytes are valid as that;
 * then a guess. Throws a `FileProblem` if the bytes do not fit `declared`, or if a guess could misread the code.
 */
export function decodeSource(content: Uint8Array, declared?: string): DecodedSource {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return decodeStrictly(bytes.subarray(marked[1].length), marked[0], true);

  const charset = unmarkedUtf16(bytes) ?? (declared === undefined ? undefined : knownCharset(declared));
  // In a wide encoding every ASCII character has a zero byte. A file without any is not in one, whatever is declared.
  const isWide = /^(utf-?(16|32)|ucs)/.test(charset ?? "");
  if (isWide && bytes.length > 0 && !bytes.includes(0)) throw new FileProblem(`the file is not in ${declared}`);
  if (!isWide && isAscii(bytes)) return decodeAscii(bytes, charset ?? "utf-8");
  if (charset !== undefined || isUtf8(bytes)) return decodeStrictly(bytes, charset ?? "utf-8", false);
  const guess = guessCodePage(bytes);
  return { text: decodeAs(bytes, guess), encoding: { charset: guess, byteOrderMark: false, guessed: true } };
}

function knownCharset(name: string): string {
  const charset = charsetNamed(name);
  if (charset === undefined) throw new FileProblem(`the encoding "${name}" is not supported`);
  return charset;
}

function decodeAscii(bytes: Buffer, charset: string): DecodedSource {
  // ISO-2022 spells other scripts with ASCII's bytes, quotes and backslashes among them.
  if (bytes.includes(ESCAPE) && bytes.includes("\x1b$"))
    throw new FileProblem("the file is in an ISO-2022 encoding, which is not supported: convert it to UTF-8");
  return { text: bytes.toString("latin1"), encoding: { charset, byteOrderMark: false, guessed: false } };
}

function decodeStrictly(bytes: Buffer, charset: string, byteOrderMark: boolean): DecodedSource {
  const text = decodeAs(bytes, charset);
  const replaced = text.indexOf("\uFFFD");
  if (replaced >= 0 && !encodeAs(text, charset).equals(bytes))
    throw new FileProblem(
      `the file is not valid ${charset.toUpperCase()}` + (byteOrderMark ? "" : ": name its encoding with --encoding"),
      lineAt(text, replaced),
    );
  return { text, encoding: { charset, byteOrderMark, guessed: false } };
}

/** `output` as bytes, saved the way that `original` was. Throws a `FileProblem` rather than alter a character. */
export function encodeSource(output: string, original: DecodedSource & { readonly bytes: Uint8Array }): Buffer {
  const { charset, byteOrderMark, guessed } = original.encoding;
  const mark = byteOrderMark ? "\uFEFF" : "";
  // UTF-8 has one spelling for each character, and can lack one only where there are surrogates.
  if (charset === "utf-8" && !guessed && !/[\ud800-\udfff]/.test(output)) return Buffer.from(mark + output);
  if (guessed) requireSameNonAsciiText(output, original.text);
  const encode = encoderThatReproduces(mark + original.text, original.bytes, charset);
  const bytes = encode(mark + output);
  if (decodeAs(bytes, charset) !== mark + output)
    throw new FileProblem(`the rewrite needs a character that ${charset.toUpperCase()} does not have`);
  return bytes;
}

/** Under a guess the non-ASCII characters only stand for bytes. They may move, but not be split or added to. */
function requireSameNonAsciiText(output: string, original: string): void {
  const known = new Set(original.match(NON_ASCII_RUN));
  if (output.match(NON_ASCII_RUN)?.some((run) => !known.has(run)))
    throw new FileProblem(
      "the rewrite changes non-ASCII text, and the file is not UTF-8: name its encoding with --encoding",
    );
}

/** Some code pages have two spellings of one character, as Windows' Shift_JIS has. The file's own is kept. */
function encoderThatReproduces(text: string, bytes: Uint8Array, charset: string): (text: string) => Buffer {
  const usual = (some: string): Buffer => encodeAs(some, charset);
  if (usual(text).equals(bytes)) return usual;

  const spellings = spellingsIn(text, Buffer.from(bytes), charset);
  const own = (some: string): Buffer => Buffer.concat(Array.from(some, (char) => spellings.get(char) ?? usual(char)));
  if (own(text).equals(bytes)) return own;
  throw new FileProblem(`the file cannot be saved as ${charset.toUpperCase()} without altering bytes that should stay`);
}

function spellingsIn(text: string, bytes: Buffer, charset: string): Map<string, Buffer> {
  const spellings = new Map<string, Buffer>();
  let offset = 0;
  for (const char of text) {
    const spelling =
      spellings.get(char) ??
      [1, 2, 3, 4].map((size) => bytes.subarray(offset, offset + size)).find((it) => decodeAs(it, charset) === char);
    if (!spelling) break;
    spellings.set(char, spelling);
    offset += spelling.length;
  }
  return spellings;
}
