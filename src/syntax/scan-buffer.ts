// A loop reads an array much faster than a string. No scan starts another, so one array serves all.
const BEYOND_ONE_BYTE = /[^\0-\xff]/g;

let buffer = Buffer.allocUnsafeSlow(1 << 18);
let held: string | undefined;

/**
 * One byte for each character of a text, and then a zero. What lies beyond ASCII only shows as that. A call for
 * another text overwrites the result.
 */
export function bytesToScan(text: string): Uint8Array {
  if (text !== held) {
    if (buffer.length <= text.length) buffer = Buffer.allocUnsafeSlow(text.length * 2);
    buffer.write(text.replace(BEYOND_ONE_BYTE, "\xff"), "latin1");
    buffer[text.length] = 0;
  }
  // A string is found equal to itself at once, but to a copy only character by character.
  held = text;
  return buffer;
}
