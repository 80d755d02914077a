import type { CountOptions, RangeCounts } from './counts.ts';

export type ScanOptions = Required<CountOptions>;

/** Counts an input in chunks that end at character boundaries. A word, line or paragraph may span several chunks. */
export interface Scanner {
  /** The input buffer. The caller puts each chunk at its start and then calls `scan`. */
  readonly window: Buffer;
  /**
   * Counts the first `length` bytes of `window` and updates `counts`, except for `counts.bytes`. It may overwrite the
   * bytes of `window` after `length`.
   */
  scan(length: number, counts: RangeCounts): void;
  /** Discards the state of any unfinished word, line or paragraph, so that a new input can be counted. */
  reset(): void;
}
