// The access flags of JVMS 4, and above them those that a class file has no bit for.
export const PUBLIC = 0x1;
export const PRIVATE = 0x2;
export const PROTECTED = 0x4;
export const STATIC = 0x8;
export const FINAL = 0x10;
export const VARARGS = 0x80;
export const NATIVE = 0x100;
export const INTERFACE = 0x200;
export const ABSTRACT = 0x400;
export const ANNOTATION = 0x2000;
export const ENUM = 0x4000;
export const DEFAULT = 0x10000;
export const SEALED = 0x20000;
const NON_SEALED = 0x40000;
/** A field whose initializer has the form of a constant expression. */
export const MAY_BE_CONSTANT = 0x80000;

export const ACCESS = PUBLIC | PRIVATE | PROTECTED;

const FLAG_OF_MODIFIER = new Map([
  ["public", PUBLIC],
  ["private", PRIVATE],
  ["protected", PROTECTED],
  ["static", STATIC],
  ["final", FINAL],
  ["synchronized", 0x20],
  ["volatile", 0x40],
  ["transient", 0x80],
  ["native", NATIVE],
  ["abstract", ABSTRACT],
  ["strictfp", 0x800],
  ["default", DEFAULT],
  ["sealed", SEALED],
  ["non-sealed", NON_SEALED],
]);

export function flagOf(modifier: string): number {
  return FLAG_OF_MODIFIER.get(modifier) ?? 0;
}
