import type { ByteString } from '@tools/core/bytes';
import type { LineEnd } from '@tools/core/io';
import type { ScanKernel } from '@tools/core/scan';

/** Making a string of a whole block takes about as long as making so many of its lines. */
const MAX_LINES_AS_BYTES = 128;

/** Whole lines, the last of them ended too. They stay bytes unless much of them is needed as text. */
export class Block {
  readonly terminator: number;
  private whole: ByteString | undefined;
  private linesAsked = 0;
  private keptLength = 0;

  constructor(
    private readonly bytes: Buffer,
    readonly length: number,
    private readonly lineEnd: LineEnd,
    /** Set if the bytes lie at the start of its window. */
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

  /** Where the terminator is of the line that holds a position. */
  endOfLine(position: number): number {
    return this.prefersString()
      ? this.text.indexOf(this.lineEnd, position)
      : this.bytes.indexOf(this.terminator, position);
  }

  /** Stepping back by hand beats `lastIndexOf`, which V8 leaves to its runtime. */
  startOfLine(position: number): number {
    const { bytes, terminator } = this;
    let start = position;
    while (start > 0 && bytes[start - 1] !== terminator) start--;
    return start;
  }

  /** Both ends lie at the start of a line. */
  countLines(from: number, to: number): number {
    if (this.kernel) return this.kernel.countByte(from, to, this.terminator);
    let lines = 0;
    for (let start = from; start < to; lines++) start = this.endOfLine(start) + 1;
    return lines;
  }

  /** Moves whole lines up to those kept before. Nothing before `end` can be searched afterwards. */
  keep(start: number, end: number): void {
    if (start > this.keptLength && end > start) this.bytes.copyWithin(this.keptLength, start, end);
    this.keptLength += end - start;
  }

  get kept(): Buffer {
    return this.bytes.subarray(0, this.keptLength);
  }

  /** Counts the call, which is for one line. */
  private prefersString(): boolean {
    return this.whole !== undefined || ++this.linesAsked > MAX_LINES_AS_BYTES;
  }
}
