import { MS_PER_WORKER } from './limits.ts';

/** The speed is that of the fastest of so many latest batches, so one slow task, such as running git, does not set it. */
const SAMPLED_BATCHES = 3;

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
  private readonly msPerTask: number[] = new Array(SAMPLED_BATCHES).fill(0);
  private sampled = { done: 0, elapsedMs: 0 };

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

  /** The work that a new worker could share. It is at least half the elapsed time, since the estimate may be too low. */
  workMs(elapsedMs: number): number {
    const { done, sampled, msPerTask, expectedMs } = this;
    if (done === sampled.done) return expectedMs;
    msPerTask.shift();
    msPerTask.push((elapsedMs - sampled.elapsedMs) / (done - sampled.done));
    this.sampled = { done, elapsedMs };
    let waiting = 0;
    for (const { count, begun, doneBefore } of this.levels)
      waiting += (count - begun) * (begun > 0 ? (done - doneBefore) / begun : 1);
    // A job that knows its time runs little JavaScript. Any other is several times slower until V8 has compiled its
    // code, and needs half as much work again to repay a worker, which compiles it anew.
    const discount = expectedMs >= MS_PER_WORKER ? 1 : 1.5 + 100 / elapsedMs;
    return Math.max(expectedMs, (waiting * Math.min(...msPerTask)) / discount, elapsedMs / 2);
  }
}
