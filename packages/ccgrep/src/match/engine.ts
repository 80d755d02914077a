export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Matches one pattern against the text of one line. */
export interface Engine {
  test(text: string): boolean;
  /** Makes the function that finds the leftmost, longest match from an index on. */
  finder(text: string): (from: number) => Span | undefined;
}

/** Where the search for the next match starts: at the end of one, or a character past an empty one. */
export function resumeAfter({ start, end }: Span, text: string): number {
  return Math.max(end, start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
}
