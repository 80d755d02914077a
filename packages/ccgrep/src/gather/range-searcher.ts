/** Searches a large file as separate byte ranges, so that several threads can work on one file. */

import type { Input, Source } from '@tools/core/io';
import { defineRangeJob, type Pool } from '@tools/core/pool';
import type { SearchedFile } from '../print/printer.ts';
import type { Settings } from '../settings.ts';
import { Search, type SearchComponents } from './search.ts';
import { join, type SearchResult } from './search-result.ts';

/** Bytes in each range of a large file. It is small because a range's output is buffered until earlier ranges print. */
const RANGE_SIZE = 2 * 1024 * 1024;

export type RangeSearch = (input: Input, source: Source, file: SearchedFile) => SearchResult;

/**
 * Returns whether a file can be split into ranges that are searched independently. Flags such as -n, -b, -m and -C rule
 * that out, because their output for one line depends on the other lines.
 */
export function allowsRanges(settings: Settings): boolean {
  const { hasContext, numbersLines, showsOffsets, maxCount, encoding, lineEnd } = settings;
  const showsPositions = numbersLines || showsOffsets;
  return !hasContext && !showsPositions && maxCount === Number.POSITIVE_INFINITY && !encoding && lineEnd === '\n';
}

/**
 * Returns a function that searches an input, splitting it into byte ranges if it is a large file.
 *
 * A large file is split even if there is only one thread, so that the output is the same for any number of threads.
 * Splitting changes where each read ends, and that decides how many lines are printed before a NUL byte is noticed.
 */
export function defineRangeSearch(components: SearchComponents, pool: Pool): RangeSearch {
  const { report } = components.settings;
  const searchRanges = defineRangeJob<SearchedFile, SearchResult>(pool, {
    rangeSize: RANGE_SIZE,
    // `passes` lets the pool estimate the running time, and so decide when to start workers. It is 0 for -l, -L and -q,
    // which may stop at the first selected line.
    passes: report === 'lines' || report === 'count' ? 1 : 0,
    join,
    run(lines, file) {
      components.printer.startFile(file);
      const value = new Search(components).run(lines);
      // A NUL makes the rest of the file binary, so stop before later ranges print their lines as text.
      return { value, stop: value.isDone || value.hasNul };
    },
  });
  return (input, source, file) => {
    const { total, byteRange } = searchRanges(input, source, file);
    if (!byteRange) return total;
    const hasRest = total.hasNul && !total.isDone;
    const result = hasRest
      ? join(total, new Search(components, true).run(input.slice(byteRange.start + total.bytesRead)))
      : total;
    input.seekForNextReader(result.bytesRead);
    return result;
  };
}
