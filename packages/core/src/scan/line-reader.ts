import type { Source } from '../io/input.ts';
import { type LineEnd, MAX_LINE, readLineBlocks } from '../io/lines.ts';
import { BlockLines } from './block-lines.ts';
import { ScanBuffer } from './scan-buffer.ts';

/** Steps through a source's lines, block after block. */
export class LineReader extends BlockLines {
  private readonly blocks: Iterator<Buffer>;

  constructor(
    source: Source,
    lineEnd: LineEnd,
    /** The time to flush output, since the read may block, and to detach slices that are still needed. */
    private readonly beforeRead: () => void,
    private readonly buffer: ScanBuffer = new ScanBuffer(),
  ) {
    super(lineEnd);
    this.blocks = readLineBlocks(source, lineEnd, MAX_LINE, buffer);
  }

  /** False at the end of the source. */
  override next(): boolean {
    return super.next() || (this.readBlock() && super.next());
  }

  private readBlock(): boolean {
    this.beforeRead();
    const block = this.blocks.next();
    if (block.done) return false;
    this.setBlock(block.value, this.buffer.kernel);
    return true;
  }
}
