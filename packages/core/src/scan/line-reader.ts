import type { Source } from '../io/input.ts';
import { type LineEnd, MAX_LINE, readLineBlocks } from '../io/lines.ts';
import { BlockLines } from './block-lines.ts';
import { ScanBuffer } from './scan-buffer.ts';

/** Iterates over all the lines of a source, reading a new block of lines whenever the current block runs out. */
export class LineReader extends BlockLines {
  private readonly blocks: Iterator<Buffer>;

  constructor(
    source: Source,
    lineEnd: LineEnd,
    /**
     * Called before each read. The caller should flush its output, because the read may block, and `detach` any slices
     * that it still needs, because the read overwrites the buffer.
     */
    private readonly beforeRead: () => void,
    private readonly buffer: ScanBuffer = new ScanBuffer(),
  ) {
    super(lineEnd);
    this.blocks = readLineBlocks(source, lineEnd, MAX_LINE, buffer);
  }

  /** Advances `line` to the next line, reading more input if needed. Returns false at the end of the source. */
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
