import type { ByteString } from '@tools/core/bytes';
import { type Output, Slice, SliceWriter } from '@tools/core/io';
import { areEqual } from './key.ts';
import type { Settings } from './settings.ts';

const COUNT_WIDTH = 7;

/** Prints each run of equal lines, every part of it as soon as it is known to be wanted. */
export class Printer {
  private readonly writer: SliceWriter;
  private readonly key = new Slice();
  /** The line that stands for the run: its first, or its latest when copies are printed. */
  private readonly line = new Slice();
  private length = 0;
  private hasPrinted = false;
  /** Whether a run's first line is printed whatever follows it. */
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
    if (this.length > 0 && areEqual(key, this.key, this.settings.ignoresCase)) {
      this.length++;
      if (this.settings.printsCopies) this.addCopy(line);
      return;
    }
    this.endRun();
    this.key.moveTo(key);
    this.line.moveTo(line);
    this.length = 1;
    if (!this.printsAtOnce) return;
    this.printGap();
    this.print(line);
  }

  /** For when the reader is about to reuse its buffer, and perhaps to wait. */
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
    if (!this.printsAtOnce && this.length === 2) this.printGap();
    this.print(this.printsAtOnce ? line : this.line);
    this.line.moveTo(line);
  }

  private endRun(): void {
    const { printsSingles, printsRepeated, counts } = this.settings;
    if (this.length === 0 || this.printsAtOnce || !(this.length === 1 ? printsSingles : printsRepeated)) return;
    if (counts && this.length === 1) this.writer.write(this.singleCount);
    else if (counts) this.writer.writeText(countText(this.length));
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
