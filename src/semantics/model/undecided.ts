// Inside the type system a question that cannot be decided throws, so that each rule reads as the language states it.
// The public questions catch that and answer with unknown.
import { JavaSyntaxError } from "../../syntax/index.js";
import { answer, unknown, type Answer, type Unknown } from "../answer.js";

/** Not an Error: it is thrown often, and a stack trace would cost more than the question. */
export class Undecided implements Unknown {
  readonly unknown = true;

  constructor(
    readonly reason: string,
    readonly missingType?: string,
    /** Nothing is missing: the code does not compile. */
    readonly isError = false,
  ) {}
}

export function undecided(cause: Unknown | string): Undecided {
  if (typeof cause === "string") return new Undecided(cause);
  return new Undecided(cause.reason, cause.missingType, "isError" in cause && cause.isError === true);
}

export function compileError(reason: string): Undecided {
  return new Undecided(reason, undefined, true);
}

export function missingClass(name: string): Undecided {
  return new Undecided(`\`${name}\` is not on the class path`, name);
}

/** The result, or why there is none. */
export function attempt<Result>(compute: () => Result): Result | Undecided {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}

/** As `attempt`, for a public question: it also survives code that is too deep or that does not parse. */
export function guarded<Result>(compute: () => Result): Result | Undecided {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undecided) return error;
    if (error instanceof JavaSyntaxError) return new Undecided(`a method body does not parse (line ${error.line})`);
    if ((error as Error).message === "Maximum call stack size exceeded")
      return new Undecided("the code is nested too deeply");
    throw error;
  }
}

export function decide(test: () => boolean): Answer {
  const result = guarded(test);
  return typeof result === "boolean" ? answer(result) : unknown(result);
}

/** Three-valued `some`: one item that passes settles it, even if another is undecided. */
export function anyOf<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): boolean {
  return anyGives(true, items, test);
}

/** Three-valued `every`. */
export function allOf<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): boolean {
  return !anyGives(false, items, test);
}

function anyGives<Item>(
  wanted: boolean,
  items: readonly Item[],
  test: (item: Item, index: number) => boolean,
): boolean {
  let doubt: Undecided | undefined;
  for (let i = 0; i < items.length; i++) {
    try {
      if (test(items[i]!, i) === wanted) return true;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      doubt ??= error;
    }
  }
  if (doubt) throw doubt;
  return false;
}
