import type { ByteString } from '@tools/core/bytes';
import { type Context, parseEncoding, textSource } from '@tools/core/cli';
import { ChunkCounter, type Counts, type RangeCounts, zeroCounts } from '@tools/core/count';
import { type Encoding, type Input, type Source, ToolError } from '@tools/core/io';
import { defineRangeJob, type Pool, type RangeReader } from '@tools/core/pool';
import { joinCounts } from '../add-counts.ts';
import type { ReadProgress } from '../print/progress.ts';
import type { Settings } from '../settings.ts';
import type { Operand } from './operands.ts';

/** A few milliseconds of counting, beside which finding the lines at its edges is nothing. */
const RANGE_SIZE = 8 * 1024 * 1024;

/** Picks the cheapest way to count an operand: by its size, in one pass, or in ranges that threads share. */
export class FileCounter {
  /** How many counts need the file to be read. */
  readonly passes: number;
  private readonly chunkCounter: ChunkCounter;
  private readonly countRanges: RangeReader<undefined, RangeCounts>;
  private readonly encoding: Encoding | undefined;
  /** Of the current input, before any decoding. */
  private bytesRead = 0;

  constructor(
    private readonly settings: Settings,
    private readonly context: Context,
    pool: Pool,
    expectedBytes: number | undefined,
    private readonly progress: ReadProgress,
  ) {
    this.passes = settings.counting.fields.filter((field) => field !== 'bytes').length;
    this.chunkCounter = ChunkCounter.for(settings.counting, expectedBytes);
    this.encoding = parseEncoding(settings.encoding);
    this.countRanges = defineRangeJob(pool, {
      rangeSize: RANGE_SIZE,
      passes: this.passes,
      run: (lines) => ({ value: this.chunkCounter.count(lines) }),
      join(total, next) {
        progress.readInput(total.bytes + next.bytes);
        return joinCounts(total, next);
      },
    });
    if (settings.debug)
      context.warn(`counting with ${this.chunkCounter.usesSimd ? 'WebAssembly SIMD' : 'plain JavaScript'}`);
  }

  /** An operand that fails is reported, and has no counts. */
  count(operand: Operand): Counts | undefined {
    const wasFound = operand.size === undefined;
    const takesShortCut = wasFound && this.passes > 0 && !this.encoding;
    const counts = takesShortCut ? this.chunkCounter.countSmallFile(operand.path) : undefined;
    return counts ?? this.countAny(operand);
  }

  private countAny({ path, kind, error: reason }: Operand): Counts | undefined {
    const { context, progress } = this;
    let counts: Counts | undefined;
    const count = (input: Input): void => {
      this.bytesRead = 0;
      try {
        counts = this.passes > 0 ? this.countText(path, input) : this.measure(input);
      } catch (error) {
        // As in GNU, what opens but yields nothing, such as a directory, gets a row of zeros beside its error.
        if (this.bytesRead === 0 && !this.settings.jsonStyle && !this.settings.groupBy) counts = zeroCounts();
        throw error;
      }
    };
    const guarded = (input: Input): void => progress.guardInput(input, () => count(input));
    if (reason) context.report(path, new ToolError(reason));
    else context.withInput(path, guarded, { isRegular: kind === 'file' && path !== '-' });
    return counts;
  }

  private measure(input: Input): Counts {
    const byteRange = input.unreadRange();
    if (!byteRange) return this.chunkCounter.count(this.watch(input));
    input.seekForNextReader(byteRange.end - byteRange.start);
    return { ...zeroCounts(), bytes: byteRange.end - byteRange.start };
  }

  private countText(path: ByteString, input: Input): Counts {
    const { encoding } = this;
    const text = textSource(this.context, path, this.watch(input), encoding);
    if (encoding) return { ...this.chunkCounter.count(text), bytes: this.bytesRead };
    const { total, byteRange } = this.countRanges(input, text, undefined);
    if (byteRange) input.seekForNextReader(total.bytes);
    return total;
  }

  private watch(input: Input): Source {
    return {
      read: (buffer) => {
        const length = input.read(buffer);
        this.bytesRead += length;
        this.progress.readInput(this.bytesRead);
        return length;
      },
    };
  }
}
