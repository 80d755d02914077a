import { type Context, peekAtStart, textSource } from '@tools/core/cli';
import { type Counts, emptyTally, Tallier } from '@tools/core/count';
import { type ByteString, type Extent, Failure, type Input, type Source } from '@tools/core/io';
import type { Settings } from './flags.ts';
import type { Operand } from './operands.ts';
import { Pool, WORK_FOR_A_THREAD } from './pool.ts';
import type { Progress } from './progress.ts';
import { cutIntoRanges, joinTallies, linesOfRange } from './ranges.ts';

/** Guarding against Ctrl-C takes a millisecond. A smaller file is done, and its progress cleared, in a few. */
const WORTH_GUARDING = 8 * 1024 * 1024;

/** Picks the cheapest way to count each operand: by its size, in one pass, or shared between threads. */
export class FileCounter {
  private readonly tallier: Tallier;
  private readonly pool: Pool;
  private readonly needsBytesOnly: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly context: Context,
    private readonly progress: Progress,
  ) {
    const { counting, encoding, jobs } = settings;
    this.needsBytesOnly = counting.fields.every((field) => field === 'bytes');
    this.tallier = Tallier.for(counting, progress.expected);
    this.pool = new Pool(this.needsBytesOnly || encoding ? 1 : jobs, counting, this.tallier, progress);
    if (settings.debug)
      context.warn(`counting with ${this.tallier.usesSimd ? 'WebAssembly SIMD' : 'plain JavaScript'}`);
  }

  /** Hands over counts in operand order. An operand that fails is reported instead. */
  countEach(operands: readonly Operand[], onCounts: (operand: Operand, counts: Counts) => void): void {
    const isSmallFile = ({ kind, path, size }: Operand): boolean =>
      kind === 'file' && path !== '-' && size < WORK_FOR_A_THREAD;
    const shared = this.pool.share(operands.filter(isSmallFile));
    let nextShared = 0;
    for (const operand of operands) {
      const counts = (isSmallFile(operand) ? shared?.take(nextShared++) : undefined) ?? this.countOperand(operand);
      this.progress.clear();
      if (counts) onCounts(operand, counts);
    }
  }

  private countOperand({ path, kind, size, refusal }: Operand): Counts | undefined {
    let counts: Counts | undefined;
    if (refusal) {
      this.context.report(path, new Failure(refusal));
      return undefined;
    }
    this.context.withInput(path, (input) => {
      const before = this.progress.bytes;
      const count = (): Counts => (this.needsBytesOnly ? this.measure(input) : this.countText(path, input));
      try {
        counts = kind === 'stream' || size >= WORTH_GUARDING ? this.progress.guard(count) : count();
      } catch (error) {
        // As in GNU, what opens but yields nothing, such as a folder, gets a row of zeros beside its error.
        if (this.progress.bytes === before && !this.settings.jsonStyle) counts = emptyTally();
        throw error;
      } finally {
        this.progress.clear();
      }
    });
    return counts;
  }

  private measure(input: Input): Counts {
    const extent = input.extent();
    if (!extent) return this.tallier.count(this.progress.watch(input));
    input.handOverAt(extent.end - extent.start);
    return { ...emptyTally(), bytes: extent.end - extent.start };
  }

  private countText(path: ByteString, input: Input): Counts {
    const asText = (source: Source): Source => textSource(this.context, path, source, this.settings.encoding);
    const extent = this.settings.encoding ? undefined : input.extent(WORK_FOR_A_THREAD);
    if (extent) {
      peekAtStart(asText(input.slice(extent.start)));
      return this.countRanges(input, extent);
    }
    const before = this.progress.bytes;
    const tally = this.tallier.count(asText(this.progress.watch(input)));
    return { ...tally, bytes: this.progress.bytes - before };
  }

  private countRanges(input: Input, extent: Extent): Counts {
    const ranges = cutIntoRanges(extent);
    const shared = this.pool.share(ranges.map((range) => ({ fd: input.fd, range, size: range.end - range.start })));
    let total = emptyTally();
    for (const [index, range] of ranges.entries()) {
      // A long line has taken in this whole range.
      if (extent.start + total.bytes >= range.end) continue;
      const tally = shared?.take(index) ?? this.tallier.count(this.progress.watch(linesOfRange(input, range)));
      total = joinTallies(total, tally);
    }
    shared?.close();
    input.handOverAt(total.bytes);
    return total;
  }
}
