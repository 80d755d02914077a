import type { ByteString } from '../bytes/byte-string.ts';
import type { Source } from '../io/input.ts';
import { readSmallFile } from '../io/small-file.ts';
import { MAX_SEQUENCE_LENGTH, sequenceLength } from '../text/utf8.ts';
import { COUNT_FIELDS, type CountOptions, type RangeCounts, zeroCounts } from './counts.ts';
import { PlainScanner } from './plain-scanner.ts';
import type { Scanner, ScanOptions } from './scanner.ts';
import { SimdScanner } from './simd-scanner.ts';

const MIN_KERNEL_INPUT = 1024;

/** Feeds a scanner from chunks cut anywhere, holding back a character until all of it has come. */
export class ChunkCounter {
  private counts = zeroCounts();
  private held = 0;

  constructor(private readonly scanner: Scanner) {}

  /** Uses the kernel where it exists, unless the input is known to be too small to repay loading it. */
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
      const piece = chunk.subarray(offset, offset + window.length - this.held);
      window.set(piece, this.held);
      this.take(piece.length);
      offset += piece.length;
    }
  }

  /** Counts a whole source, which reads straight into the scanner's memory. */
  count(source: Source): RangeCounts {
    const { window } = this.scanner;
    try {
      for (;;) {
        const length = source.read(this.held === 0 ? window : window.subarray(this.held));
        if (length === 0) return this.finish();
        this.take(length);
      }
    } catch (error) {
      this.finish();
      throw error;
    }
  }

  /** Undefined if the file has to be read the usual way. */
  countSmallFile(path: ByteString): RangeCounts | undefined {
    const length = readSmallFile(path, this.scanner.window);
    if (length === undefined) return undefined;
    this.take(length);
    return this.finish();
  }

  /** Ends this input and is ready for the next. */
  finish(): RangeCounts {
    const { counts } = this;
    if (this.held > 0) this.scanner.scan(this.held, counts);
    this.scanner.reset();
    this.counts = zeroCounts();
    this.held = 0;
    return counts;
  }

  private take(length: number): void {
    const { window } = this.scanner;
    const filled = this.held + length;
    this.counts.bytes += length;
    this.held = unfinishedLength(window, filled);
    const unfinished = this.held > 0 && Buffer.from(window.subarray(filled - this.held, filled));
    if (filled > this.held) this.scanner.scan(filled - this.held, this.counts);
    if (unfinished) window.set(unfinished);
  }
}

/** How many bytes at the end start a UTF-8 sequence that is not complete. */
function unfinishedLength(bytes: Buffer, end: number): number {
  for (let length = 1; length < MAX_SEQUENCE_LENGTH && length <= end; length++) {
    const byte = bytes[end - length] ?? 0;
    if ((byte & 0xc0) !== 0x80) return sequenceLength(byte) > length ? length : 0;
  }
  return 0;
}
