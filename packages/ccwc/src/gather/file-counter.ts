import type { ByteString } from '@tools/core/bytes';
import { type Context, parseEncoding, textSource } from '@tools/core/cli';
import { ChunkCounter, type Counts, type RangeCounts, zeroCounts } from '@tools/core/count';
import { type Encoding, type Input, type Source, ToolError } from '@tools/core/io';
import { defineRangeJob, type Pool, type RangeReader } from '@tools/core/pool';
import { joinCounts } from '../add-counts.ts';
import type { ReadProgress } from '../print/progress.ts';
import type { Settings } from '../settings.ts';
import type { Operand } from './operands.ts';

/**
 * The number of bytes in each range when threads share a large file. Counting this much takes a few milliseconds, so
 * the cost of finding the line boundaries at each end of a range is negligible.
 */
const RANGE_SIZE = 8 * 1024 * 1024;

/**
 * Counts one operand in the fastest way available: from the file's size if only bytes are wanted, by reading it from
 * start to end, or by splitting a large file into ranges that several threads count.
 */
export class FileCounter {
  /** The number of passes over the data: one for each requested count except bytes, which needs no reading. */
  readonly passes: number;
  private readonly chunkCounter: ChunkCounter;
  private readonly countRanges: RangeReader<undefined, RangeCounts>;
  private readonly encoding: Encoding | undefined;
  /** The number of bytes read so far from the current input, before any decoding by `--encoding`. */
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

  /**
   * Returns the counts of an operand. On failure, reports the error and returns undefined. The exception is an operand
   * that opens but cannot be read, such as a directory: it gets zeros, unless the output is JSON or grouped.
   */
  count(operand: Operand): Counts | undefined {
    // Most files that -r finds are small, so first try a fast path that skips setting up the general readers.
    const wasFound = operand.size === undefined;
    const triesFastPath = wasFound && this.passes > 0 && !this.encoding;
    const counts = triesFastPath ? this.chunkCounter.countSmallFile(operand.path) : undefined;
    return counts ?? this.openAndCount(operand);
  }

  private openAndCount({ path, kind, error: reason }: Operand): Counts | undefined {
    const { context, progress } = this;
    let counts: Counts | undefined;
    const count = (input: Input): void => {
      this.bytesRead = 0;
      try {
        counts = this.passes > 0 ? this.countText(path, input) : this.countBytes(input);
      } catch (error) {
        // Like GNU wc, print a row of zeros as well as the error if the input opened but its first read failed, as
        // happens for a directory.
        if (this.bytesRead === 0 && !this.settings.jsonStyle && !this.settings.groupBy) counts = zeroCounts();
        throw error;
      }
    };
    const guarded = (input: Input): void => progress.guardInput(input, () => count(input));
    if (reason) context.report(path, new ToolError(reason));
    else context.withInput(path, guarded, { isRegular: kind === 'file' && path !== '-' });
    return counts;
  }

  /** Counts only the bytes of an input, using the size of a regular file instead of reading it where possible. */
  private countBytes(input: Input): Counts {
    const byteRange = input.unreadRange();
    if (!byteRange) return this.chunkCounter.count(this.withProgress(input));
    input.seekForNextReader(byteRange.end - byteRange.start);
    return { ...zeroCounts(), bytes: byteRange.end - byteRange.start };
  }

  private countText(path: ByteString, input: Input): Counts {
    const { encoding } = this;
    const text = textSource(this.context, path, this.withProgress(input), encoding);
    if (encoding) return { ...this.chunkCounter.count(text), bytes: this.bytesRead };
    const { total, byteRange } = this.countRanges(input, text, undefined);
    if (byteRange) input.seekForNextReader(total.bytes);
    return total;
  }

  private withProgress(input: Input): Source {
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
