/**
 * The job that reads a large file in ranges. A range has the whole lines that start within it. No character, word, tab
 * stop or match reaches across a newline, so the file can be cut anywhere and the values of its ranges still join exactly.
 */
import { type ByteRange, Input, type Source } from '../io/input.ts';
import { NEWLINE } from '../io/lines.ts';
import type { Pool } from './pool.ts';

/** From this size a file is not left to one thread. */
const MIN_SIZE = 32 * 1024 * 1024;
/** About what one thread reads and makes one pass over. */
export const BYTES_PER_MS: number = 5 * 1024 * 1024;
/** A larger range is cut in stages, so that memory does not grow with the file. */
const MAX_PIECES = 1024;
/** Lines are mostly short, so the search for the end of one starts with a small read. */
const FIRST_PROBE = 4096;

interface Range<Details> extends ByteRange {
  /** The main thread has the file open. Descriptors are the process's, so any thread can read it. */
  readonly fd: number;
  /** Whether a line is known to start at `start`. */
  readonly isFirst: boolean;
  /** The end of the last range. */
  readonly fileEnd: number;
  readonly details: Details;
}

interface RangeJob<Details, Value> {
  /** In bytes. */
  readonly rangeSize: number;
  /** How many passes `run` is likely to make over a file's bytes, which tells how soon to start workers. 0 if it may stop early. */
  readonly passes: number;
  run(lines: Source, details: Details): { readonly value: Value; readonly stop?: boolean };
  /** Adds a range's value to that of the ranges before it. It is called at commit. */
  join(total: Value, next: Value): Value;
}

/**
 * Reads an input: whole from `source`, or in ranges if it proves to be a large file. Only then is there an `byteRange`, and
 * the input's offset is left at its start. `details` is plain data about the file, which each range gets.
 */
export type RangeReader<Details, Value> = (
  input: Input,
  source: Source,
  details: Details,
) => { total: Value; byteRange: ByteRange | undefined };

export function defineRangeJob<Details, Value>(pool: Pool, job: RangeJob<Details, Value>): RangeReader<Details, Value> {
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
  return (input, source, details) => {
    let byteRange: ByteRange | undefined;
    let reads = 0;
    // Most files do not fill the first read, and that spares them a `stat`. For a large file this source is empty, so the
    // first `job.run` gives the total that the ranges are joined to.
    const read = (buffer: Uint8Array): number => {
      const length = source.read(buffer);
      const rest = ++reads === 1 && length === buffer.length ? input.unreadRange(MIN_SIZE) : undefined;
      if (!rest) return length;
      byteRange = { start: input.isInherited ? rest.start - length : 0, end: rest.end };
      input.seekForNextReader(-length);
      return 0;
    };
    let total = job.run({ read }, details).value;
    if (!byteRange) return { total, byteRange };
    run(split({ ...byteRange, fd: input.fd, isFirst: true, fileEnd: byteRange.end, details }, job.rangeSize), {
      expectedMs: (job.passes * (byteRange.end - byteRange.start)) / BYTES_PER_MS,
      commit(value) {
        total = job.join(total, value);
      },
    });
    return { total, byteRange };
  };
}

/** The whole lines that start within a range of a file. `position` is the offset that reading has come to. */
export function linesOfRange(
  input: Pick<Input, 'slice'>,
  { start, end, isFirst }: ByteRange & { readonly isFirst: boolean },
): Source & { position: number } {
  const lastLine = throughNewline(input.slice(end - 1));
  let body: Source | undefined;
  return {
    position: 0,
    read(buffer) {
      if (!body) {
        const from = isFirst ? start : pastNewline(input.slice(start - 1, end - 1), start - 1, buffer);
        if (from === undefined) return 0;
        this.position = from;
        body = input.slice(from, end - 1);
      }
      const length = body.read(buffer) || lastLine.read(buffer);
      this.position += length;
      return length;
    },
  };
}

function split<Details>(range: Range<Details>, rangeSize: number): Range<Details>[] {
  const { start, end, isFirst } = range;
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
