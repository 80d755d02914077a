import type { ByteString } from './bytes.ts';
import { Failure } from './errors.ts';
import type { Source } from './input.ts';

export const NEWLINE = 0x0a;
export const NUL = 0;

const BLOCK_SIZE = 64 * 1024;
/** Lines become strings, and V8's end just short of 512 MiB. */
export const LONGEST_LINE = 256 * 1024 * 1024;

export interface LineFormat {
  delimiter: number;
  /** The most bytes in a line, and what to say about a longer one. */
  limit?: { bytes: number; refusal: string };
}

const DEFAULT_LIMIT = { bytes: LONGEST_LINE, refusal: 'a line is longer than the limit of 256 MiB' };

/**
 * A source in blocks of whole lines, each handed over as soon as it has arrived. Only the last block may lack its
 * final delimiter. The buffer is reused: copy what must outlive the next step.
 */
export function* readLineBlocks(source: Source, { delimiter, limit = DEFAULT_LIMIT }: LineFormat): Generator<Buffer> {
  const largestBuffer = limit.bytes + 1;
  let buffer = Buffer.allocUnsafe(Math.min(BLOCK_SIZE, largestBuffer));
  let held = 0;
  for (;;) {
    if (held === largestBuffer) throw new Failure(limit.refusal);
    if (held === buffer.length) buffer = grow(buffer, Math.min(held * 4, largestBuffer));
    const length = source.read(buffer.subarray(held, held + BLOCK_SIZE));
    if (length === 0) break;
    const filled = held + length;
    const last = buffer.subarray(held, filled).lastIndexOf(delimiter);
    if (last < 0) {
      held = filled;
    } else {
      const end = held + last + 1;
      yield buffer.subarray(0, end);
      held = buffer.copy(buffer, 0, end, filled);
    }
  }
  if (held > 0) yield buffer.subarray(0, held);
}

/** A source's lines without their delimiters, in batches: stepping a generator for each line is slow. */
export function* readLineBatches(source: Source, format: LineFormat): Generator<ByteString[]> {
  for (const block of readLineBlocks(source, format)) {
    const end = block.at(-1) === format.delimiter ? block.length - 1 : block.length;
    yield block.toString('latin1', 0, end).split(String.fromCharCode(format.delimiter));
  }
}

/** A list of paths. A line that no path could fill shows at once that the input is something else. */
export function readPathBatches(source: Source, delimiter: number): Generator<ByteString[]> {
  const limit = { bytes: 64 * 1024, refusal: 'not a list of paths: an entry is longer than 64 KiB' };
  return readLineBatches(source, { delimiter, limit });
}

function grow(buffer: Buffer, size: number): Buffer<ArrayBuffer> {
  const larger = Buffer.allocUnsafe(size);
  buffer.copy(larger);
  return larger;
}
