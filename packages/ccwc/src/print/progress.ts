import { type Context, Progress } from '@tools/core/cli';
import { humanSize } from '@tools/core/text';
import type { Work } from '../gather/operands.ts';

/** Less than this is counted, and its progress cleared, in a few milliseconds. */
const MIN_GUARDED_SIZE = 8 * 1024 * 1024;

export class ReadProgress extends Progress {
  private bytes = 0;

  constructor(
    private readonly work: Work,
    context: Context,
  ) {
    super(context);
  }

  advance(bytes: number): void {
    // Most files of a tree would otherwise read the clock twice.
    if (bytes === 0) return;
    this.bytes += bytes;
    this.drawIfDue();
  }

  override guard(count: () => void): void {
    const { bytes = MIN_GUARDED_SIZE } = this.work;
    if (bytes >= MIN_GUARDED_SIZE) super.guard(count);
    else count();
  }

  /** Someone who is typing the input does not want it written over. */
  protected override get isWanted(): boolean {
    return super.isWanted && !(this.work.mayReadStream && this.context.readsTerminal);
  }

  protected describe(elapsedMs: number): string {
    const expected = this.work.bytes;
    const rate = Math.round((this.bytes * 1000) / elapsedMs);
    const percent = expected ? `, ${Math.min(100, Math.floor((this.bytes * 100) / expected))}%` : '';
    return `${humanSize(this.bytes)}B read, ${humanSize(rate)}B/s${percent}`;
  }
}
