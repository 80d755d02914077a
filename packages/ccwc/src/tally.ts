import type { ByteString } from '@tools/core/bytes';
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
  /** Rows that wait for the width of the columns, laid end to end. An object for each is slow to pass between threads. */
  readonly cells: number[];
  readonly labels: ByteString[];
}

export function emptyTally(): Tally {
  return { total: zeroCounts(), operands: 0, foundBytes: 0, unwatchedBytes: 0, cells: [], labels: [] };
}

export function addTally(tally: Tally, next: Tally): Tally {
  tally.total = addCounts(tally.total, next.total);
  tally.operands += next.operands;
  tally.foundBytes += next.foundBytes;
  tally.unwatchedBytes += next.unwatchedBytes;
  for (const cell of next.cells) tally.cells.push(cell);
  for (const label of next.labels) tally.labels.push(label);
  return tally;
}
