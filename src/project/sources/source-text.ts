import { decodeSource, type DecodedSource } from "../files/encoding.js";
import { borrowSourceBytes, borrowStartOf } from "../files/read-file.js";
import { declaredPackage } from "./package-declaration.js";

/** Room for a licence header and the package declaration. */
const HEAD_BYTES = 4096;

/** Old trees often hold a few files that are not in their declared encoding. Throws if the file cannot be decoded. */
export function decodeLeniently(bytes: Uint8Array, encoding: string | undefined): DecodedSource {
  try {
    return decodeSource(bytes, encoding);
  } catch {
    return decodeSource(bytes);
  }
}

/** The package that a file declares, from its first bytes where they tell. Undefined if it declares nothing. */
export function packageOfFile(file: string, encoding: string | undefined): string | undefined {
  try {
    const start = borrowStartOf(file, HEAD_BYTES).toString("latin1");
    const name = start.includes("\0") ? undefined : declaredPackage(start.replace(/^\xef\xbb\xbf/, ""));
    return name === undefined || /[^ -~]/.test(name) ? packageOfBytes(borrowSourceBytes(file), encoding) : name;
  } catch {
    return undefined;
  }
}

export function packageOfBytes(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  try {
    return declaredPackage(decodeLeniently(bytes, encoding).text);
  } catch {
    return undefined;
  }
}

/** The bytes as Latin-1, which costs no decoding, unless the encoding is a wide one. Empty if they cannot be read. */
export function roughTextOf(file: string, encoding: string | undefined): string {
  try {
    const bytes = borrowSourceBytes(file);
    const text = bytes.toString("latin1");
    return text.slice(0, 64).includes("\0") ? decodeLeniently(bytes, encoding).text : text;
  } catch {
    return "";
  }
}
