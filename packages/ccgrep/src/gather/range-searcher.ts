import { type Extent, Input, type Output } from '@tools/core/io';
import {
  expectedMsFor,
  type FileRange,
  linesOfRange,
  type Pool,
  type Runner,
  rangesOf,
  splitRange,
} from '@tools/core/pool';
import type { SearchedFile } from '../print/printer.ts';
import type { Settings } from '../settings.ts';
import { Search, type SearchTools } from './search.ts';
import { join, NO_MATCHES, type SearchResult } from './search-result.ts';

/** Little enough output to hold back. */
const RANGE_SIZE = 2 * 1024 * 1024;

interface SearchedRange extends FileRange {
  readonly file: SearchedFile;
}

/** Whether a line's fate, and what is printed for it, are independent of the lines around it. */
export function allowsRanges(settings: Settings): boolean {
  const { hasContext, numbersLines, showsOffsets, maxCount, encoding, lineEnd } = settings;
  const showsPlaces = numbersLines || showsOffsets;
  return !hasContext && !showsPlaces && maxCount === Number.POSITIVE_INFINITY && !encoding && lineEnd === '\n';
}

/** Searches a large file in ranges. It does so on one thread too, since where a read ends decides what counts as binary. */
export class RangeSearcher {
  private readonly run: Runner<SearchedRange, SearchResult>;

  constructor(
    private readonly tools: SearchTools,
    private readonly output: Output,
    pool: Pool,
  ) {
    this.run = pool.define({
      name: 'ranges',
      step: (range, emit) => splitRange(range) ?? void emit(this.searchRange(range)),
      merge: join,
    });
  }

  search(input: Input, { start, end }: Extent, file: SearchedFile): SearchResult {
    const { report } = this.tools.settings;
    this.output.requireTurn();
    let total = NO_MATCHES;
    this.run(rangesOf(input.fd, { start, end }, { file, maxSize: RANGE_SIZE }), {
      // The other reports may be settled by the first line.
      expectedMs: report === 'lines' || report === 'count' ? expectedMsFor(end - start) : 0,
      onResult(result) {
        total = join(total, result);
      },
      isDone: () => total.isDone || total.hasNul || start + total.bytesRead >= end,
    });
    if (total.hasNul && !total.isDone)
      total = join(total, new Search(this.tools, true).run(input.slice(start + total.bytesRead)));
    input.seekForNextReader(total.bytesRead);
    return total;
  }

  private searchRange(range: SearchedRange): SearchResult {
    this.tools.printer.startFile(range.file);
    const result = new Search(this.tools).run(linesOfRange(new Input(range.fd, true), range));
    // No later range may be printed as text.
    if (result.hasNul) this.output.requireTurn();
    return result;
  }
}
