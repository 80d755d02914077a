import type { ByteString } from '@tools/core/bytes';
import { badValue } from '@tools/core/cli';

/** A range of bytes, characters or fields, counted from 0. `start` is inclusive and `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * The `end` of an open range such as `3-`. It is larger than any line's length, but unlike Infinity it is a small
 * integer to V8, which keeps arithmetic fast.
 */
export const OPEN_END = 2 ** 30 - 1;

/**
 * Parses a LIST such as `1,3-5` into sorted spans, and throws a usage error if it is invalid. Overlapping ranges are
 * merged. Adjacent ranges such as `1-2,3-4` are not, because the output delimiter is printed between them.
 */
export function parseSpans(flag: string, list: ByteString): Span[] {
  const spans = list.split(/[, \t]/).map((item) => {
    const [, first, dash, last] = /^(\d*)(-?)(\d*)$/.exec(item) ?? [];
    const [from, to] = [Number(first || 1), dash ? Number(last || Number.POSITIVE_INFINITY) : Number(first)];
    if (!(first || last) || from < 1 || to < from)
      throw badValue(
        flag,
        item,
        'a valid position or range; positions start at 1, and ranges go from low to high, as in 3-5',
      );
    return { start: Math.min(from - 1, OPEN_END), end: Math.min(to, OPEN_END) };
  });
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const previous = merged.at(-1);
    if (previous && span.start < previous.end)
      merged[merged.length - 1] = { start: previous.start, end: Math.max(previous.end, span.end) };
    else merged.push(span);
  }
  return merged;
}

export function complement(spans: readonly Span[]): Span[] {
  return [...spans, { start: OPEN_END }]
    .map(({ start }, index) => ({ start: spans[index - 1]?.end ?? 0, end: start }))
    .filter(({ start, end }) => start < end);
}

export function includes(spans: readonly Span[], position: number): boolean {
  return spans.some(({ start, end }) => position >= start && position < end);
}
