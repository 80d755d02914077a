import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource } from '@tools/core/cli';
import { type LineEnd, Slice, type SliceWriter } from '@tools/core/io';
import { LineReader } from '@tools/core/scan';
import type { Comparator } from '@tools/core/text';

/** One of the two inputs, a line at a time, with the line before for checking its order. */
export class SortedFile {
  readonly line: Slice = new Slice();
  hasLine = false;
  lineNumber = 0;
  isKnownUnsorted = false;
  private readonly previous = new Slice();
  private readonly readLine: () => boolean;
  private readonly reader: LineReader;
  /** Every slice that points into the reader's buffer. */
  private readonly slices: Slice[];

  constructor(
    readonly path: ByteString,
    lineEnd: LineEnd,
    writer: SliceWriter,
    private readonly context: Context,
    /** The other file, if both are standard input and so share one reader. */
    sibling?: SortedFile,
  ) {
    const open = (): LineReader => {
      const input = context.orExit(path, () => context.open(path));
      return new LineReader(lineSource(context, path, input), lineEnd, () => {
        writer.flush();
        for (const slice of this.slices) slice.detach();
      });
    };
    this.slices = sibling?.slices ?? [];
    this.slices.push(this.line, this.previous);
    this.reader = sibling?.reader ?? open();
    this.readLine = () => this.reader.next();
    this.advance();
  }

  /** At the end the last two lines stay as they are, so that they can be checked once more. */
  advance(): void {
    this.hasLine = this.context.orExit(this.path, this.readLine);
    if (!this.hasLine) return;
    this.previous.moveTo(this.line);
    this.line.moveTo(this.reader.line);
    this.lineNumber++;
  }

  isOutOfOrder(compare: Comparator<Slice>): boolean {
    return this.lineNumber > 1 && compare(this.previous, this.line) > 0;
  }
}
