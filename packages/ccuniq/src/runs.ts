import type { ByteString, Output } from '@tools/core/io';
import type { Settings } from './flags.ts';

/** Prints each run of equal lines, every part of it as soon as it is known to be wanted. */
export class RunPrinter {
  private key: ByteString | undefined;
  /** The line that stands for the run: its first, or its latest when copies are printed. */
  private line: ByteString = '';
  private length = 0;
  private hasPrinted = false;
  /** Whether a run's first line is printed whatever follows it. */
  private readonly printsAtOnce: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly lineEnd: string,
    private readonly output: Output,
  ) {
    this.printsAtOnce = settings.printsSingles && settings.printsRepeated && !settings.counts;
  }

  add(line: ByteString, key: ByteString): void {
    if (key === this.key) {
      this.length++;
      if (this.settings.printsCopies) this.addCopy(line);
      return;
    }
    this.endRun();
    this.key = key;
    this.line = line;
    this.length = 1;
    if (this.printsAtOnce) this.print(this.gap() + line);
  }

  end(): void {
    this.endRun();
    const { gaps } = this.settings;
    if (this.hasPrinted && (gaps === 'append' || gaps === 'both')) this.print('');
  }

  private addCopy(line: ByteString): void {
    this.print(this.printsAtOnce ? line : (this.length === 2 ? this.gap() : '') + this.line);
    this.line = line;
  }

  private endRun(): void {
    const { printsSingles, printsRepeated, counts } = this.settings;
    if (this.length === 0 || this.printsAtOnce || !(this.length === 1 ? printsSingles : printsRepeated)) return;
    this.print(counts ? `${String(this.length).padStart(7)} ${this.line}` : this.line);
  }

  private gap(): string {
    const { gaps } = this.settings;
    return gaps !== 'none' && (this.hasPrinted || gaps === 'prepend' || gaps === 'both') ? this.lineEnd : '';
  }

  private print(line: ByteString): void {
    this.output.write(line + this.lineEnd);
    this.hasPrinted = true;
  }
}
