import { encodeSource } from "../project/files/encoding.js";
import { digestOf } from "../project/files/replace-file.js";
import type { FileChange } from "../report/run-report.js";
import { patchBetween } from "../report/unified-diff.js";
import type { DecodedFile } from "./workspace.js";

/** Throws a `FileProblem` if the file's encoding cannot hold `output`. */
export function changeTo(output: string, file: DecodedFile): FileChange | undefined {
  if (output === file.text) return undefined;
  const encoded = encodeSource(output, file);
  // A small Buffer is a view of a shared slab, which cannot be handed to another thread.
  const bytes = encoded.length < encoded.buffer.byteLength ? new Uint8Array(encoded) : encoded;
  return { bytes, patch: patchBetween(file.path, file.bytes, bytes), originalDigest: digestOf(file.bytes) };
}
