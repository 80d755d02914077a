import { MAX_LINE, type Output, readLineBlocks, SliceWriter, type Source } from '@tools/core/io';
import { BlockLines, LineReader } from '@tools/core/scan';
import { type BlankSqueezer, blankSqueezer } from './blanks.ts';
import { CutBuffer } from './cut-buffer.ts';
import { byteCutter, type Cutter, characterCutter, fieldCutter, unsplitByteCutter } from './cutters.ts';
import { type KernelCutter, kernelCutter } from './kernel-cutter.ts';
import type { Settings } from './settings.ts';
import { includes } from './spans.ts';

const CUTTERS = {
  bytes: byteCutter,
  'unsplit-bytes': unsplitByteCutter,
  characters: characterCutter,
  fields: fieldCutter,
};

/**
 * Cuts the lines of each input when `--csv` is not given. It cuts whole blocks in the WebAssembly kernel where
 * possible, and otherwise one line at a time in JavaScript.
 */
export class LineCutter {
  private readonly writer: SliceWriter;
  private readonly lines: BlockLines;
  private readonly cutLine: Cutter;
  private readonly squeezeBlanks: BlankSqueezer | undefined;
  private cutBlock: KernelCutter | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly output: Pick<Output, 'writeBlock'>,
    private readonly buffer: CutBuffer = new CutBuffer(),
  ) {
    this.writer = new SliceWriter(output);
    this.lines = new BlockLines(settings.lineEnd);
    this.cutLine = CUTTERS[settings.unit](settings, this.lines, this.writer);
    this.squeezeBlanks = settings.blanks && blankSqueezer(settings);
  }

  cut(source: Source): void {
    const { unit, delimiter, lineEnd } = this.settings;
    if (unit === 'fields' && delimiter === lineEnd) this.pickLines(source);
    else for (const block of readLineBlocks(source, lineEnd, MAX_LINE, this.buffer)) this.cutLines(block);
  }

  private cutLines(input: Buffer): void {
    const { settings, lines, writer, cutLine } = this;
    const { kernel } = this.buffer;
    const block = this.squeezeBlanks?.(input, kernel) ?? input;
    if (kernel) this.cutBlock ??= kernelCutter(settings, kernel);
    const cut = kernel && this.cutBlock?.(block.length);
    if (cut) {
      this.output.writeBlock(cut);
      return;
    }
    lines.setBlock(block, kernel);
    while (lines.next()) if (cutLine()) writer.writeText(settings.lineEnd);
    writer.flush();
  }

  /**
   * Handles a field delimiter that equals the line terminator. The whole input is then one record, and -f selects
   * lines.
   */
  private pickLines(source: Source): void {
    const { writer } = this;
    const { spans, outputDelimiter, onlyDelimited, lineEnd } = this.settings;
    const reader = new LineReader(source, lineEnd, () => writer.flush(), this.buffer);
    const { line } = reader;
    let [field, picked] = [0, 0];
    for (; reader.next(); field++) {
      const isUndelimited = field === 0 && line.end === line.bytes.length;
      if (isUndelimited ? onlyDelimited : !includes(spans, field)) continue;
      if (picked++ > 0) writer.writeText(outputDelimiter);
      writer.write(line);
    }
    if (picked > 0 || field > (onlyDelimited ? 1 : 0)) writer.writeText(lineEnd);
    writer.flush();
  }
}
