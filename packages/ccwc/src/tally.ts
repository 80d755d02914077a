import { addCounts, type Counts, zeroCounts } from '@tools/core/count';

/** What neighbouring operands come to, apart from the output that they have written. */
export interface Tally {
  total: Counts;
  /** Those that failed too. */
  operands: number;
  /** The size of the files that walks found, which is not known beforehand. */
  foundBytes: number;
  /** Read where the progress line could not see. */
  unwatchedBytes: number;
}

export function emptyTally(): Tally {
  return { total: zeroCounts(), operands: 0, foundBytes: 0, unwatchedBytes: 0 };
}

export function addTally(tally: Tally, next: Tally): Tally {
  tally.total = addCounts(tally.total, next.total);
  tally.operands += next.operands;
  tally.foundBytes += next.foundBytes;
  tally.unwatchedBytes += next.unwatchedBytes;
  return tally;
}
