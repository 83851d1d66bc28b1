import { compileError, Undecided } from "../model/undecided.js";
import type { Typer } from "./typer.js";

class InProgress {
  isNeededByItself = false;
}

/** How many computations under way have been asked for their own result. */
let openCycles = 0;

/** Remembers results and failures alike, and ends a computation that needs its own result. */
export class Memo<Key, Result extends object> {
  private readonly results = new Map<Key, Result | Undecided | InProgress>();

  constructor(
    private readonly typer: Typer,
    private readonly compute: (key: Key, typer: Typer) => Result,
  ) {}

  has(key: Key): boolean {
    return this.results.has(key);
  }

  /** The result, if there is one already. */
  peek(key: Key): Result | undefined {
    const result = this.results.get(key);
    return result instanceof Undecided || result instanceof InProgress ? undefined : result;
  }

  set(key: Key, result: Result): void {
    this.results.set(key, result);
  }

  get(key: Key): Result {
    const result = this.attempt(key);
    if (result instanceof Undecided) throw result;
    return result;
  }

  /** The result, or why there is none. */
  attempt(key: Key): Result | Undecided {
    const result = this.results.get(key) ?? this.computed(key);
    if (!(result instanceof InProgress)) return result;
    if (!result.isNeededByItself) openCycles++;
    result.isNeededByItself = true;
    return compileError("its type depends on itself");
  }

  private computed(key: Key): Result | Undecided {
    const progress = new InProgress();
    let result: Result | Undecided | undefined;
    this.results.set(key, progress);
    try {
      return (result = this.compute(key, this.typer));
    } catch (error) {
      if (error instanceof Undecided) return (result = error);
      throw error;
    } finally {
      if (progress.isNeededByItself) openCycles--;
      // What is unknown only because it was asked too early may be known later.
      if (!result || (openCycles > 0 && "unknown" in result && result.unknown)) this.results.delete(key);
      else this.results.set(key, result);
    }
  }
}
