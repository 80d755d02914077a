import type { ByteString } from '@tools/core/bytes';
import { type Output, Slice, SliceWriter } from '@tools/core/io';
import { areEqual } from './key.ts';
import type { Settings } from './settings.ts';

const COUNT_WIDTH = 7;

/**
 * Groups adjacent equal lines into runs and prints them. Each line is written as soon as it is certain to be in the
 * output.
 */
export class Printer {
  private readonly writer: SliceWriter;
  private readonly key = new Slice();
  /** The first line of the current run of equal lines or, with -D or `--group`, its most recent line. */
  private readonly line = new Slice();
  private runLength = 0;
  private hasPrinted = false;
  /** Whether the first line of a run can be printed before the run's length is known. False with -c, -d, -D or -u. */
  private readonly printsAtOnce: boolean;
  private readonly singleCount = Slice.of(countText(1));

  constructor(
    private readonly settings: Settings,
    output: Output,
  ) {
    this.writer = new SliceWriter(output);
    this.printsAtOnce = settings.printsSingles && settings.printsRepeated && !settings.counts;
  }

  add(line: Slice, key: Slice): void {
    if (this.runLength > 0 && areEqual(key, this.key, this.settings.ignoresCase)) {
      this.runLength++;
      if (this.settings.printsCopies) this.addCopy(line);
      return;
    }
    this.endRun();
    this.key.moveTo(key);
    this.line.moveTo(line);
    this.runLength = 1;
    if (!this.printsAtOnce) return;
    this.printGap();
    this.print(line);
  }

  /**
   * Copies the saved line and key out of the reader's buffer, and flushes the output. Call this before each read, which
   * overwrites that buffer and may block.
   */
  pause(): void {
    this.key.detach();
    this.line.detach();
    this.writer.flush();
  }

  end(): void {
    this.endRun();
    const { gaps } = this.settings;
    if (this.hasPrinted && (gaps === 'append' || gaps === 'both')) this.writer.writeText(this.settings.lineEnd);
    this.writer.flush();
  }

  private addCopy(line: Slice): void {
    if (!this.printsAtOnce && this.runLength === 2) this.printGap();
    this.print(this.printsAtOnce ? line : this.line);
    this.line.moveTo(line);
  }

  private endRun(): void {
    const { printsSingles, printsRepeated, counts } = this.settings;
    if (this.runLength === 0 || this.printsAtOnce || !(this.runLength === 1 ? printsSingles : printsRepeated)) return;
    if (counts && this.runLength === 1) this.writer.write(this.singleCount);
    else if (counts) this.writer.writeText(countText(this.runLength));
    this.print(this.line);
  }

  private printGap(): void {
    const { gaps } = this.settings;
    if (gaps !== 'none' && (this.hasPrinted || gaps === 'prepend' || gaps === 'both'))
      this.writer.writeText(this.settings.lineEnd);
  }

  private print(line: Slice): void {
    if (this.settings.counts) {
      this.writer.write(line);
      this.writer.writeText(this.settings.lineEnd);
    } else {
      this.writer.writeLine(line, this.settings.lineEnd);
    }
    this.hasPrinted = true;
  }
}

function countText(count: number): ByteString {
  return String(count).padStart(COUNT_WIDTH).concat(' ');
}
