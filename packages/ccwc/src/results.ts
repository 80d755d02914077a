import type { ByteString } from '@tools/core/bytes';
import { type Counts, zeroCounts } from '@tools/core/count';
import { addCounts } from './add-counts.ts';

/**
 * The results of one or more files, packed into one flat array, which passes between threads many times faster than
 * objects would. Each file takes 8 elements: the name of its row, its size if -r found it (otherwise 0), and its six
 * counts.
 */
export type PackedResults = Array<ByteString | number | undefined>;

const FIELDS = 8;

/** Packs the result of one file. `counts` is undefined if the file could not be counted. */
export function packResult(
  name: ByteString | undefined,
  foundBytes: number,
  counts: Counts | undefined,
): PackedResults {
  const { lines, words, chars, bytes, maxLineLength, paragraphs }: Partial<Counts> = counts ?? {};
  return [name, foundBytes, lines, words, chars, bytes, maxLineLength, paragraphs];
}

export function forEachFile(results: PackedResults, onFile: (...file: Parameters<typeof packResult>) => void): void {
  for (let at = 0; at < results.length; at += FIELDS) {
    const counts = {
      lines: results[at + 2],
      words: results[at + 3],
      chars: results[at + 4],
      bytes: results[at + 5],
      maxLineLength: results[at + 6],
      paragraphs: results[at + 7],
    } as Counts;
    onFile(results[at] as ByteString, results[at + 1] as number, counts.lines === undefined ? undefined : counts);
  }
}

/** The running totals of all the files counted so far. */
export class Summary {
  total: Counts = zeroCounts();
  /** The number of operands, including files that -r found and operands that failed. */
  operands = 0;
  /** The number of operands that produced counts. */
  files = 0;
  /** The total size of the files that -r found, which helps to determine the column width. */
  foundBytes = 0;

  add(counts: Counts | undefined, foundBytes: number): void {
    this.operands++;
    this.foundBytes += foundBytes;
    if (!counts) return;
    this.files++;
    this.total = addCounts(this.total, counts);
  }
}
