import type { ByteString } from '../bytes/byte-string.ts';
import type { Source } from '../io/input.ts';
import { readSmallFile } from '../io/small-file.ts';
import { MAX_SEQUENCE_LENGTH, sequenceLength } from '../text/utf8.ts';
import { COUNT_FIELDS, type CountOptions, type RangeCounts, zeroCounts } from './counts.ts';
import { PlainScanner } from './plain-scanner.ts';
import type { Scanner, ScanOptions } from './scanner.ts';
import { SimdScanner } from './simd-scanner.ts';

/** Inputs smaller than this many bytes are counted in JavaScript, which is faster than loading WebAssembly. */
const MIN_KERNEL_INPUT = 1024;

/**
 * Counts an input that arrives in chunks of any size. If a chunk ends in the middle of a UTF-8 character, those bytes
 * are kept until the rest arrives, so the scanner sees only whole characters.
 */
export class ChunkCounter {
  private counts = zeroCounts();
  /** The number of bytes of an incomplete character that are waiting at the start of the scanner's buffer. */
  private pending = 0;

  constructor(private readonly scanner: Scanner) {}

  /**
   * Creates a counter that uses the WebAssembly kernel. It falls back to JavaScript if WebAssembly is unavailable, or
   * if `expectedBytes` shows that the input is too small for loading the kernel to be worthwhile.
   */
  static for(
    { fields = COUNT_FIELDS, utf8 = true, noBreakSpaces = true }: CountOptions,
    expectedBytes?: number,
  ): ChunkCounter {
    const options: ScanOptions = { fields, utf8, noBreakSpaces };
    const isTiny = expectedBytes !== undefined && expectedBytes < MIN_KERNEL_INPUT;
    return new ChunkCounter((isTiny ? undefined : SimdScanner.create(options)) ?? new PlainScanner(options));
  }

  get usesSimd(): boolean {
    return this.scanner instanceof SimdScanner;
  }

  add(chunk: Uint8Array): void {
    const { window } = this.scanner;
    for (let offset = 0; offset < chunk.length; ) {
      const piece = chunk.subarray(offset, offset + window.length - this.pending);
      window.set(piece, this.pending);
      this.scanNewBytes(piece.length);
      offset += piece.length;
    }
  }

  /** Reads `source` to its end and returns its counts. Data is read directly into the scanner's buffer. */
  count(source: Source): RangeCounts {
    const { window } = this.scanner;
    try {
      for (;;) {
        const length = source.read(this.pending === 0 ? window : window.subarray(this.pending));
        if (length === 0) return this.finish();
        this.scanNewBytes(length);
      }
    } catch (error) {
      this.finish();
      throw error;
    }
  }

  /**
   * Counts a small file with a single read. Returns undefined if the file is too large, cannot be read, or appears to
   * need decoding. The caller should then open the file and use `count`.
   */
  countSmallFile(path: ByteString): RangeCounts | undefined {
    const length = readSmallFile(path, this.scanner.window);
    if (length === undefined) return undefined;
    this.scanNewBytes(length);
    return this.finish();
  }

  /** Returns the counts of the current input, and resets the counter for the next input. */
  finish(): RangeCounts {
    const { counts } = this;
    if (this.pending > 0) this.scanner.scan(this.pending, counts);
    this.scanner.reset();
    this.counts = zeroCounts();
    this.pending = 0;
    return counts;
  }

  /** Counts the `length` bytes just added to the scanner's buffer, keeping an incomplete last character for later. */
  private scanNewBytes(length: number): void {
    const { window } = this.scanner;
    const filled = this.pending + length;
    this.counts.bytes += length;
    this.pending = unfinishedLength(window, filled);
    const unfinished = this.pending > 0 && Buffer.from(window.subarray(filled - this.pending, filled));
    if (filled > this.pending) this.scanner.scan(filled - this.pending, this.counts);
    if (unfinished) window.set(unfinished);
  }
}

/** Returns the length of the incomplete UTF-8 sequence just before `end`, or 0 if there is none. */
function unfinishedLength(bytes: Buffer, end: number): number {
  for (let length = 1; length < MAX_SEQUENCE_LENGTH && length <= end; length++) {
    const byte = bytes[end - length] ?? 0;
    if ((byte & 0xc0) !== 0x80) return sequenceLength(byte) > length ? length : 0;
  }
  return 0;
}
