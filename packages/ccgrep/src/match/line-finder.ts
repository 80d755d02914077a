import { decodeLossless } from '@tools/core/pattern';
import type { ScanKernel } from '@tools/core/scan';
import type { Block } from './block.ts';
import { type Needles, needlesFor } from './byte-sequences.ts';
import type { Engine, Span } from './engine.ts';
import { loadNeedles } from './needles.ts';
import type { Prefilter } from './prefilter.ts';

export type Finder = Pick<LineFinder, 'next' | 'count' | 'needlesIn'>;

/**
 * Finds the lines of a block that match one expression. It has three stages, each slower and more precise than the one
 * before:
 *
 * 1. The WebAssembly kernel searches for literals (needles) that every match contains.
 * 2. The prefilter, a simple RegExp over bytes, tests the candidate line.
 * 3. The regex engine tests the decoded line.
 *
 * A later stage is skipped when the earlier one is exact, that is, has no false positives.
 */
export class LineFinder {
  private kernel: ScanKernel | undefined;
  private needles: Needles | undefined;

  constructor(
    private readonly prefilter: Prefilter,
    /** Confirms each candidate line. If undefined, every line that passes the prefilter counts as a match. */
    private readonly engine: Engine | undefined,
    private readonly utf8: boolean,
    /** Whether this finder may load its needles into the WebAssembly kernel, which has room for only one set. */
    private readonly ownsKernel: boolean,
  ) {}

  /**
   * Returns the first matching line at or after `from`, which must be the start of a line. The span excludes the line
   * terminator. If no line matches, the span starts at `block.length`.
   */
  next(block: Block, from: number): Span {
    const needles = this.needlesIn(block.kernel);
    return needles ? this.byNeedles(block, from, needles) : this.byPrefilter(block, from);
  }

  /**
   * Counts the matching lines by using only the WebAssembly literal search. Returns undefined if that search cannot be
   * used, or if it could give false positives.
   */
  count(block: Block): number | undefined {
    const found = this.needlesIn(block.kernel);
    if (!found?.isExact || !this.prefilter.isExact) return undefined;
    return block.kernel?.countLinesWithNeedle(0, block.length, found.needles.length, block.terminator);
  }

  /**
   * Returns the literals (needles) that the WebAssembly kernel searches for, and loads them into it on first use.
   * Returns undefined if this finder cannot use the kernel or has no useful needles.
   */
  needlesIn(kernel: ScanKernel | undefined): Needles | undefined {
    if (!kernel || !this.ownsKernel) return undefined;
    if (kernel !== this.kernel) {
      this.kernel = kernel;
      this.needles = needlesFor(this.prefilter.sequences());
      loadNeedles(kernel, this.needles?.needles ?? []);
    }
    return this.needles;
  }

  private byNeedles(block: Block, from: number, { needles, isExact }: Needles): Span {
    const { length, terminator } = block;
    const { expression } = this.prefilter;
    const kernel = block.kernel as ScanKernel;
    for (let position = from; ; ) {
      const start = kernel.findLineWithNeedle(position, length, needles.length, terminator);
      if (start === length) return { start, end: start };
      const end = kernel.foundLineEnd();
      expression.lastIndex = 0;
      if ((isExact || expression.test(block.slice(start, end))) && this.confirms(block, start, end))
        return { start, end };
      position = end + 1;
    }
  }

  private byPrefilter(block: Block, from: number): Span {
    const { length, text } = block;
    const { expression } = this.prefilter;
    for (let position = from; position < length; ) {
      expression.lastIndex = position;
      if (!expression.test(text)) break;
      const within = Math.max(position, expression.lastIndex - 1);
      const [start, end] = [block.startOfLine(within), block.endOfLine(within)];
      if (this.confirms(block, start, end)) return { start, end };
      position = end + 1;
    }
    return { start: length, end: length };
  }

  private confirms(block: Block, start: number, end: number): boolean {
    return (
      this.prefilter.isExact || !this.engine || this.engine.test(decodeLossless(block.slice(start, end), this.utf8))
    );
  }
}
