import { closest, distance } from "fastest-levenshtein";

/** The run cannot start as it was asked for. The message is all that the user is shown; the exit code is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** ` Did you mean X?` if one of the known names is near enough, else nothing. */
export function didYouMean(name: string, known: readonly string[]): string {
  const suggestion = misspeltFrom(name, known) ?? known.find((other) => other.includes(name) || name.includes(other));
  return suggestion === undefined ? "" : ` Did you mean ${suggestion}?`;
}

/** The known name that differs from this one by no more than a slip of the fingers. */
export function misspeltFrom(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const nearest = closest(name, [...known]);
  return distance(name, nearest) <= Math.max(2, Math.floor(name.length / 3)) ? nearest : undefined;
}
