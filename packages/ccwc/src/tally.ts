import type { ByteString } from '@tools/core/bytes';
import { addCounts, type Counts, zeroCounts } from '@tools/core/count';

/** What neighbouring operands come to. */
export interface Tally {
  total: Counts;
  /** The number of operands, including those that failed. */
  operands: number;
  /** The number of operands that have counts. */
  files: number;
  /** The size of the files that walks found, which is not known beforehand. */
  foundBytes: number;
}

/** A `Tally` and its rows. An object for each row would take longer to pass between threads than a small file to count. */
export interface TallyWithRows extends Tally {
  /** Undefined for the standard input that is read when no file is named. */
  readonly names: Array<ByteString | undefined>;
  /** For each name, one number for each of the fields that are counted. */
  readonly numbers: number[];
}

export function emptyTally(): Tally {
  return { total: zeroCounts(), operands: 0, files: 0, foundBytes: 0 };
}

export function addTally(tally: Tally, next: Tally): void {
  tally.total = addCounts(tally.total, next.total);
  tally.operands += next.operands;
  tally.files += next.files;
  tally.foundBytes += next.foundBytes;
}

export function joinTallies(tally: TallyWithRows, next: TallyWithRows): TallyWithRows {
  addTally(tally, next);
  tally.names.push(...next.names);
  tally.numbers.push(...next.numbers);
  return tally;
}
