import type { Context } from '@tools/core/cli';
import { humanSize } from '@tools/core/text';
import type { Work } from '../gather/operands.ts';
import { cleaningUpOnInterrupt } from './interrupt.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
/** Guarding against Ctrl-C takes a millisecond. Less than this is done, and its progress cleared, in a few. */
const MIN_GUARDED_SIZE = 8 * 1024 * 1024;

/** Shows the bytes read on a terminal, once a run has passed a second. */
export class Progress {
  private bytes = 0;
  private readonly startedAt: number;
  private nextDrawAt: number;

  constructor(
    private readonly work: Work,
    private readonly context: Context,
  ) {
    this.startedAt = this.milliseconds();
    this.nextDrawAt = this.startedAt + QUIET_MS;
  }

  advance(bytes: number): void {
    // Most files of a tree would otherwise read the clock twice.
    if (bytes === 0) return;
    this.bytes += bytes;
    const now = this.milliseconds();
    if (now < this.nextDrawAt) return;
    this.nextDrawAt = now + REDRAW_MS;
    if (this.isWanted) this.draw(now);
  }

  /** Runs the count, so that Ctrl-C leaves no line behind. */
  guard(count: () => void): void {
    const { bytes = MIN_GUARDED_SIZE } = this.work;
    if (bytes >= MIN_GUARDED_SIZE && this.isWanted) cleaningUpOnInterrupt(count, () => this.clear());
    else count();
  }

  clear(): void {
    this.context.showProgress('');
  }

  /** Someone who is typing the input does not want it written over. */
  private get isWanted(): boolean {
    return this.context.stderr.isTerminal && !(this.work.mayReadStream && this.context.readsTerminal);
  }

  private draw(now: number): void {
    const expected = this.work.bytes;
    const rate = Math.round((this.bytes * 1000) / (now - this.startedAt));
    const percent = expected ? `, ${Math.min(100, Math.floor((this.bytes * 100) / expected))}%` : '';
    this.context.stdout.flush();
    this.context.showProgress(`${humanSize(this.bytes)}B read, ${humanSize(rate)}B/s${percent}`);
  }

  private milliseconds(): number {
    return Number(this.context.host.now() / 1_000_000n);
  }
}
