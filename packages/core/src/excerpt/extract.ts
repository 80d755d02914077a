/** Finding the first or last so many lines or bytes of an input. */

import { ToolError } from '../io/errors.ts';
import { CHUNK_SIZE, type Extent, type Input, readChunks, type Source } from '../io/input.ts';
import { MAX_LINE } from '../io/lines.ts';

export interface Amount {
  readonly count: number;
  /** What ends a line; undefined to count bytes. */
  readonly delimiter: number | undefined;
}

type Consumer = (bytes: Buffer) => void;

const STEP = 16 * 1024;

/** Hands over the first lines or bytes, and returns what was read beyond them. For bytes that is nothing. */
export function takeFirst(source: Source, { count, delimiter }: Amount, consume: Consumer): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  let beyond = buffer.subarray(0, 0);
  for (let left = count; left > 0; ) {
    const length = source.read(delimiter === undefined ? buffer.subarray(0, Math.min(left, CHUNK_SIZE)) : buffer);
    if (length === 0) break;
    const { found, end } =
      delimiter === undefined ? { found: length, end: length } : countLines(buffer, length, delimiter, left);
    consume(buffer.subarray(0, end));
    beyond = buffer.subarray(end, length);
    left -= found;
  }
  return beyond;
}

/** Reads to the end and returns the last lines or bytes. All before them is handed over as soon as that is certain. */
export function keepLast(source: Source, amount: Amount, consume: Consumer): Buffer[] {
  const { count, delimiter } = amount;
  const held: Array<{ bytes: Buffer; units: number }> = [];
  let [heldUnits, openLine] = [0, 0];
  for (const chunk of readChunks(source)) {
    const units = delimiter === undefined ? chunk.length : countLines(chunk, chunk.length, delimiter, count + 1).found;
    openLine = units === 0 ? openLine + chunk.length : 0;
    if (openLine > MAX_LINE.bytes) throw new ToolError(MAX_LINE.message);
    held.push({ bytes: Buffer.from(chunk), units });
    heldUnits += units;
    for (let oldest = held[0]; oldest && (count === 0 || heldUnits - oldest.units > count); oldest = held[0]) {
      consume(oldest.bytes);
      heldUnits -= oldest.units;
      held.shift();
    }
  }
  const chunks = held.map(({ bytes }) => bytes);
  let surplus = chunks.reduce((sum, { length }) => sum + length, 0) - lengthOfLast(chunks.toReversed(), amount);
  return chunks.map((chunk) => {
    const cut = Math.min(surplus, chunk.length);
    if (cut > 0) consume(chunk.subarray(0, cut));
    surplus -= cut;
    return chunk.subarray(cut);
  });
}

/** How many bytes of a regular file come before its last lines or bytes. Reads only those, from the end. */
export function lengthBeforeLast(input: Input, { start, end }: Extent, amount: Amount): number {
  function* backwards(): Generator<Buffer> {
    const buffer = Buffer.allocUnsafe(STEP);
    for (let to = end; to > start; to -= STEP) {
      const chunk = buffer.subarray(0, Math.min(STEP, to - start));
      // Should the file have shrunk, nothing stale is left to be taken for a line end.
      yield chunk.fill(0xff, input.read(chunk, to - chunk.length));
    }
  }
  return Math.max(0, end - start - (amount.delimiter === undefined ? amount.count : lengthOfLast(backwards(), amount)));
}

function lengthOfLast(chunksFromEnd: Iterable<Buffer>, { count, delimiter }: Amount): number {
  if (count === 0) return 0;
  if (delimiter !== undefined) return lengthOfLastLines(chunksFromEnd, count, delimiter);
  return Math.min(
    count,
    [...chunksFromEnd].reduce((sum, { length }) => sum + length, 0),
  );
}

function lengthOfLastLines(chunksFromEnd: Iterable<Buffer>, count: number, delimiter: number): number {
  let [length, left] = [0, count];
  for (const chunk of chunksFromEnd) {
    // The input's very last byte belongs to its last line, whether or not it ends it.
    for (let index = chunk.length - (length === 0 ? 2 : 1); index >= 0; index--) {
      if (chunk[index] === delimiter && --left === 0) return length + chunk.length - index - 1;
    }
    length += chunk.length;
  }
  return length;
}

/** Counts up to `max` line ends. `end` is just past the last of that many, or else the end of the bytes. */
function countLines(bytes: Buffer, length: number, delimiter: number, max: number): { found: number; end: number } {
  const mark = String.fromCharCode(delimiter);
  let found = 0;
  // Searching a string costs a fraction of searching a Buffer, and short strings are cheap to make.
  for (let start = 0; start < length; start += STEP) {
    const text = bytes.toString('latin1', start, Math.min(length, start + STEP));
    for (let index = text.indexOf(mark); index >= 0; index = text.indexOf(mark, index + 1)) {
      if (++found === max) return { found, end: start + index + 1 };
    }
  }
  return { found, end: length };
}
