import type { Extent, Input, Source } from '../io/input.ts';
import { NEWLINE } from '../io/lines.ts';

/** A larger range is cut in stages, so that memory does not grow with the file. */
const MAX_PIECES = 1024;
/** Lines are mostly short, so the search for the end of one starts with a small read. */
const FIRST_PROBE = 4096;

export interface Range extends Extent {
  /** Whether a line is known to start at `start`. */
  readonly isFirst: boolean;
}

/** A range of a file that the main thread has open. Descriptors are the process's, so any thread can read it. */
export interface FileRange extends Range {
  readonly fd: number;
  /** A larger one is split before it is read. */
  readonly maxSize: number;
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

/** A large file's first ranges, each with the `details` that its job needs. */
export function rangesOf<Details extends Pick<FileRange, 'maxSize'>>(
  fd: number,
  { start, end }: Extent,
  details: Details,
): Array<FileRange & Details> {
  const whole = { ...details, fd, start, end, isFirst: true };
  return splitRange(whole) ?? [whole];
}

/** Undefined for a range that is small enough to read. */
export function splitRange<Part extends FileRange>(range: Part): Part[] | undefined {
  const { start, end, isFirst, maxSize } = range;
  if (end - start <= maxSize) return undefined;
  const size = Math.ceil((end - start) / MAX_PIECES / maxSize) * maxSize;
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, index) => ({
    ...range,
    start: start + index * size,
    end: Math.min(start + (index + 1) * size, end),
    isFirst: isFirst && index === 0,
  }));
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
