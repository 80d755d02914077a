import type { ByteString } from '@tools/core/bytes';
import { addCounts, type Counts, zeroCounts } from '@tools/core/count';

/**
 * What an operand, or a file that a walk has found, comes to: the name of its row, its size if a walk found it, and its
 * counts unless it failed. An array passes between threads in a fifth of the time that objects would.
 */
export type Counted = [name: ByteString | undefined, foundBytes: number, ...counts: number[]];

export function toCounted(name: ByteString | undefined, foundBytes: number, counts: Counts | undefined): Counted {
  if (!counts) return [name, foundBytes];
  const { lines, words, chars, bytes, maxLineLength, paragraphs } = counts;
  return [name, foundBytes, lines, words, chars, bytes, maxLineLength, paragraphs];
}

export function countsOf(counted: Counted): Counts | undefined {
  const { 2: lines, 3: words, 4: chars, 5: bytes, 6: maxLineLength, 7: paragraphs } = counted;
  return lines === undefined ? undefined : ({ lines, words, chars, bytes, maxLineLength, paragraphs } as Counts);
}

/** The sums over a run. */
export class Tally {
  total: Counts = zeroCounts();
  /** The number of operands, including those that failed. */
  operands = 0;
  /** The number of operands that have counts. */
  files = 0;
  foundBytes = 0;

  add(counts: Counts | undefined, foundBytes: number): void {
    this.operands++;
    this.foundBytes += foundBytes;
    if (!counts) return;
    this.files++;
    this.total = addCounts(this.total, counts);
  }
}
