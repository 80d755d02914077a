import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource } from '@tools/core/cli';
import { type LineEnd, Slice, type SliceWriter } from '@tools/core/io';
import { LineReader } from '@tools/core/scan';
import type { Comparator } from '@tools/core/text';

/**
 * Reads one of the two input files a line at a time. It keeps the previous line in order to check that the file is
 * sorted.
 */
export class SortedFile {
  readonly line: Slice = new Slice();
  hasLine = false;
  lineNumber = 0;
  isKnownUnsorted = false;
  private readonly previous = new Slice();
  private readonly readLine: () => boolean;
  private readonly reader: LineReader;
  /** The slices that point into the reader's buffer. They must copy their bytes before the reader refills it. */
  private readonly slices: Slice[];

  constructor(
    readonly path: ByteString,
    lineEnd: LineEnd,
    writer: SliceWriter,
    private readonly context: Context,
    /** The other SortedFile, if both read standard input and so must share one reader. */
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

  /**
   * Moves to the next line. At the end of the file it clears `hasLine` but keeps `line` and `previous`, so that their
   * order can still be checked.
   */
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
