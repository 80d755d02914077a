export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Matches one pattern against the text of one line. */
export interface Engine {
  test(text: string): boolean;
  /** Returns a function that finds the leftmost-longest match in `text` that starts at or after index `from`. */
  finder(text: string): (from: number) => Span | undefined;
}

/**
 * Returns the index at which to look for the next match: the end of this match, or one character later if it is empty.
 */
export function resumeAfter({ start, end }: Span, text: string): number {
  return Math.max(end, start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
}
