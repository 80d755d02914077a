import type { DecodeError } from '@tools/core/io';

export interface SearchResult {
  /** The number of selected lines. */
  readonly count: number;
  /** Whether a selected line was not printed because it is binary data. This causes "binary file matches". */
  readonly hasSuppressedLine: boolean;
  readonly hasNul: boolean;
  /** Whether the file was skipped as binary, because of -I. */
  readonly isSkipped: boolean;
  /** Whether the search can stop early, for example because -l has found a match or the -m limit is reached. */
  readonly isDone: boolean;
  readonly bytesRead: number;
  /** The byte offset just past the last selected line. Only -m uses it, to reposition standard input. */
  readonly selectedEnd: number;
  /** Set if `--encoding` met an invalid byte. The other fields then describe the lines before that byte. */
  readonly decodeError?: DecodeError;
}

export const NO_MATCHES: SearchResult = {
  count: 0,
  hasSuppressedLine: false,
  hasNul: false,
  isSkipped: false,
  isDone: false,
  bytesRead: 0,
  selectedEnd: 0,
};

/** Returns the result for a binary file that -I skips. Lines selected before the first NUL are not counted. */
export function skipped(bytesRead: number): SearchResult {
  return { ...NO_MATCHES, hasNul: true, isSkipped: true, isDone: true, bytesRead };
}

/** Combines the results of two consecutive byte ranges of one file. */
export function join(a: SearchResult, b: SearchResult): SearchResult {
  if (b.isSkipped) return skipped(a.bytesRead + b.bytesRead);
  return {
    count: a.count + b.count,
    hasSuppressedLine: a.hasSuppressedLine || b.hasSuppressedLine,
    hasNul: a.hasNul || b.hasNul,
    isSkipped: false,
    isDone: a.isDone || b.isDone,
    bytesRead: a.bytesRead + b.bytesRead,
    selectedEnd: 0,
  };
}
