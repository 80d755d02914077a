import type { Input, Source } from '@tools/core/io';
import { defineRangeJob, type Pool } from '@tools/core/pool';
import type { SearchedFile } from '../print/printer.ts';
import type { Settings } from '../settings.ts';
import { Search, type SearchTools } from './search.ts';
import { join, type SearchResult } from './search-result.ts';

/** Little enough output to hold back. */
const RANGE_SIZE = 2 * 1024 * 1024;

export type RangeSearch = (input: Input, source: Source, file: SearchedFile) => SearchResult;

/** Whether a line's fate, and what is printed for it, are independent of the lines around it. */
export function allowsRanges(settings: Settings): boolean {
  const { hasContext, numbersLines, showsOffsets, maxCount, encoding, lineEnd } = settings;
  const showsPlaces = numbersLines || showsOffsets;
  return !hasContext && !showsPlaces && maxCount === Number.POSITIVE_INFINITY && !encoding && lineEnd === '\n';
}

/** Searches a large file in ranges. It does so on one thread too, since where a read ends decides what counts as binary. */
export function defineRangeSearch(tools: SearchTools, pool: Pool): RangeSearch {
  const { report } = tools.settings;
  const searchRanges = defineRangeJob<SearchedFile, SearchResult>(pool, {
    rangeSize: RANGE_SIZE,
    // The other reports may be settled by the first line.
    passes: report === 'lines' || report === 'count' ? 1 : 0,
    join,
    run(lines, file) {
      tools.printer.startFile(file);
      const value = new Search(tools).run(lines);
      // After a NUL, no later range may be printed as text.
      return { value, stop: value.isDone || value.hasNul };
    },
  });
  return (input, source, file) => {
    const { total, byteRange } = searchRanges(input, source, file);
    if (!byteRange) return total;
    const hasRest = total.hasNul && !total.isDone;
    const result = hasRest
      ? join(total, new Search(tools, true).run(input.slice(byteRange.start + total.bytesRead)))
      : total;
    input.seekForNextReader(result.bytesRead);
    return result;
  };
}
