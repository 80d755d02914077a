import type { Text } from '../bytes/byte-string.ts';
import { Recording } from '../io/recording.ts';
import type { Context } from './context.ts';
import { type Guard, interruptGuard } from './interrupt.ts';

const INITIAL_DELAY_MS = 1000;
const REDRAW_MS = 200;

/**
 * The base class for a progress line on standard error. The line appears only after the run has lasted one second, and
 * only if standard error is a terminal.
 */
export abstract class Progress {
  private readonly startedAt: number;
  private nextDrawAt: number;
  private runGuarded: Guard | undefined;
  private isGuarded = false;

  constructor(protected readonly context: Context) {
    this.startedAt = this.milliseconds();
    this.nextDrawAt = this.startedAt + INITIAL_DELAY_MS;
  }

  /**
   * Runs `work`. If the user presses Ctrl-C meanwhile, the progress line is erased before the process exits. Setting
   * this up takes about 1 ms.
   *
   * `work` must not write to standard output or open a named pipe. Either can block, and Ctrl-C would then have no
   * effect, because Node retries the interrupted system call.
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

  /**
   * Redraws the progress line if enough time has passed. Does nothing in a thread pool task whose output is being held
   * back until earlier tasks finish. That task's progress is counted later, when the main thread writes its output.
   */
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
