import { diffArrays } from "diff/lib/diff/array.js";

/** Lines that were replaced. They count from 0 and the ends are exclusive; either side may be empty. */
export interface ChangedRange {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The minimal diff takes time in the square of the lines changed, so it is only sought for this many. */
const MOST_EDITS = 200;
/** How much of a larger region is compared at a time. */
const WINDOW = MOST_EDITS / 2;

/** Java's lines, each with its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** In time about linear in the number of lines, at the price of a diff that is not always the shortest. */
export function changedRanges(oldLines: readonly string[], newLines: readonly string[]): ChangedRange[] {
  const comparison = new Comparison(oldLines, newLines);
  comparison.compare({ oldStart: 0, oldEnd: oldLines.length, newStart: 0, newEnd: newLines.length });
  const { ranges } = comparison;
  return ranges.map((range, index) => slidDown(range, ranges[index + 1], oldLines, newLines));
}

/** Lines that only come or go often start with a `}` that could as well end them. Taking the later one shows a block. */
function slidDown(
  range: ChangedRange,
  next: ChangedRange | undefined,
  oldLines: readonly string[],
  newLines: readonly string[],
): ChangedRange {
  const { oldStart, oldEnd, newStart, newEnd } = range;
  if (oldStart < oldEnd && newStart < newEnd) return range;
  const room = (next?.oldStart ?? oldLines.length) - oldEnd;
  let by = 0;
  while (by < room && oldLines[oldStart + by] === newLines[newStart + by]) by++;
  return { oldStart: oldStart + by, oldEnd: oldEnd + by, newStart: newStart + by, newEnd: newEnd + by };
}

class Comparison {
  readonly ranges: ChangedRange[] = [];

  constructor(
    private readonly oldLines: readonly string[],
    private readonly newLines: readonly string[],
  ) {}

  /** Cuts at the lines that stand once on each side, as patience diff does, and compares what lies between. */
  compare(whole: ChangedRange): void {
    const region = this.trimmed(whole);
    for (const gap of gapsAround(this.anchors(region), region)) this.compareBetweenAnchors(gap);
  }

  private compareBetweenAnchors(gap: ChangedRange): void {
    let rest = this.trimmed(gap);
    const whole = this.minimal(rest);
    if (whole) return whole.forEach((range) => this.add(range));
    while (rest.oldStart < rest.oldEnd || rest.newStart < rest.newEnd) {
      const oldEnd = Math.min(rest.oldEnd, rest.oldStart + WINDOW);
      const newEnd = Math.min(rest.newEnd, rest.newStart + WINDOW);
      const found = this.minimal({ ...rest, oldEnd, newEnd })!;
      // Near the window's far edge the alignment is unreliable; the next window looks at that again.
      const taken = found.slice(0, Math.ceil(found.length / 2));
      taken.forEach((range) => this.add(range));
      const last = taken.at(-1) ?? { oldEnd, newEnd };
      rest = this.trimmed({ ...rest, oldStart: last.oldEnd, newStart: last.newEnd });
    }
  }

  private minimal(region: ChangedRange): ChangedRange[] | undefined {
    const { oldLines, newLines } = this;
    // A line that one side lacks cannot stay. A block that moves by a level is all such lines, and the dearest to compare.
    const before = placesAmong(
      oldLines,
      region.oldStart,
      region.oldEnd,
      newLines.slice(region.newStart, region.newEnd),
    );
    const after = placesAmong(newLines, region.newStart, region.newEnd, oldLines.slice(region.oldStart, region.oldEnd));
    const staying = longestInCommon(before, after, (oldIndex, newIndex) => oldLines[oldIndex] === newLines[newIndex]);
    return staying && gapsAround(staying, region);
  }

  private add(range: ChangedRange): void {
    const last = this.ranges.at(-1);
    if (last?.oldEnd !== range.oldStart) this.ranges.push(range);
    else this.ranges[this.ranges.length - 1] = { ...last, oldEnd: range.oldEnd, newEnd: range.newEnd };
  }

  private trimmed({ oldStart, oldEnd, newStart, newEnd }: ChangedRange): ChangedRange {
    const { oldLines, newLines } = this;
    const hasBoth = (): boolean => oldStart < oldEnd && newStart < newEnd;
    for (; hasBoth() && oldLines[oldStart] === newLines[newStart]; oldStart++) newStart++;
    for (; hasBoth() && oldLines[oldEnd - 1] === newLines[newEnd - 1]; oldEnd--) newEnd--;
    return { oldStart, oldEnd, newStart, newEnd };
  }

  private anchors(region: ChangedRange): LinePair[] {
    const inOld = placesOfUniqueLines(this.oldLines, region.oldStart, region.oldEnd);
    const inNew = placesOfUniqueLines(this.newLines, region.newStart, region.newEnd);
    const pairs: LinePair[] = [];
    for (const [line, oldIndex] of inOld) {
      const newIndex = inNew.get(line) ?? REPEATED;
      if (oldIndex !== REPEATED && newIndex !== REPEATED) pairs.push([oldIndex, newIndex]);
    }
    return longestRunInOrder(pairs);
  }
}

type LinePair = readonly [oldIndex: number, newIndex: number];
const REPEATED = -1;

/** What is left of a region without these lines. */
function gapsAround(pairs: readonly LinePair[], region: ChangedRange): ChangedRange[] {
  const gaps: ChangedRange[] = [];
  let { oldStart, newStart } = region;
  for (const [oldEnd, newEnd] of [...pairs, [region.oldEnd, region.newEnd] as const]) {
    if (oldStart < oldEnd || newStart < newEnd) gaps.push({ oldStart, oldEnd, newStart, newEnd });
    oldStart = oldEnd + 1;
    newStart = newEnd + 1;
  }
  return gaps;
}

function placesAmong(lines: readonly string[], start: number, end: number, others: readonly string[]): number[] {
  const known = new Set(others);
  const places: number[] = [];
  for (let index = start; index < end; index++) if (known.has(lines[index]!)) places.push(index);
  return places;
}

/** Undefined if the two differ by too much. */
function longestInCommon(
  before: number[],
  after: number[],
  comparator: (oldIndex: number, newIndex: number) => boolean,
): LinePair[] | undefined {
  if (before.length === after.length && before.every((oldIndex, at) => comparator(oldIndex, after[at]!)))
    return before.map((oldIndex, at) => [oldIndex, after[at]!]);
  const changes = diffArrays(before, after, { comparator, maxEditLength: MOST_EDITS });
  const pairs: LinePair[] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) pairs.push([before[oldAt++]!, after[newAt++]!]);
  }
  return changes && pairs;
}

function placesOfUniqueLines(lines: readonly string[], start: number, end: number): Map<string, number> {
  const places = new Map<string, number>();
  for (let index = start; index < end; index++) places.set(lines[index]!, places.has(lines[index]!) ? REPEATED : index);
  return places;
}

/** The most pairs whose new indexes rise as their old ones do: a longest increasing subsequence. */
function longestRunInOrder(pairs: readonly LinePair[]): LinePair[] {
  interface Run {
    readonly pair: LinePair;
    readonly previous: Run | undefined;
  }
  const bestByLength: Run[] = [];
  for (const pair of pairs) {
    let low = 0;
    for (let high = bestByLength.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (bestByLength[middle]!.pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    bestByLength[low] = { pair, previous: bestByLength[low - 1] };
  }
  const longest: LinePair[] = [];
  for (let run = bestByLength.at(-1); run; run = run.previous) longest.push(run.pair);
  return longest.reverse();
}
