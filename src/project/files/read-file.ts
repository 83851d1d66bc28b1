import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { causeOf, FileProblem } from "./file-problem.js";

const LARGEST_FILE_MB = 20;
/** Thousands of files are read, and a buffer for each would keep the garbage collector busy. */
const scratch = Buffer.allocUnsafeSlow(256 * 1024);

export function requireTolerableSize(size: number): void {
  if (size > LARGEST_FILE_MB * 1024 * 1024)
    throw new FileProblem(`the file is larger than the limit of ${LARGEST_FILE_MB} MB: leave it out with --exclude`);
}

/** Throws a `FileProblem` for a file that cannot be read or is past the size limit. */
export function readSourceBytes(file: string): Buffer {
  const bytes = borrowSourceBytes(file);
  return bytes.buffer === scratch.buffer ? Buffer.from(bytes) : bytes;
}

/** As `readSourceBytes`, but the next read may overwrite the result. */
export function borrowSourceBytes(file: string): Buffer {
  const start = borrowStartOf(file, scratch.length);
  return start.length > 0 && start.length < scratch.length ? start : readAnyFile(file);
}

/** Empty if it cannot be read, as a pipe cannot at an offset. The next read overwrites the result. */
export function borrowStartOf(file: string, limit: number): Buffer {
  try {
    return withOpenFile(file, (descriptor) => filled(scratch, limit, descriptor));
  } catch {
    return scratch.subarray(0, 0);
  }
}

function withOpenFile(file: string, read: (descriptor: number) => Buffer): Buffer {
  // Without O_NONBLOCK, opening a named pipe would wait for ever.
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    return read(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function filled(bytes: Buffer, limit: number, descriptor: number): Buffer {
  let length = 0;
  for (let count = 1; count > 0 && length < limit; length += count)
    count = readSync(descriptor, bytes, length, limit - length, length);
  return bytes.subarray(0, length);
}

function readAnyFile(file: string): Buffer {
  try {
    return withOpenFile(file, (descriptor) => {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new FileProblem("it is not a regular file");
      requireTolerableSize(stats.size);
      return filled(Buffer.allocUnsafe(stats.size), stats.size, descriptor);
    });
  } catch (error) {
    if (error instanceof FileProblem) throw error;
    // Node lists a name that is not UTF-8 with U+FFFD in it, and then cannot find it.
    throw new FileProblem(`cannot be read: ${file.includes("\uFFFD") ? "its name is not UTF-8" : causeOf(error)}`);
  }
}
