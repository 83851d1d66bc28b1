/** Thrown at code that is malformed or unusual. It is no Error, since a stack trace would cost more than the parse. */
export const DECLINED = Symbol("declined");

export function decline(): never {
  throw DECLINED;
}
