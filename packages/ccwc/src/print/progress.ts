import { type Context, Progress } from '@tools/core/cli';
import type { Input } from '@tools/core/io';
import { humanSize } from '@tools/core/text';
import type { Work } from '../gather/operands.ts';

/**
 * ccwc catches Ctrl-C, to erase the progress line, only for input of at least this many bytes. Smaller input is counted
 * in a few milliseconds, so an interrupt is unlikely to leave the line on the screen.
 */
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

  /** Updates the progress line. `bytes` is the total read so far from the current input. */
  readInput(bytes: number): void {
    this.currentBytes = bytes;
    this.drawIfDue();
  }

  finishInput(bytes: number): void {
    this.finishedBytes += bytes;
    this.readInput(0);
  }

  /**
   * Calls `count`, which counts all the files. Where possible, catches Ctrl-C meanwhile to erase the progress line.
   *
   * That is not possible if `count` prints rows or opens a pipe. Those calls can block, and Node would retry them after
   * Ctrl-C instead of exiting. In that case `guardInput` catches Ctrl-C around each long read instead.
   */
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

  /**
   * Hides the progress line while the user may be typing the input on the terminal, since it would overwrite the text.
   */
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
