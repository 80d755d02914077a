import type { ByteString } from '../bytes/byte-string.ts';
import type { LineEnd } from '../io/lines.ts';
import { Slice } from '../io/slice.ts';
import type { ScanKernel } from './kernel.ts';

/** Iterates over the lines in a block of input, without allocating a string or object for each line. */
export class BlockLines {
  /** The current line, without its terminator. `next` updates this object in place. */
  readonly line: Slice = new Slice();
  private length = 0;
  private blockText: ByteString | undefined;
  private kernel: ScanKernel | undefined;
  /**
   * The offsets of line ends, as found by the WebAssembly kernel. The array has `listed` valid entries, and the first
   * `used` of them have been consumed.
   */
  private ends: Int32Array = new Int32Array(0);
  private listed = 0;
  private used = 0;

  constructor(private readonly lineEnd: LineEnd) {}

  /** The whole block as a string, created on first use. */
  get text(): ByteString {
    this.blockText ??= this.line.bytes.toString('latin1');
    return this.blockText;
  }

  /** Starts iterating over `block`. If a `kernel` is given, `block` must lie at the start of its input buffer. */
  setBlock(block: Buffer, kernel: ScanKernel | undefined): void {
    this.line.setBuffer(block);
    this.line.end = -1;
    this.length = block.length;
    this.blockText = undefined;
    this.kernel = kernel;
    if (kernel) this.ends = new Int32Array(kernel.memory.buffer, kernel.LINE_ENDS.value);
  }

  /** Advances `line` to the next line. Returns false if the block has no more lines. */
  next(): boolean {
    const { line, kernel } = this;
    const start = line.end + 1;
    if (start >= this.length) return false;
    line.start = start;
    line.end = kernel ? this.endFromKernel(kernel, start) : this.endFromText(start);
    return true;
  }

  private endFromKernel(kernel: ScanKernel, start: number): number {
    if (start === 0 || this.used === this.listed) {
      this.listed = kernel.findLineEnds(start, this.length, this.lineEnd.charCodeAt(0));
      this.used = 0;
    }
    return this.ends[this.used++] as number;
  }

  /** Finds the end of the line in JavaScript. It searches a string, which is much faster than searching a Buffer. */
  private endFromText(start: number): number {
    const found = this.text.indexOf(this.lineEnd, start);
    return found < 0 ? this.length : found;
  }
}
