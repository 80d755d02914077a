import { type Context, lineSource } from '@tools/core/cli';
import { type ByteString, type LineEnd, readLineBatches } from '@tools/core/io';

/** One of the two inputs, a line at a time, with the two lines before for checking its order. */
export class SortedFile {
  /** Undefined at the end. */
  line: ByteString | undefined;
  /** What the line is compared by. */
  key: ByteString = '';
  lineNumber = 0;
  isKnownUnsorted = false;
  private previousKey: ByteString | undefined;
  private readonly batches: Iterator<ByteString[]>;
  private batch: ByteString[] = [];
  private index = 0;

  constructor(
    readonly path: ByteString,
    lineEnd: LineEnd,
    private readonly keyOf: (line: ByteString) => ByteString,
    private readonly context: Context,
  ) {
    this.batches = context.about(path, () => readLineBatches(lineSource(context, path, context.open(path)), lineEnd));
    this.advance();
  }

  /** At the end the keys stay as they are, so that the last pair can be checked once more. */
  advance(): void {
    if (this.index === this.batch.length) {
      this.batch = this.context.about(this.path, () => this.batches.next().value ?? []);
      this.index = 0;
    }
    this.line = this.batch[this.index++];
    if (this.line === undefined) return;
    this.previousKey = this.lineNumber++ > 0 ? this.key : undefined;
    this.key = this.keyOf(this.line);
  }

  isOutOfOrder(compare: (a: ByteString, b: ByteString) => number): boolean {
    return this.previousKey !== undefined && compare(this.previousKey, this.key) > 0;
  }
}
