import type { ByteString } from '@tools/core/bytes';
import type { LineEnd } from '@tools/core/io';
import type { ScanKernel } from '@tools/core/scan';

/**
 * Lines are converted from bytes to strings one at a time, until a block has had this many line look-ups. Then the
 * whole block is converted at once, which costs about as much as converting this many single lines.
 */
const MAX_LINES_AS_BYTES = 128;

/**
 * A buffer of whole input lines, each ending in a terminator. This is the haystack that the matcher searches. The bytes
 * are converted to a string only when much of the block is needed as text.
 */
export class Block {
  readonly terminator: number;
  private whole: ByteString | undefined;
  private linesAsked = 0;
  private keptLength = 0;

  constructor(
    private readonly bytes: Buffer,
    readonly length: number,
    private readonly lineEnd: LineEnd,
    /** The WebAssembly scanning kernel. Pass it only if `bytes` starts at the start of the kernel's input buffer. */
    readonly kernel?: ScanKernel,
  ) {
    this.terminator = lineEnd.charCodeAt(0);
  }

  get text(): ByteString {
    this.whole ??= this.bytes.toString('latin1', 0, this.length);
    return this.whole;
  }

  slice(start: number, end: number): ByteString {
    return this.prefersString() ? this.text.slice(start, end) : this.bytes.toString('latin1', start, end);
  }

  /** Returns the offset of the terminator of the line that contains `position`. */
  endOfLine(position: number): number {
    return this.prefersString()
      ? this.text.indexOf(this.lineEnd, position)
      : this.bytes.indexOf(this.terminator, position);
  }

  /** Returns the start of the line that contains `position`. A loop beats `lastIndexOf`, a runtime call in V8. */
  startOfLine(position: number): number {
    const { bytes, terminator } = this;
    let start = position;
    while (start > 0 && bytes[start - 1] !== terminator) start--;
    return start;
  }

  /** Counts the lines between two offsets, both of which must be at the start of a line. */
  countLines(from: number, to: number): number {
    if (this.kernel) return this.kernel.countByte(from, to, this.terminator);
    let lines = 0;
    for (let start = from; start < to; lines++) start = this.endOfLine(start) + 1;
    return lines;
  }

  /**
   * Saves a range of whole lines for printing, by moving it to the front of the buffer, after the lines already saved.
   * This overwrites input, so nothing before `end` can be searched afterwards.
   */
  keep(start: number, end: number): void {
    if (start > this.keptLength && end > start) this.bytes.copyWithin(this.keptLength, start, end);
    this.keptLength += end - start;
  }

  get kept(): Buffer {
    return this.bytes.subarray(0, this.keptLength);
  }

  /**
   * Returns whether to look up a line in the block's string rather than in its bytes. Each call is counted, so that a
   * block with many look-ups switches to the string.
   */
  private prefersString(): boolean {
    return this.whole !== undefined || ++this.linesAsked > MAX_LINES_AS_BYTES;
  }
}
