import { MS_PER_WORKER } from './limits.ts';

/** The forecast is the lowest of the last 3 estimates, 0 at first, so one slow task or large directory starts no worker. */
const SAMPLED_BATCHES = 3;
/** In a run's first 100 ms V8 is still compiling, and tasks take about twice as long. The factor then falls toward 1. */
const COLD_MS = 100;

/** The tasks that a run began with, or that one task returned. */
interface Siblings {
  readonly count: number;
  begun: number;
  /** The number of the run's tasks that were done before the first of these. */
  readonly doneBefore: number;
}

/** Estimates the rest of a run. Each waiting task is taken to lead to as many tasks as its siblings have so far. */
export class Forecast {
  private done = 0;
  /** From the run's first tasks down to the latest task. */
  private readonly levels: Siblings[];
  private estimates: number[] = new Array(SAMPLED_BATCHES).fill(0);
  private previous = { done: 0, elapsedMs: 0 };

  constructor(
    count: number,
    private readonly expectedMs = 0,
  ) {
    this.levels = [{ count, begun: 0, doneBefore: 0 }];
  }

  /** Counts a task that is done, and has returned `count` further tasks. */
  add(count: number): void {
    let level = this.levels.at(-1) as Siblings;
    for (; level.begun === level.count; level = this.levels.at(-1) as Siblings) this.levels.pop();
    level.begun++;
    this.done++;
    if (count > 0) this.levels.push({ count, begun: 0, doneBefore: this.done });
  }

  /**
   * Makes a new estimate, so it is called at most once for each batch. Returns the work that a new worker could share: at
   * least half the elapsed time, since the estimate may be too low.
   */
  workMs(elapsedMs: number): number {
    const { done, previous, expectedMs } = this;
    if (done === 0) return expectedMs;
    let waiting = 0;
    for (const { count, begun, doneBefore } of this.levels)
      waiting += (count - begun) * (begun > 0 ? (done - doneBefore) / begun : 1);
    const msPerTask = (elapsedMs - previous.elapsedMs) / (done - previous.done);
    this.previous = { done, elapsedMs };
    this.estimates = [...this.estimates.slice(1), waiting * msPerTask];
    // A job with a large `expectedMs` spends its time in a kernel or in system calls, which need no compiling.
    const slowdown = expectedMs >= MS_PER_WORKER ? 1 : 1 + COLD_MS / Math.max(COLD_MS, elapsedMs);
    return Math.max(expectedMs, Math.min(...this.estimates) / slowdown, elapsedMs / 2);
  }
}
