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
