/** Finding the first or last so many lines or bytes of an input. */

import { ToolError } from '../io/errors.ts';
import { type ByteRange, CHUNK_SIZE, type Input, readChunks, type Source } from '../io/input.ts';
import { MAX_LINE } from '../io/lines.ts';
import { ByteCounter } from '../scan/byte-counter.ts';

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
  const lineEnds = counterOf(delimiter);
  let beyond = buffer.subarray(0, 0);
  for (let left = count; left > 0; ) {
    const chunk = buffer.subarray(0, source.read(lineEnds ? buffer : buffer.subarray(0, Math.min(left, CHUNK_SIZE))));
    if (chunk.length === 0) break;
    const { found, end } = lineEnds ? lineEnds.countUpTo(chunk, left) : { found: chunk.length, end: chunk.length };
    consume(chunk.subarray(0, end));
    beyond = chunk.subarray(end);
    left -= found;
  }
  return beyond;
}

/** Reads to the end and returns the last lines or bytes. All before them is handed over as soon as that is certain. */
export function keepLast(source: Source, amount: Amount, consume: Consumer): Buffer[] {
  const { count, delimiter } = amount;
  const held: Array<{ bytes: Buffer; units: number }> = [];
  const lineEnds = counterOf(delimiter);
  let [heldUnits, openLine] = [0, 0];
  // Most chunks are full, and fresh memory for each costs more than counting its lines does.
  let spare: Buffer | undefined;
  for (const chunk of readChunks(source)) {
    const units = lineEnds ? lineEnds.countUpTo(chunk, count + 1).found : chunk.length;
    openLine = units === 0 ? openLine + chunk.length : 0;
    if (openLine > MAX_LINE.bytes) throw new ToolError(MAX_LINE.message);
    const bytes = spare?.length === chunk.length ? spare : Buffer.allocUnsafe(chunk.length);
    bytes.set(chunk);
    held.push({ bytes, units });
    spare = undefined;
    heldUnits += units;
    for (let oldest = held[0]; oldest && (count === 0 || heldUnits - oldest.units > count); oldest = held[0]) {
      consume(oldest.bytes);
      heldUnits -= oldest.units;
      spare = oldest.bytes;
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
export function lengthBeforeLast(input: Input, { start, end }: ByteRange, amount: Amount): number {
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
  const lineEnds = new ByteCounter(delimiter);
  let [length, left] = [0, count];
  for (const chunk of chunksFromEnd) {
    // The input's very last byte belongs to its last line, whether or not it ends it.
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
