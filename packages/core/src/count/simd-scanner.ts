import { isAscii, isUtf8 } from 'node:buffer';
import { instantiate } from '../io/webassembly.ts';
import { fillWidthTable } from '../text/width.ts';
import type { RangeCounts } from './counts.ts';
import { KERNEL_BINARY } from './kernel-binary.ts';
import type { Scanner, ScanOptions } from './scanner.ts';

type Pass = (length: number) => number;

/** The exports of the WebAssembly module compiled from `kernel/count/index.ts`. Keep the names in sync by hand. */
type Kernel = Record<'WINDOW' | 'WINDOW_SIZE' | 'WIDTHS' | 'WIDTHS_SIZE', { value: number }> &
  Record<'countLines' | 'countWords' | 'countValidChars' | 'countAnyChars' | 'countParagraphs' | 'measureWidth', Pass> &
  Record<'startsInParagraph' | 'endsInParagraph', () => number> & {
    memory: WebAssembly.Memory;
    setLocale(utf8: boolean, noBreakSpaces: boolean): void;
    reset(): void;
  };

/**
 * Counts with the WebAssembly SIMD kernel. Each requested count is a separate pass over the chunk, which is small
 * enough to stay in the CPU cache between passes.
 */
export class SimdScanner implements Scanner {
  readonly window: Buffer;
  private hasWidths = false;

  private constructor(
    private readonly kernel: Kernel,
    private readonly options: ScanOptions,
  ) {
    kernel.setLocale(options.utf8, options.noBreakSpaces);
    this.window = Buffer.from(kernel.memory.buffer, kernel.WINDOW.value, kernel.WINDOW_SIZE.value);
  }

  /** Loads the kernel and returns a scanner, or undefined if WebAssembly SIMD or enough memory is unavailable. */
  static create(options: ScanOptions): SimdScanner | undefined {
    const kernel = instantiate<Kernel>(KERNEL_BINARY);
    return kernel && new SimdScanner(kernel, options);
  }

  scan(length: number, counts: RangeCounts): void {
    const { kernel } = this;
    const { fields } = this.options;
    if (fields.includes('lines')) counts.lines += kernel.countLines(length);
    if (fields.includes('words')) counts.words += kernel.countWords(length);
    if (fields.includes('chars')) counts.chars += this.countChars(length);
    if (fields.includes('maxLineLength')) counts.maxLineLength = Math.max(counts.maxLineLength, this.widest(length));
    if (fields.includes('paragraphs')) {
      counts.paragraphs += kernel.countParagraphs(length);
      counts.startsInParagraph = kernel.startsInParagraph() !== 0;
      counts.endsInParagraph = kernel.endsInParagraph() !== 0;
    }
  }

  reset(): void {
    this.kernel.reset();
  }

  private countChars(length: number): number {
    if (!this.options.utf8) return length;
    // Validate in Node rather than in the kernel: Node can use the CPU's widest SIMD registers, while WebAssembly
    // vectors have only 16 bytes.
    const isValid = isUtf8(this.window.subarray(0, length));
    return isValid ? this.kernel.countValidChars(length) : this.kernel.countAnyChars(length);
  }

  private widest(length: number): number {
    const { kernel } = this;
    if (!this.hasWidths && !isAscii(this.window.subarray(0, length))) {
      fillWidthTable(new Uint8Array(kernel.memory.buffer, kernel.WIDTHS.value, kernel.WIDTHS_SIZE.value));
      this.hasWidths = true;
    }
    return kernel.measureWidth(length);
  }
}
