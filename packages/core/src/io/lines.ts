import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from './errors.ts';
import type { Source } from './input.ts';
import { LineBuffer } from './line-buffer.ts';

export const NEWLINE = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export type LineEnd = '\n' | '\0';

/** `any` is LF, CRLF or CR, in any mix: how editors and spreadsheets end lines. */
export type LineEnds = LineEnd | 'any';

/** The most bytes in a line, and what to say about a longer one. */
interface LineLimit {
  readonly bytes: number;
  readonly message: string;
}

/** Lines become strings, and V8's end just short of 512 MiB. */
export const MAX_LINE: LineLimit = {
  bytes: 256 * 1024 * 1024,
  message: 'a line is longer than the limit of 256 MiB',
};
/** A line that no path could fill shows at once that the input is something else. */
export const MAX_PATH: LineLimit = {
  bytes: 64 * 1024,
  message: 'not a list of paths: an entry is longer than 64 KiB',
};

/** Small enough for V8's young generation as a string, and as much as GNU grep looks at to call a file binary. */
export const BLOCK_SIZE = 96 * 1024;

/**
 * A source in blocks of whole lines, each handed over as soon as it has arrived. Only the last block may lack its
 * line end. The buffer is reused: copy what must outlive the next step.
 */
export function* readLineBlocks(
  source: Source,
  lineEnd: LineEnds,
  limit: LineLimit = MAX_LINE,
  buffer: LineBuffer = new LineBuffer(),
): Generator<Buffer> {
  const maxSize = limit.bytes + 1;
  let size = Math.min(2 * BLOCK_SIZE, maxSize);
  let held = 0;
  for (;;) {
    if (held === maxSize) throw new ToolError(limit.message);
    if (held === size) size = Math.min(held * 4, maxSize);
    buffer.reserve(size, held);
    const { bytes } = buffer;
    const length = source.read(bytes.subarray(held, Math.min(held + BLOCK_SIZE, size)));
    if (length === 0) break;
    buffer.received(length);
    const filled = held + length;
    const end = endOfLastLine(bytes, held, filled, lineEnd);
    if (end > 0) yield bytes.subarray(0, end);
    if (end > 0 && end < filled) bytes.copyWithin(0, end, filled);
    held = filled - end;
  }
  if (held > 0) yield buffer.bytes.subarray(0, held);
}

/** Just past the last line end, of which there is none before `from`; 0 if there is none at all. */
function endOfLastLine(bytes: Buffer, from: number, to: number, lineEnd: LineEnds): number {
  if (lineEnd !== 'any') return pastLast(lineEnd.charCodeAt(0), bytes, from, to);
  // A CR counts only once the next byte has come, so that CRLF is never cut in two.
  return Math.max(pastLast(NEWLINE, bytes, from, to), pastLast(CARRIAGE_RETURN, bytes, Math.max(0, from - 1), to - 1));
}

function pastLast(byte: number, bytes: Buffer, from: number, to: number): number {
  if (to > from && bytes[to - 1] === byte) return to;
  const index = bytes.subarray(from, to).lastIndexOf(byte);
  return index < 0 ? 0 : from + index + 1;
}

/** A source's lines as strings without their ends, in the batches that they arrive in. */
export function* readLineBatches(source: Source, lineEnd: LineEnds, limit = MAX_LINE): Generator<ByteString[]> {
  for (const block of readLineBlocks(source, lineEnd, limit)) {
    const lines = block.toString('latin1').split(lineEnd === 'any' ? /\r\n?|\n/ : lineEnd);
    yield lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }
}
