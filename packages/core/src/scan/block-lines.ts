import type { ByteString } from '../bytes/byte-string.ts';
import type { LineEnd } from '../io/lines.ts';
import { Slice } from '../io/slice.ts';
import type { ScanKernel } from './kernel.ts';

/** Steps through a block's lines without allocating anything for each. */
export class BlockLines {
  /** The current line, without its end. */
  readonly line: Slice = new Slice();
  private length = 0;
  private blockText: ByteString | undefined;
  private kernel: ScanKernel | undefined;
  /** The kernel's list of line ends, how many it holds, and how many of those have been used. */
  private ends: Int32Array = new Int32Array(0);
  private listed = 0;
  private used = 0;

  constructor(private readonly lineEnd: LineEnd) {}

  /** The block as a string, made only if it is asked for. */
  get text(): ByteString {
    this.blockText ??= this.line.bytes.toString('latin1');
    return this.blockText;
  }

  /** With a kernel, the block has to be the start of its window. */
  setBlock(block: Buffer, kernel: ScanKernel | undefined): void {
    this.line.setBuffer(block);
    this.line.end = -1;
    this.length = block.length;
    this.blockText = undefined;
    this.kernel = kernel;
    if (kernel) this.ends = new Int32Array(kernel.memory.buffer, kernel.LINE_ENDS.value);
  }

  /** False at the end of the block. */
  next(): boolean {
    const { line, kernel } = this;
    const start = line.end + 1;
    if (start >= this.length) return false;
    line.start = start;
    line.end = kernel ? this.listedEnd(kernel, start) : this.searchedEnd(start);
    return true;
  }

  private listedEnd(kernel: ScanKernel, start: number): number {
    if (start === 0 || this.used === this.listed) {
      this.listed = kernel.findLineEnds(start, this.length, this.lineEnd.charCodeAt(0));
      this.used = 0;
    }
    return this.ends[this.used++] as number;
  }

  /** Searching a string costs a fraction of searching a Buffer. */
  private searchedEnd(start: number): number {
    const found = this.text.indexOf(this.lineEnd, start);
    return found < 0 ? this.length : found;
  }
}
