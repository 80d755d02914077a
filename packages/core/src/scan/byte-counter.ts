import { ScanBuffer } from './scan-buffer.ts';

/**
 * The number of bytes to count in JavaScript before loading the WebAssembly kernel. JavaScript counts fast enough that
 * loading the kernel is not worthwhile for less input.
 */
const MIN_KERNEL_INPUT = 256 * 1024;
/** The number of bytes that the JavaScript fallback converts to a string at a time. */
const STEP = 16 * 1024;

interface Count {
  readonly found: number;
  readonly end: number;
}

let shared: ScanBuffer | undefined;

/**
 * Returns the buffer that all counters share, so that the WebAssembly kernel is loaded only once. Sharing is safe
 * because a counter keeps nothing in the buffer between calls.
 */
function sharedBuffer(): ScanBuffer {
  shared ??= new ScanBuffer(MIN_KERNEL_INPUT);
  return shared;
}

/** Counts the occurrences of one byte value, such as a newline, in chunks of input. */
export class ByteCounter {
  constructor(
    private readonly byte: number,
    private readonly buffer: ScanBuffer = sharedBuffer(),
  ) {}

  /**
   * Counts the byte in `chunk`, stopping after `max` occurrences. In the result, `end` is the offset just after
   * occurrence number `max`, or the chunk's length if there are fewer occurrences.
   */
  countUpTo(chunk: Buffer, max: number): Count {
    const kernel = this.buffer.kernelFor(chunk.length);
    if (!kernel) return this.search(chunk, max);
    this.buffer.bytes.set(chunk);
    const found = kernel.countByte(0, chunk.length, this.byte);
    return found < max ? { found, end: chunk.length } : this.search(chunk, max);
  }

  private search(chunk: Buffer, max: number): Count {
    const character = String.fromCharCode(this.byte);
    let found = 0;
    // `indexOf` is much faster on a string than on a Buffer. Convert in small pieces, as short strings are cheap to
    // create.
    for (let start = 0; start < chunk.length; start += STEP) {
      const text = chunk.toString('latin1', start, start + STEP);
      for (let index = text.indexOf(character); index >= 0; index = text.indexOf(character, index + 1)) {
        if (++found === max) return { found, end: start + index + 1 };
      }
    }
    return { found, end: chunk.length };
  }
}
