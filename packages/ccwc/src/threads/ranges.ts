import { addCounts, type RangeCounts } from '@tools/core/count';
import { type Extent, type Input, NEWLINE, type Source } from '@tools/core/io';

/** A millisecond or two of work, so that threads finish together. */
const RANGE_SIZE = 8 * 1024 * 1024;
/** Lines are mostly short, so the search for the end of one starts with a small read. */
const FIRST_PROBE = 4096;

export interface Range extends Extent {
  /** Whether a line is known to start at `start`. */
  readonly isFirst: boolean;
}

/**
 * The whole lines that start within a range of a file. No character, word or tab stop reaches across a newline, so
 * the file can be cut anywhere and the results of its ranges still join exactly.
 */
export function linesOfRange(input: Pick<Input, 'slice'>, { start, end, isFirst }: Range): Source {
  let lines: Source | undefined;
  return {
    read(buffer) {
      if (!lines) {
        const from = isFirst ? start : pastNewline(input.slice(start - 1, end - 1), start - 1, buffer);
        if (from === undefined) return 0;
        lines = concatenate(input.slice(from, end - 1), throughNewline(input.slice(end - 1)));
      }
      return lines.read(buffer);
    },
  };
}

/** The counts of two neighbouring ranges. */
export function mergeCounts(a: RangeCounts, b: RangeCounts): RangeCounts {
  if (a.bytes === 0 || b.bytes === 0) return a.bytes === 0 ? b : a;
  const sum = addCounts(a, b);
  if (a.endsInParagraph && b.startsInParagraph) sum.paragraphs--;
  return { ...sum, startsInParagraph: a.startsInParagraph, endsInParagraph: b.endsInParagraph };
}

function pastNewline(source: Source, position: number, buffer: Uint8Array): number | undefined {
  const line = throughNewline(source);
  let end = position;
  for (let length = line.read(buffer); length > 0; length = line.read(buffer)) {
    end += length;
    if (buffer[length - 1] === NEWLINE) return end;
  }
  return undefined;
}

function throughNewline(source: Source): Source {
  let size = FIRST_PROBE;
  return {
    read(buffer) {
      const length = size === 0 ? 0 : source.read(buffer.subarray(0, size));
      const newline = buffer.subarray(0, length).indexOf(NEWLINE);
      size = newline < 0 && length > 0 ? buffer.length : 0;
      return newline < 0 ? length : newline + 1;
    },
  };
}

function concatenate(first: Source, second: Source): Source {
  let current = first;
  return {
    read(buffer) {
      const length = current.read(buffer);
      if (length > 0 || current === second) return length;
      current = second;
      return second.read(buffer);
    },
  };
}

export function cutIntoRanges({ start, end }: Extent): Range[] {
  return Array.from({ length: Math.ceil((end - start) / RANGE_SIZE) }, (_, index) => ({
    start: start + index * RANGE_SIZE,
    end: Math.min(start + (index + 1) * RANGE_SIZE, end),
    isFirst: index === 0,
  }));
}
