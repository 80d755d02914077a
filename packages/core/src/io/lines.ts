import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from './errors.ts';
import type { Source } from './input.ts';
import { LineBuffer } from './line-buffer.ts';

export const NEWLINE = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export type LineEnd = '\n' | '\0';

/**
 * The line terminator to split on. `any` accepts LF, CRLF and CR in any mix, as editors and spreadsheets write them.
 */
export type LineEnds = LineEnd | 'any';

/** The maximum length of a line in bytes, and the error message for a line that is longer. */
interface LineLimit {
  readonly bytes: number;
  readonly message: string;
}

/** The default limit on line length. Lines are converted to strings, and V8 limits a string to just under 512 MiB. */
export const MAX_LINE: LineLimit = {
  bytes: 256 * 1024 * 1024,
  message: 'a line is longer than the limit of 256 MiB',
};
/** The limit on line length in a list of paths. No real path is this long, so the wrong kind of input fails early. */
export const MAX_PATH: LineLimit = {
  bytes: 64 * 1024,
  message: 'not a list of paths: an entry is longer than 64 KiB',
};

/**
 * The maximum size of one read, in bytes. A string of this size still fits in V8's young generation, where garbage
 * collection is cheap. It is also how much GNU grep reads at first to decide whether a file is binary.
 */
export const BLOCK_SIZE = 96 * 1024;

/**
 * Yields the bytes of a source in blocks of whole lines, each as soon as it has been read. Only the last block may lack
 * a final line terminator. Throws a `ToolError` if a line exceeds `limit`.
 *
 * All blocks share one buffer, so copy a block to keep it beyond the next iteration.
 */
export function* readLineBlocks(
  source: Source,
  lineEnd: LineEnds,
  limit: LineLimit = MAX_LINE,
  buffer: LineBuffer = new LineBuffer(),
): Generator<Buffer> {
  const maxSize = limit.bytes + 1;
  let size = Math.min(2 * BLOCK_SIZE, maxSize);
  // The number of bytes at the start of the buffer that belong to an unfinished line.
  let buffered = 0;
  for (;;) {
    if (buffered === maxSize) throw new ToolError(limit.message);
    if (buffered === size) size = Math.min(buffered * 4, maxSize);
    buffer.reserve(size, buffered);
    const { bytes } = buffer;
    const length = source.read(bytes.subarray(buffered, Math.min(buffered + BLOCK_SIZE, size)));
    if (length === 0) break;
    buffer.received(length);
    const filled = buffered + length;
    const end = endOfLastLine(bytes, buffered, filled, lineEnd);
    if (end > 0) yield bytes.subarray(0, end);
    if (end > 0 && end < filled) bytes.copyWithin(0, end, filled);
    buffered = filled - end;
  }
  if (buffered > 0) yield buffer.bytes.subarray(0, buffered);
}

/**
 * Returns the offset just after the last line terminator before `to`, or 0 if there is none. The bytes before `from`
 * were searched by an earlier call.
 */
function endOfLastLine(bytes: Buffer, from: number, to: number, lineEnd: LineEnds): number {
  if (lineEnd !== 'any') return offsetAfterLast(lineEnd.charCodeAt(0), bytes, from, to);
  // Ignore a CR in the last byte until the next byte has been read, so that CRLF is never split across two blocks.
  return Math.max(
    offsetAfterLast(NEWLINE, bytes, from, to),
    offsetAfterLast(CARRIAGE_RETURN, bytes, Math.max(0, from - 1), to - 1),
  );
}

function offsetAfterLast(byte: number, bytes: Buffer, from: number, to: number): number {
  if (to > from && bytes[to - 1] === byte) return to;
  const index = bytes.subarray(from, to).lastIndexOf(byte);
  return index < 0 ? 0 : from + index + 1;
}

/** Yields the lines of a source without their terminators, as one array of strings for each block that is read. */
export function* readLineBatches(source: Source, lineEnd: LineEnds, limit = MAX_LINE): Generator<ByteString[]> {
  for (const block of readLineBlocks(source, lineEnd, limit)) {
    const lines = block.toString('latin1').split(lineEnd === 'any' ? /\r\n?|\n/ : lineEnd);
    yield lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }
}
