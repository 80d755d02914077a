import { MS_PER_WORKER } from './limits.ts';

/** How much faster the code gets once V8 has compiled it. */
const WARM_SPEED_UP = 2;

/** Tells how long the rest of a run will take, from the share of its main branches that it has been into so far. */
export class Forecast<Task> {
  private branches: readonly Task[] = [];
  private untouched = 0;
  private start = 0;
  private hasEstimate = false;
  private readonly runStart = Date.now();

  /**
   * The larger of the run's elapsed and remaining time. Once the remaining time is under a quarter of the elapsed, a new
   * worker would not repay its start, so the result is half the elapsed time: not 0, since the estimate may be wrong.
   */
  workMs(stack: readonly Task[]): number {
    const [doneMs, remainingMs] = [Date.now() - this.runStart, this.remainingMs(stack)];
    this.hasEstimate ||= remainingMs > 0;
    return this.hasEstimate && remainingMs < doneMs / 4 ? doneMs / 2 : Math.max(doneMs, remainingMs);
  }

  /** Called between batches. The tasks on the stack at the first call are the branches, until all of them have been begun. */
  remainingMs(stack: readonly Task[]): number {
    if (this.untouched === 0) [this.branches, this.untouched, this.start] = [stack.slice(), stack.length, Date.now()];
    while (this.untouched > 0 && stack[this.untouched - 1] !== this.branches[this.untouched - 1]) this.untouched--;
    const elapsedMs = Date.now() - this.start;
    const begun = this.branches.length - this.untouched;
    return elapsedMs < MS_PER_WORKER || begun === 0 ? 0 : ((elapsedMs / begun) * this.untouched) / WARM_SPEED_UP;
  }
}
