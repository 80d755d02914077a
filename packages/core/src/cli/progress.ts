import type { Text } from '../bytes/byte-string.ts';
import { Recording } from '../io/recording.ts';
import type { Context } from './context.ts';
import { type Guard, interruptGuard } from './interrupt.ts';

const QUIET_MS = 1000;
const REDRAW_MS = 200;

/** A line that says how far the work has come, once a run has passed a second. It needs a terminal for standard error. */
export abstract class Progress {
  private readonly startedAt: number;
  private nextDrawAt: number;
  private runGuarded: Guard | undefined;
  private isGuarded = false;

  constructor(protected readonly context: Context) {
    this.startedAt = this.milliseconds();
    this.nextDrawAt = this.startedAt + QUIET_MS;
  }

  /**
   * Runs the work, so that Ctrl-C leaves no line behind. Setting that up takes a millisecond. The work must neither write
   * to standard output nor open a named pipe: both can block, and Node restarts them after Ctrl-C instead of returning.
   */
  guard(work: () => void): void {
    if (this.needsGuard) {
      this.context.stdout.flush();
      this.runGuarded ??= interruptGuard(() => this.clear());
      this.isGuarded = true;
      try {
        this.runGuarded(work);
      } finally {
        this.isGuarded = false;
      }
    } else work();
  }

  clear(): void {
    this.context.showProgress('');
  }

  protected abstract describe(elapsedMs: number): Text;

  protected get isWanted(): boolean {
    return this.context.stderr.isTerminal;
  }

  protected get needsGuard(): boolean {
    return !this.isGuarded && !Recording.isActive && this.isWanted;
  }

  /** A task that is being recorded draws nothing: its work shows when it is committed. */
  protected drawIfDue(): void {
    if (Recording.isActive) return;
    const now = this.milliseconds();
    if (now < this.nextDrawAt) return;
    this.nextDrawAt = now + REDRAW_MS;
    if (!this.isWanted) return;
    this.context.stdout.flush();
    this.context.showProgress(this.describe(now - this.startedAt));
  }

  private milliseconds(): number {
    return Number(this.context.host.now() / 1_000_000n);
  }
}
