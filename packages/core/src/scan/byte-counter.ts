import { ScanBuffer } from './scan-buffer.ts';

/** Counting the plain way is quick enough that it takes this much to repay loading the kernel. */
const MIN_KERNEL_INPUT = 256 * 1024;
const STEP = 16 * 1024;

interface Count {
  readonly found: number;
  readonly end: number;
}

let shared: ScanBuffer | undefined;

/** Nothing stays in it from one chunk to the next, so every counter can use the one kernel. */
function sharedBuffer(): ScanBuffer {
  shared ??= new ScanBuffer(MIN_KERNEL_INPUT);
  return shared;
}

/** Counts one byte, such as a line end, in chunk after chunk. */
export class ByteCounter {
  constructor(
    private readonly byte: number,
    private readonly buffer: ScanBuffer = sharedBuffer(),
  ) {}

  /** `end` is just past the last of `max` such bytes or, if there are fewer, the end of the chunk. */
  countUpTo(chunk: Buffer, max: number): Count {
    const kernel = this.buffer.kernelFor(chunk.length);
    if (!kernel) return this.search(chunk, max);
    this.buffer.bytes.set(chunk);
    const found = kernel.countByte(0, chunk.length, this.byte);
    return found < max ? { found, end: chunk.length } : this.search(chunk, max);
  }

  private search(chunk: Buffer, max: number): Count {
    const mark = String.fromCharCode(this.byte);
    let found = 0;
    // Searching a string costs a fraction of searching a Buffer, and short strings are cheap to make.
    for (let start = 0; start < chunk.length; start += STEP) {
      const text = chunk.toString('latin1', start, start + STEP);
      for (let index = text.indexOf(mark); index >= 0; index = text.indexOf(mark, index + 1)) {
        if (++found === max) return { found, end: start + index + 1 };
      }
    }
    return { found, end: chunk.length };
  }
}
