import type { ByteString } from '../bytes/byte-string.ts';
import type { Source } from '../io/input.ts';
import { type LineEnd, readLineBlocks } from '../io/lines.ts';
import { Slice } from '../io/slice.ts';

/** Steps through a source's lines without allocating anything for each. */
export class LineReader {
  /** The current line, without its end. */
  readonly line: Slice = new Slice();
  /** The block that the line is in, as a string: searching that costs a fraction of searching a Buffer. */
  text: ByteString = '';
  private readonly blocks: Iterator<Buffer>;

  constructor(
    source: Source,
    private readonly lineEnd: LineEnd,
    /** The time to flush output, since the read may block, and to detach slices that are still needed. */
    private readonly beforeRead: () => void,
  ) {
    this.blocks = readLineBlocks(source, lineEnd);
  }

  /** False at the end. */
  next(): boolean {
    const { line } = this;
    line.start = line.end + 1;
    if (line.start >= this.text.length && !this.readBlock()) return false;
    const found = this.text.indexOf(this.lineEnd, line.start);
    line.end = found < 0 ? this.text.length : found;
    return true;
  }

  private readBlock(): boolean {
    this.beforeRead();
    const block = this.blocks.next();
    if (block.done) return false;
    this.line.setBuffer(block.value);
    this.text = block.value.toString('latin1');
    return true;
  }
}
