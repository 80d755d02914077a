import type { ByteString } from '@tools/core/bytes';
import { type Counts, zeroCounts } from '@tools/core/count';
import { addCounts } from './add-counts.ts';

/**
 * The results of one or more files, in 8 fields each: the name of the file's row, its size if a walk found it, and its six
 * counts. One flat array passes between threads many times faster than objects would.
 */
export type Counted = Array<ByteString | number | undefined>;

const FIELDS = 8;

/** The counts are undefined for a file that failed. */
export function toCounted(name: ByteString | undefined, foundBytes: number, counts: Counts | undefined): Counted {
  const { lines, words, chars, bytes, maxLineLength, paragraphs }: Partial<Counts> = counts ?? {};
  return [name, foundBytes, lines, words, chars, bytes, maxLineLength, paragraphs];
}

export function forEachFile(counted: Counted, onFile: (...file: Parameters<typeof toCounted>) => void): void {
  for (let at = 0; at < counted.length; at += FIELDS) {
    const counts = {
      lines: counted[at + 2],
      words: counted[at + 3],
      chars: counted[at + 4],
      bytes: counted[at + 5],
      maxLineLength: counted[at + 6],
      paragraphs: counted[at + 7],
    } as Counts;
    onFile(counted[at] as ByteString, counted[at + 1] as number, counts.lines === undefined ? undefined : counts);
  }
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
