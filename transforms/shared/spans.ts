import type { Source, Span } from "javalift";

export function spanOf(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The shortest span that encloses both. */
export function hullOf(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

export function between(first: Span, last: Span): Span {
  return { start: first.end, end: last.start };
}

export function startOfLine(offset: number, source: Source): number {
  return offset - source.positionOf(offset).column + 1;
}

export function isOneLine({ start, end }: Span, source: Source): boolean {
  return !/[\r\n]/.test(source.text.slice(start, end));
}

export function isOneLineWithoutComments(span: Span, source: Source): boolean {
  return isOneLine(span, source) && source.commentsIn(span).length === 0;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
