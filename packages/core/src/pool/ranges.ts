/**
 * The job that reads a large file in ranges. A range has the whole lines that start within it. No character, word, tab
 * stop or match reaches across a newline, so the file can be cut anywhere and the values of its ranges still join exactly.
 */
import { type Extent, Input, type Source } from '../io/input.ts';
import { NEWLINE } from '../io/lines.ts';
import type { Result, RunOptions } from './job.ts';
import type { Pool } from './pool.ts';

/** A larger range is cut in stages, so that memory does not grow with the file. */
const MAX_PIECES = 1024;
/** Lines are mostly short, so the search for the end of one starts with a small read. */
const FIRST_PROBE = 4096;

interface Range<Details> extends Extent {
  /** The main thread has the file open. Descriptors are the process's, so any thread can read it. */
  readonly fd: number;
  /** Whether a line is known to start at `start`. */
  readonly isFirst: boolean;
  /** The end of the last range. */
  readonly fileEnd: number;
  readonly details: Details;
}

export interface RangeJob<Details, Value> {
  /** In bytes. */
  readonly rangeSize: number;
  run(lines: Source, details: Details): Omit<Result<never, Value>, 'tasks'>;
}

/** `details` is plain data about the file, which each range gets. */
export type RangeRunner<Details, Value> = (
  input: Input,
  extent: Extent,
  details: Details,
  options: RunOptions<Value>,
) => void;

export function defineRangeJob<Details, Value>(pool: Pool, job: RangeJob<Details, Value>): RangeRunner<Details, Value> {
  const run = pool.define<Range<Details>, Value>({
    name: 'ranges',
    run(range) {
      if (range.end - range.start > job.rangeSize) return { tasks: split(range, job.rangeSize) };
      const lines = linesOfRange(new Input(range.fd, true), range);
      const { value, stop } = job.run(lines, range.details);
      // A long last line takes in the ranges after it.
      return { value, stop: stop || lines.position >= range.fileEnd };
    },
  });
  return ({ fd }, { start, end }, details, options) =>
    run(split({ fd, start, end, isFirst: true, fileEnd: end, details }, job.rangeSize), options);
}

/** The whole lines that start within a range of a file. `position` is the offset that reading has come to. */
export function linesOfRange(
  input: Pick<Input, 'slice'>,
  { start, end, isFirst }: Pick<Range<unknown>, 'start' | 'end' | 'isFirst'>,
): Source & { position: number } {
  let lines: Source | undefined;
  return {
    position: 0,
    read(buffer) {
      if (!lines) {
        const from = isFirst ? start : pastNewline(input.slice(start - 1, end - 1), start - 1, buffer);
        if (from === undefined) return 0;
        this.position = from;
        lines = concatenate(input.slice(from, end - 1), throughNewline(input.slice(end - 1)));
      }
      const length = lines.read(buffer);
      this.position += length;
      return length;
    },
  };
}

function split<Details>(range: Range<Details>, rangeSize: number): Range<Details>[] {
  const { start, end, isFirst } = range;
  if (end - start <= rangeSize) return [range];
  const size = Math.ceil((end - start) / MAX_PIECES / rangeSize) * rangeSize;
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
