/**
 * Processes a large file in parallel by splitting it into byte ranges, with one pool task for each range.
 *
 * The ranges are cut at fixed offsets, and each task processes the whole lines that start inside its range. No
 * character, word, tab stop or match spans a newline, so the results of the ranges can be combined exactly.
 *
 * For example, the 10-byte file "ab\ncdef\ng\n" cut at offset 5:
 *
 *   range     bytes in the range   lines processed
 *   0 to 5    "ab\ncd"             "ab\ncdef\n"      Reads past its end to finish the line "cdef".
 *   5 to 10   "ef\ng\n"            "g\n"             Skips "ef\n", because that line started in the first range.
 */
import { type ByteRange, Input, type Source } from '../io/input.ts';
import { NEWLINE } from '../io/lines.ts';
import type { Pool } from './pool.ts';

/** Files of at least this many bytes are split into ranges that several threads can process. */
const MIN_SIZE = 32 * 1024 * 1024;
/** The approximate number of bytes that one thread can read and scan once in a millisecond. */
export const BYTES_PER_MS: number = 5 * 1024 * 1024;
/**
 * The maximum number of pieces that a range is split into at once. A piece that is still too large is split again when
 * its task runs, so that the task list does not grow with the size of the file.
 */
const MAX_PIECES = 1024;
/**
 * The size in bytes of the first read when searching for the end of a line. It is small because most lines are short.
 */
const FIRST_READ_SIZE = 4096;

interface Range<Details> extends ByteRange {
  /** The descriptor of the file, opened by the main thread. Any thread in the process can read from it. */
  readonly fd: number;
  /** True for the first range of the file, where `start` is known to be the start of a line. */
  readonly isFirst: boolean;
  /** The offset at which the last range of the file ends. */
  readonly fileEnd: number;
  readonly details: Details;
}

interface RangeJob<Details, Value> {
  /** The maximum size of the range that one task processes, in bytes. */
  readonly rangeSize: number;
  /**
   * The number of passes that `run` is likely to make over the bytes, or 0 if it may stop early. It is used to estimate
   * the running time, which determines how soon workers start.
   */
  readonly passes: number;
  run(lines: Source, details: Details): { readonly value: Value; readonly stop?: boolean };
  /** Combines the value of the next range with the total so far. It is called on the main thread, in file order. */
  join(total: Value, next: Value): Value;
}

/**
 * Processes one input and returns the job's total for it. `details` is plain data about the file, which is passed to
 * the job with every range.
 *
 * A small file or a pipe is read from `source` on the current thread, and `byteRange` is undefined.
 *
 * A large file is processed in parallel, and `byteRange` is the part of the file that was covered. If the descriptor is
 * inherited, as standard input is, its offset is left at `byteRange.start`.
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
      // If this range's last line ran to the end of the file, no line starts in any later range, so stop the run.
      return { value, stop: stop || lines.position >= range.fileEnd };
    },
  });
  return (input, source, details) => {
    let byteRange: ByteRange | undefined;
    let reads = 0;
    // Start as if the file were small. Only if the first read fills the buffer is the size checked, which saves a
    // `stat` for most files.
    //
    // If the file turns out to be large, `read` sets `byteRange` and pretends that the input is empty. `job.run` then
    // returns an empty total, and the results of the ranges are added to it below.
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

/**
 * Returns a source of the whole lines that start inside a byte range of a file. It reads past `end` to finish the last
 * line. Its `position` is the file offset that reading has reached.
 */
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
        const from = isFirst ? start : offsetAfterNewline(input.slice(start - 1, end - 1), start - 1, buffer);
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

/** Splits a range into at most `MAX_PIECES` ranges. All but the last have a size that is a multiple of `rangeSize`. */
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

/**
 * Returns the file offset just after the first newline in `source`, or undefined if there is no newline. `position` is
 * the file offset at which `source` starts.
 */
function offsetAfterNewline(source: Source, position: number, buffer: Uint8Array): number | undefined {
  const line = throughNewline(source);
  let end = position;
  for (let length = line.read(buffer); length > 0; length = line.read(buffer)) {
    end += length;
    if (buffer[length - 1] === NEWLINE) return end;
  }
  return undefined;
}

/** Wraps a source so that it ends just after its first newline. */
function throughNewline(source: Source): Source {
  let size = FIRST_READ_SIZE;
  return {
    read(buffer) {
      const length = size === 0 ? 0 : source.read(buffer.subarray(0, size));
      const newline = buffer.subarray(0, length).indexOf(NEWLINE);
      size = newline < 0 && length > 0 ? buffer.length : 0;
      return newline < 0 ? length : newline + 1;
    },
  };
}
