import { type Context, Progress } from '@tools/core/cli';
import type { Input } from '@tools/core/io';
import { humanSize } from '@tools/core/text';
import type { Work } from '../gather/operands.ts';

/** Less than this is counted, and its progress cleared, in a few milliseconds. */
const MIN_GUARDED_SIZE = 8 * 1024 * 1024;

export class ReadProgress extends Progress {
  private finishedBytes = 0;
  private currentBytes = 0;

  constructor(
    private readonly work: Work,
    context: Context,
  ) {
    super(context);
  }

  /** `bytes` is how much of the current input has been read. */
  readInput(bytes: number): void {
    this.currentBytes = bytes;
    this.drawIfDue();
  }

  finishInput(bytes: number): void {
    this.finishedBytes += bytes;
    this.readInput(0);
  }

  /** Guards a whole run against Ctrl-C, if nothing in it can block. Otherwise `guardInput` guards each long read. */
  guardRun(printsRowsAsItGoes: boolean, count: () => void): void {
    const { bytes = MIN_GUARDED_SIZE, opensStream } = this.work;
    if (bytes >= MIN_GUARDED_SIZE && !printsRowsAsItGoes && !opensStream) this.guard(count);
    else count();
  }

  guardInput(input: Input, count: () => void): void {
    const stats = this.needsGuard ? input.stat() : undefined;
    if (stats && (!stats.isFile() || stats.size >= MIN_GUARDED_SIZE)) this.guard(count);
    else count();
  }

  /** Someone who is typing the input does not want it written over. */
  protected override get isWanted(): boolean {
    return super.isWanted && !(this.work.mayReadStream && this.context.readsTerminal);
  }

  protected describe(elapsedMs: number): string {
    const bytes = this.finishedBytes + this.currentBytes;
    const expected = this.work.bytes;
    const rate = Math.round((bytes * 1000) / elapsedMs);
    const percent = expected ? `, ${Math.min(100, Math.floor((bytes * 100) / expected))}%` : '';
    return `${humanSize(bytes)}B read, ${humanSize(rate)}B/s${percent}`;
  }
}
