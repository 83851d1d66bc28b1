import { encodeSource } from "../project/files/encoding.js";
import { digestOf } from "../project/files/replace-file.js";
import type { FileChange } from "../report/run-report.js";
import { patchBetween } from "../report/unified-diff.js";
import type { DecodedFile } from "./source-file.js";

/** Throws a `FileProblem` if the file's encoding cannot hold `output`. */
export function changeTo(output: string, file: DecodedFile, onlyPreviews = false): FileChange | undefined {
  if (output === file.text) return undefined;
  if (onlyPreviews && staysAscii(output, file))
    return { patch: patchBetween(file.path, file.text, output), content: undefined };
  const bytes = encodeSource(output, file);
  return {
    patch: patchBetween(file.path, file.bytes, bytes),
    // A small Buffer is a view of a shared slab, all of which would be kept alive and copied between threads.
    content: onlyPreviews ? undefined : { bytes: new Uint8Array(bytes), originalDigest: digestOf(file.bytes) },
  };
}

/** Then both texts are their own bytes. */
function staysAscii(output: string, { isAscii, encoding }: DecodedFile): boolean {
  return encoding.charset === "utf-8" && isAscii && Buffer.byteLength(output) === output.length;
}
