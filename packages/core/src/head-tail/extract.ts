/** Finds the first or last N lines or bytes of an input. */

import { ToolError } from '../io/errors.ts';
import { type ByteRange, CHUNK_SIZE, type Input, readChunks, type Source } from '../io/input.ts';
import { MAX_LINE } from '../io/lines.ts';
import { ByteCounter } from '../scan/byte-counter.ts';

/** A number of lines or bytes, as given to `-n` or `-c`. */
export interface Amount {
  readonly count: number;
  /** The byte that ends a line (newline or NUL), or undefined if `count` is a number of bytes. */
  readonly delimiter: number | undefined;
}

type Consumer = (bytes: Buffer) => void;

const BACKWARD_READ_SIZE = 16 * 1024;

/**
 * Passes the first `count` lines or bytes of `source` to `consume`, and returns any bytes that were read beyond them.
 * Only reading lines can overshoot, so the result is empty when counting bytes.
 */
export function takeFirst(source: Source, { count, delimiter }: Amount, consume: Consumer): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  const lineEnds = counterOf(delimiter);
  let unconsumed = buffer.subarray(0, 0);
  for (let left = count; left > 0; ) {
    const chunk = buffer.subarray(0, source.read(lineEnds ? buffer : buffer.subarray(0, Math.min(left, CHUNK_SIZE))));
    if (chunk.length === 0) break;
    const { found, end } = lineEnds ? lineEnds.countUpTo(chunk, left) : { found: chunk.length, end: chunk.length };
    consume(chunk.subarray(0, end));
    unconsumed = chunk.subarray(end);
    left -= found;
  }
  return unconsumed;
}

/**
 * Reads `source` to the end and returns its last `count` lines or bytes, as a list of chunks. Earlier data is passed to
 * `consume` as soon as it is known not to be part of the result.
 */
export function keepLast(source: Source, amount: Amount, consume: Consumer): Buffer[] {
  const { count, delimiter } = amount;
  // `units` is the number of line ends in a chunk, or its length when counting bytes.
  const buffered: Array<{ bytes: Buffer; units: number }> = [];
  const lineEnds = counterOf(delimiter);
  let [bufferedUnits, unfinishedLineBytes] = [0, 0];
  // When a chunk is no longer needed, its buffer is kept here and reused for the next chunk of the same size. Most
  // chunks are the same size, and allocating a buffer takes longer than counting the lines in it.
  let spare: Buffer | undefined;
  for (const chunk of readChunks(source)) {
    const units = lineEnds ? lineEnds.countUpTo(chunk, count + 1).found : chunk.length;
    unfinishedLineBytes = units === 0 ? unfinishedLineBytes + chunk.length : 0;
    if (unfinishedLineBytes > MAX_LINE.bytes) throw new ToolError(MAX_LINE.message);
    const bytes = spare?.length === chunk.length ? spare : Buffer.allocUnsafe(chunk.length);
    bytes.set(chunk);
    buffered.push({ bytes, units });
    spare = undefined;
    bufferedUnits += units;
    for (
      let oldest = buffered[0];
      oldest && (count === 0 || bufferedUnits - oldest.units > count);
      oldest = buffered[0]
    ) {
      consume(oldest.bytes);
      bufferedUnits -= oldest.units;
      spare = oldest.bytes;
      buffered.shift();
    }
  }
  const chunks = buffered.map(({ bytes }) => bytes);
  let surplus = chunks.reduce((sum, { length }) => sum + length, 0) - lengthOfLast(chunks.toReversed(), amount);
  return chunks.map((chunk) => {
    const cut = Math.min(surplus, chunk.length);
    if (cut > 0) consume(chunk.subarray(0, cut));
    surplus -= cut;
    return chunk.subarray(cut);
  });
}

/**
 * Returns the offset, from `start`, at which the last `amount.count` lines or bytes of a regular file begin. The file
 * is read backwards from `end`, only as far as those lines reach.
 */
export function lengthBeforeLast(input: Input, { start, end }: ByteRange, amount: Amount): number {
  function* backwards(): Generator<Buffer> {
    const buffer = Buffer.allocUnsafe(BACKWARD_READ_SIZE);
    for (let to = end; to > start; to -= BACKWARD_READ_SIZE) {
      const chunk = buffer.subarray(0, Math.min(BACKWARD_READ_SIZE, to - start));
      // The read is short if the file has shrunk. Fill the rest of the buffer with 0xff so that old data in it is not
      // mistaken for line ends.
      yield chunk.fill(0xff, input.read(chunk, to - chunk.length));
    }
  }
  return Math.max(0, end - start - (amount.delimiter === undefined ? amount.count : lengthOfLast(backwards(), amount)));
}

/** Returns the length in bytes of the last `count` lines or bytes, given the input's chunks in reverse order. */
function lengthOfLast(chunksFromEnd: Iterable<Buffer>, { count, delimiter }: Amount): number {
  if (count === 0) return 0;
  if (delimiter !== undefined) return lengthOfLastLines(chunksFromEnd, count, delimiter);
  return Math.min(
    count,
    [...chunksFromEnd].reduce((sum, { length }) => sum + length, 0),
  );
}

function lengthOfLastLines(chunksFromEnd: Iterable<Buffer>, count: number, delimiter: number): number {
  const lineEnds = new ByteCounter(delimiter);
  let [length, left] = [0, count];
  for (const chunk of chunksFromEnd) {
    // Skip the input's final byte: it belongs to the last line whether or not it is a line end.
    const searched = length === 0 ? chunk.subarray(0, -1) : chunk;
    const { found } = lineEnds.countUpTo(searched, Number.POSITIVE_INFINITY);
    length += chunk.length;
    if (found >= left) return length - lineEnds.countUpTo(searched, found - left + 1).end;
    left -= found;
  }
  return length;
}

function counterOf(delimiter: number | undefined): ByteCounter | undefined {
  return delimiter === undefined ? undefined : new ByteCounter(delimiter);
}
