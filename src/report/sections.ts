/** The same lines of two versions of a text, with the number of lines before them in each. */
export interface Section {
  readonly before: string;
  readonly after: string;
  readonly oldLine: number;
  readonly newLine: number;
  readonly isLast: boolean;
}

/** Offsets in both versions. The ends are exclusive. */
interface Region {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** A section begins and ends with this many lines that stay, unless the text does. */
const MARGIN_LINES = 12;
/** A region below this size is not split. */
const SMALL = 1500;
const PROBE = 120;
const CHUNK = 256;

/** The parts of two texts in which they differ. Most of a file stays, and is never split into lines. Lines end at LF. */
export function differingSections(before: string, after: string): Section[] {
  const regions: Region[] = [];
  collectRegions(before, after, { oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length }, regions);
  const sections: Section[] = [];
  let [oldLine, newLine, oldAt] = [0, 0, 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of withMargins(regions, before)) {
    const shared = countLines(before.slice(oldAt, oldStart));
    const [old, now] = [before.slice(oldStart, oldEnd), after.slice(newStart, newEnd)];
    const isLast = oldEnd === before.length;
    sections.push({ before: old, after: now, oldLine: oldLine + shared, newLine: newLine + shared, isLast });
    oldLine += shared + countLines(old);
    newLine += shared + countLines(now);
    oldAt = oldEnd;
  }
  return sections;
}

/** Drops what a region's versions share at their ends, and splits the rest at text that stands once in each. */
function collectRegions(before: string, after: string, whole: Region, regions: Region[]): void {
  const region = trimmed(before, after, whole);
  const [old, now] = [before.slice(region.oldStart, region.oldEnd), after.slice(region.newStart, region.newEnd)];
  for (const share of old.length < SMALL ? [] : [1 / 2, 1 / 3, 2 / 3]) {
    const at = Math.floor(old.length * share);
    const probe = old.slice(at, at + PROBE);
    const match = now.indexOf(probe);
    if (match < 0 || now.includes(probe, match + 1) || old.indexOf(probe) < at || old.includes(probe, at + 1)) continue;
    const [oldCut, newCut] = [region.oldStart + at, region.newStart + match];
    collectRegions(before, after, { ...region, oldEnd: oldCut, newEnd: newCut }, regions);
    return collectRegions(before, after, { ...region, oldStart: oldCut, newStart: newCut }, regions);
  }
  if (old !== now) regions.push(region);
}

function trimmed(before: string, after: string, { oldStart, oldEnd, newStart, newEnd }: Region): Region {
  const agree = (oldAt: number, newAt: number, length: number): boolean =>
    oldStart + length <= oldEnd &&
    newStart + length <= newEnd &&
    before.slice(oldAt, oldAt + length) === after.slice(newAt, newAt + length);
  for (let step = CHUNK; step >= 1; step /= 4)
    for (; agree(oldStart, newStart, step); oldStart += step) newStart += step;
  for (let step = CHUNK; step >= 1; step /= 4)
    for (; agree(oldEnd - step, newEnd - step, step); oldEnd -= step) newEnd -= step;
  return { oldStart, oldEnd, newStart, newEnd };
}

/** Widens each region to whole lines and their margins, and joins those that then meet. */
function withMargins(regions: readonly Region[], before: string): Region[] {
  const widened: Region[] = [];
  for (const { oldStart, oldEnd, newStart, newEnd } of regions) {
    let [start, end] = [oldStart, oldEnd];
    for (let line = 0; line <= MARGIN_LINES; line++) {
      start = start < 2 ? 0 : before.lastIndexOf("\n", start - 2) + 1;
      end = before.indexOf("\n", end) + 1 || before.length;
    }
    const first = start <= (widened.at(-1)?.oldEnd ?? -1) ? widened.pop()! : undefined;
    widened.push({
      oldStart: first?.oldStart ?? start,
      oldEnd: end,
      newStart: first?.newStart ?? newStart - (oldStart - start),
      newEnd: newEnd + (end - oldEnd),
    });
  }
  return widened;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
