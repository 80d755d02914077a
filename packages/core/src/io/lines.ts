import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from './errors.ts';
import type { Source } from './input.ts';
import { allocatePadded, Slice } from './slice.ts';

export const NEWLINE = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export type LineEnd = '\n' | '\0';

/** `any` is LF, CRLF or CR, in any mix: how editors and spreadsheets end lines. */
export type LineEnds = LineEnd | 'any';

/** The most bytes in a line, and what to say about a longer one. */
export interface LineLimit {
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
const BLOCK_SIZE = 96 * 1024;

/**
 * A source in blocks of whole lines, each handed over as soon as it has arrived. Only the last block may lack its
 * line end. The buffer is reused: copy what must outlive the next step.
 */
export function* readLineBlocks(source: Source, lineEnd: LineEnds, limit = MAX_LINE): Generator<Buffer> {
  const maxBufferSize = limit.bytes + 1;
  let buffer = allocatePadded(Math.min(2 * BLOCK_SIZE, maxBufferSize));
  let held = 0;
  for (;;) {
    if (held === maxBufferSize) throw new ToolError(limit.message);
    if (held === buffer.length) buffer = grow(buffer, Math.min(held * 4, maxBufferSize));
    const length = source.read(buffer.subarray(held, held + BLOCK_SIZE));
    if (length === 0) break;
    const filled = held + length;
    const end = endOfLastLine(buffer.subarray(0, filled), held, lineEnd);
    if (end === 0) {
      held = filled;
    } else {
      yield buffer.subarray(0, end);
      held = buffer.copy(buffer, 0, end, filled);
    }
  }
  if (held > 0) yield buffer.subarray(0, held);
}

/** Just past the last line end, of which there is none before `from`; 0 if there is none at all. */
function endOfLastLine(bytes: Buffer, from: number, lineEnd: LineEnds): number {
  const pastLast = (byte: number, start: number, end: number): number => {
    const index = bytes.subarray(start, end).lastIndexOf(byte);
    return index < 0 ? 0 : start + index + 1;
  };
  if (lineEnd !== 'any') return pastLast(lineEnd.charCodeAt(0), from, bytes.length);
  // A CR counts only once the next byte has come, so that CRLF is never cut in two.
  const pastReturn = pastLast(CARRIAGE_RETURN, Math.max(0, from - 1), bytes.length - 1);
  return Math.max(pastLast(NEWLINE, from, bytes.length), pastReturn);
}

/** A source's lines as strings without their ends, in the batches that they arrive in. */
export function* readLineBatches(source: Source, lineEnd: LineEnds, limit = MAX_LINE): Generator<ByteString[]> {
  for (const block of readLineBlocks(source, lineEnd, limit)) {
    const lines = block.toString('latin1').split(lineEnd === 'any' ? /\r\n?|\n/ : lineEnd);
    yield lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }
}

/** Steps through a source's lines without allocating anything for each. */
export class LineReader {
  /** The current line, without its end. */
  readonly line: Slice = new Slice();
  /** The block that the line is in, as a string: searching that costs a fraction of searching a Buffer. */
  text: ByteString = '';
  private readonly blocks: Iterator<Buffer>;

  constructor(
    source: Source,
    private readonly lineEnd: LineEnd,
    /** The time to flush output, since the read may block, and to detach slices that are still needed. */
    private readonly beforeRead: () => void,
  ) {
    this.blocks = readLineBlocks(source, lineEnd);
  }

  /** False at the end. */
  next(): boolean {
    const { line } = this;
    line.start = line.end + 1;
    if (line.start >= this.text.length && !this.readBlock()) return false;
    const found = this.text.indexOf(this.lineEnd, line.start);
    line.end = found < 0 ? this.text.length : found;
    return true;
  }

  private readBlock(): boolean {
    this.beforeRead();
    const block = this.blocks.next();
    if (block.done) return false;
    this.line.setBuffer(block.value);
    this.text = block.value.toString('latin1');
    return true;
  }
}

function grow(buffer: Buffer, size: number): Buffer {
  const larger = allocatePadded(size);
  buffer.copy(larger);
  return larger;
}
