import type { CountOptions, RangeCounts } from './counts.ts';

export type ScanOptions = Required<CountOptions>;

/** Counts chunks of whole characters, carrying the open word, line and paragraph from one to the next. */
export interface Scanner {
  /** Where input goes. */
  readonly window: Buffer;
  /** Counts the first `length` bytes of the window, in every field but `bytes`. May overwrite what follows in the window. */
  scan(length: number, counts: RangeCounts): void;
  /** Forgets what is open, ready for another input. */
  reset(): void;
}
