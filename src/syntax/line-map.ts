import type { Position } from "./base-node.js";
import { lastIndexAtMost } from "./sorted-search.js";

/** Turns offsets into lines and columns. LF, CRLF and a lone CR each end a line (JLS 3.4). */
export class LineMap {
  /** As far as they have been asked for. */
  private readonly starts: number[] = [0];
  private readonly lineFeeds: string;

  constructor(text: string) {
    this.lineFeeds = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
  }

  positionOf(offset: number): Position {
    const { starts, lineFeeds } = this;
    for (let last = starts[starts.length - 1]!; last <= offset && last <= lineFeeds.length;)
      starts.push((last = lineFeeds.indexOf("\n", last) + 1 || Math.max(lineFeeds.length, offset) + 1));
    const index = lastIndexAtMost(starts, offset);
    return { line: index + 1, column: offset - starts[index]! + 1 };
  }
}
