import { addCounts, type Counts, zeroCounts } from '@tools/core/count';
import type { Row } from './rows.ts';

/** What neighbouring operands come to, apart from the output that they have written. */
export interface Tally {
  total: Counts;
  /** Those that failed too. */
  operands: number;
  /** Those that have counts. */
  files: number;
  /** The size of the files that walks found, which is not known beforehand. */
  foundBytes: number;
  /** Read where the progress line could not see. */
  unwatchedBytes: number;
  /** Those that are yet to be grouped or sorted. */
  readonly rows?: Row[] | undefined;
}

export function emptyTally(): Tally {
  return { total: zeroCounts(), operands: 0, files: 0, foundBytes: 0, unwatchedBytes: 0 };
}

/** The rows are added only if the first has some of its own to keep, as the run's whole tally does not. */
export function addTally(tally: Tally, next: Tally): Tally {
  tally.total = addCounts(tally.total, next.total);
  tally.operands += next.operands;
  tally.files += next.files;
  tally.foundBytes += next.foundBytes;
  tally.unwatchedBytes += next.unwatchedBytes;
  tally.rows?.push(...(next.rows ?? []));
  return tally;
}
