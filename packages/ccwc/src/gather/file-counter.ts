import type { ByteString } from '@tools/core/bytes';
import { type Context, textExtent, textSource } from '@tools/core/cli';
import { ChunkCounter, type Counts, zeroCounts } from '@tools/core/count';
import { type Extent, type Input, type Source, ToolError } from '@tools/core/io';
import type { Progress } from '../print/progress.ts';
import type { Settings } from '../settings.ts';
import { BYTES_PER_THREAD, Pool } from '../threads/pool.ts';
import { cutIntoRanges, linesOfRange, mergeCounts } from '../threads/ranges.ts';
import type { Operand } from './operands.ts';

/** Guarding against Ctrl-C takes a millisecond. A smaller file is done, and its progress cleared, in a few. */
const MIN_GUARDED_SIZE = 8 * 1024 * 1024;

/** Picks the cheapest way to count each operand: by its size, in one pass, or shared between threads. */
export class FileCounter {
  private readonly chunkCounter: ChunkCounter;
  private readonly pool: Pool;
  private readonly needsBytesOnly: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly context: Context,
    private readonly progress: Progress,
  ) {
    const { counting, encoding, jobs } = settings;
    this.needsBytesOnly = counting.fields.every((field) => field === 'bytes');
    this.chunkCounter = ChunkCounter.for(counting, progress.expected);
    this.pool = new Pool(this.needsBytesOnly || encoding ? 1 : jobs, counting, this.chunkCounter, progress);
    if (settings.debug)
      context.warn(`counting with ${this.chunkCounter.usesSimd ? 'WebAssembly SIMD' : 'plain JavaScript'}`);
  }

  /** Hands over counts in operand order. An operand that fails is reported instead. */
  countEach(operands: readonly Operand[], onCounts: (operand: Operand, counts: Counts) => void): void {
    const isSmallFile = ({ kind, path, size }: Operand): boolean =>
      kind === 'file' && path !== '-' && size < BYTES_PER_THREAD;
    const shared = this.pool.share(operands.filter(isSmallFile));
    let nextShared = 0;
    for (const operand of operands) {
      const counts = (isSmallFile(operand) ? shared?.take(nextShared++) : undefined) ?? this.countOperand(operand);
      this.progress.clear();
      if (counts) onCounts(operand, counts);
    }
  }

  private countOperand({ path, kind, size, error: reason }: Operand): Counts | undefined {
    let counts: Counts | undefined;
    if (reason) {
      this.context.report(path, new ToolError(reason));
      return undefined;
    }
    this.context.withInput(path, (input) => {
      const before = this.progress.bytes;
      const count = (): Counts => (this.needsBytesOnly ? this.measure(input) : this.countText(path, input));
      try {
        counts = kind === 'stream' || size >= MIN_GUARDED_SIZE ? this.progress.guard(count) : count();
      } catch (error) {
        // As in GNU, what opens but yields nothing, such as a directory, gets a row of zeros beside its error.
        if (this.progress.bytes === before && !this.settings.jsonStyle) counts = zeroCounts();
        throw error;
      } finally {
        this.progress.clear();
      }
    });
    return counts;
  }

  private measure(input: Input): Counts {
    const extent = input.extent();
    if (!extent) return this.chunkCounter.count(this.progress.watch(input));
    input.seekForNextReader(extent.end - extent.start);
    return { ...zeroCounts(), bytes: extent.end - extent.start };
  }

  private countText(path: ByteString, input: Input): Counts {
    const asText = (source: Source): Source => textSource(this.context, path, source, this.settings.encoding);
    const extent = this.settings.encoding ? undefined : textExtent(input, BYTES_PER_THREAD, asText);
    if (extent) return this.countRanges(input, extent);
    const before = this.progress.bytes;
    const counts = this.chunkCounter.count(asText(this.progress.watch(input)));
    return { ...counts, bytes: this.progress.bytes - before };
  }

  private countRanges(input: Input, extent: Extent): Counts {
    const ranges = cutIntoRanges(extent);
    const shared = this.pool.share(ranges.map((range) => ({ fd: input.fd, range, size: range.end - range.start })));
    let total = zeroCounts();
    for (const [index, range] of ranges.entries()) {
      // A long line has taken in this whole range.
      if (extent.start + total.bytes >= range.end) continue;
      const counts = shared?.take(index) ?? this.chunkCounter.count(this.progress.watch(linesOfRange(input, range)));
      total = mergeCounts(total, counts);
    }
    shared?.close();
    input.seekForNextReader(total.bytes);
    return total;
  }
}
