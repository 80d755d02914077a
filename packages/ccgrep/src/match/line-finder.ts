import { decodeLossless } from '@tools/core/pattern';
import type { ScanKernel } from '@tools/core/scan';
import type { Block } from './block.ts';
import type { Engine, Span } from './engine.ts';
import { loadNeedles } from './needles.ts';
import type { Prefilter } from './prefilter.ts';
import { type Needles, needlesFor } from './spellings.ts';

export type Finder = Pick<LineFinder, 'next' | 'count' | 'needlesIn'>;

/**
 * Finds the lines that one expression matches. Each sieve is slower and finer than the one before, and the first that is
 * exact ends the matter: the kernel's needles, the prefilter, the engine.
 */
export class LineFinder {
  private kernel: ScanKernel | undefined;
  private needles: Needles | undefined;

  constructor(
    private readonly prefilter: Prefilter,
    /** Without one, every line that passes the prefilter is found. */
    private readonly engine: Engine | undefined,
    private readonly utf8: boolean,
    /** The kernel has room for the needles of one finder. */
    private readonly ownsKernel: boolean,
  ) {}

  /** The first from the start of a line on, without its end. If there is none, it starts past the block. */
  next(block: Block, from: number): Span {
    const needles = this.needlesIn(block.kernel);
    return needles ? this.byNeedles(block, from, needles) : this.byPrefilter(block, from);
  }

  /** Undefined unless the kernel can do it alone. */
  count(block: Block): number | undefined {
    const found = this.needlesIn(block.kernel);
    if (!found?.isExact || !this.prefilter.isExact) return undefined;
    return block.kernel?.countLinesWithNeedle(0, block.length, found.needles.length, block.terminator);
  }

  /** Loads them, if they are not in this kernel yet. */
  needlesIn(kernel: ScanKernel | undefined): Needles | undefined {
    if (!kernel || !this.ownsKernel) return undefined;
    if (kernel !== this.kernel) {
      this.kernel = kernel;
      this.needles = needlesFor(this.prefilter.spell());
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
