import { Indentation, widthOf } from "./indentation.js";

/** What the project's configuration says about layout. The file's own habits come first. */
export interface LayoutHints {
  /** One level: spaces or a tab. */
  readonly indent?: string;
  readonly tabWidth?: number;
  readonly lineEnd?: "\n" | "\r\n" | "\r";
  readonly lineWidth?: number;
}

export interface BraceStyle {
  /** An opening brace stands on a line of its own. */
  readonly opensOnNewLine: boolean;
  /** `else`, `catch` and `finally` start a line. */
  readonly continuesOnNewLine: boolean;
}

/** Habits show early, and a long file must not cost more for them. */
const SAMPLE = 40_000;
const NARROWEST_HABIT = 80;
/** A brace that ends a line, with the indentation of that line and of the next. */
const OPENING_LINE = /\{[ \t]*$(?<=^([ \t]*)(?=\S).*)(?=\s*^([ \t]*)[^\s}])/gm;
const STATEMENT_BRACE = /\b(?:try|else|finally|(?:if|for|while|catch|switch) ?\(.*\))(\s*)\{/g;
const ANY_BRACE = /[\w)](\s*)\{/g;
const CONTINUATION = /\}(\s*)(?:else|catch|finally)\b/g;

/** A file's layout habits, each worked out when it is first needed. */
export class FileStyle {
  private readonly sample: string;
  private knownIndentation: Indentation | undefined;
  private knownBraces: BraceStyle | undefined;
  private knownLineWidth: number | undefined;

  /** `code` is the file without its comments. */
  constructor(
    code: string,
    readonly hints: LayoutHints = {},
  ) {
    this.sample = code.slice(0, SAMPLE);
  }

  get indentation(): Indentation {
    return (this.knownIndentation ??= indentationOf(this.sample, this.hints));
  }

  get braces(): BraceStyle {
    return (this.knownBraces ??= bracesOf(this.sample));
  }

  get lineWidth(): number {
    return (this.knownLineWidth ??= this.hints.lineWidth ?? lineWidthOf(this.sample, this.indentation));
  }

  isTooLong(line: string): boolean {
    // Most lines fit any limit, and then the file's need not be worked out.
    if (line.length <= (this.hints.lineWidth ?? NARROWEST_HABIT) && !line.includes("\t")) return false;
    return this.indentation.columnsOf(line) > this.lineWidth;
  }
}

function indentationOf(code: string, hints: LayoutHints): Indentation {
  const steps: { outer: string; inner: string }[] = [];
  for (let match; (match = OPENING_LINE.exec(code));) steps.push({ outer: match[1]!, inner: match[2]! });
  // Where tabs and spaces mix, the right tab width is the one that makes the levels even.
  const [best] = [hints.tabWidth ?? 4, ...(code.includes("\t") ? [8] : [])]
    .map((tabWidth) => ({
      tabWidth,
      ...commonest(steps.map(({ outer, inner }) => widthOf(inner, tabWidth) - widthOf(outer, tabWidth))),
    }))
    .sort((a, b) => b.count - a.count);
  const { tabWidth, step } = best!;
  if (step === undefined) {
    const usesTabs = hints.indent === "\t";
    return new Indentation(usesTabs ? tabWidth : (hints.indent?.length ?? 4), tabWidth, usesTabs);
  }
  const startingWith = (blanks: string): number => steps.filter(({ inner }) => inner.startsWith(blanks)).length;
  return new Indentation(step, tabWidth, startingWith("\t") > startingWith(" ".repeat(tabWidth)));
}

function commonest(steps: readonly number[]): { step: number | undefined; count: number } {
  const counts = new Map<number, number>();
  for (const step of steps) if (step > 0 && step <= 16) counts.set(step, (counts.get(step) ?? 0) + 1);
  const [step, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  return { step, count };
}

function bracesOf(code: string): BraceStyle {
  const opensOnNewLine = mostlyBreaks(code, STATEMENT_BRACE) ?? mostlyBreaks(code, ANY_BRACE) ?? false;
  return { opensOnNewLine, continuesOnNewLine: mostlyBreaks(code, CONTINUATION) ?? opensOnNewLine };
}

function mostlyBreaks(code: string, pattern: RegExp): boolean | undefined {
  let gaps = 0;
  let breaks = 0;
  for (let match; (match = pattern.exec(code)); gaps++) if (/[\r\n]/.test(match[1]!)) breaks++;
  return gaps === 0 ? undefined : breaks * 2 > gaps;
}

/** A file shows a limit of 80 by many lines that come close to it and hardly any that pass it. */
function lineWidthOf(code: string, indentation: Indentation): number {
  const widths = code.split(/[\r\n]+/).map((line) => indentation.columnsOf(line.trimEnd()));
  const over = (limit: number): number => widths.filter((width) => width > limit).length;
  if (over(68) >= 8 && over(NARROWEST_HABIT) * 8 <= over(68)) return NARROWEST_HABIT;
  return over(100) * 50 <= widths.length ? 100 : 120;
}
