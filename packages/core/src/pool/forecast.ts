/**
 * Estimates how many milliseconds of work remain in a run, so that the pool can decide whether to start workers.
 *
 * The total number of tasks is unknown, because a task can return more tasks, as a directory does for its entries. So
 * each waiting directory is assumed to be as large as the average of its siblings so far.
 *
 * For example, a run starts with 20 directories of 2 files each. After three batches of 6 ms, each of which handled one
 * directory and its files:
 *
 *   tasks per directory   9 done / 3 directories = 3
 *   tasks remaining       17 directories * 3     = 51
 *   time per task         6 ms / 3 tasks         = 2 ms, measured on the latest batch
 *   estimate              51 * 2 ms              = 102 ms
 *   forecast              102 ms / 2             = 51 ms, because tasks get twice as fast once V8 has optimised them
 */

import { MS_PER_WORKER } from './limits.ts';

/**
 * The number of recent estimates to keep, one for each batch of tasks. The lowest is used, so that a single slow task
 * or large directory does not start a worker thread. Estimates that have not been made yet count as 0.
 */
const SAMPLED_BATCHES = 3;
/**
 * For this many milliseconds at the start of a run, V8 is still compiling and tasks take about twice as long. To
 * correct for that, estimates are divided by 2 at first, then by less and less: by 1.5 at 200 ms, and 1.25 at 400 ms.
 */
const COLD_START_MS = 100;

/** A group of sibling tasks: either the initial tasks of a run, or all the tasks that one task returned. */
interface Siblings {
  readonly count: number;
  begun: number;
  /** The number of tasks in the whole run that had finished before this group started. */
  readonly doneBefore: number;
}

/** Tracks finished tasks and estimates the time that the remaining tasks will take on one thread. */
export class Forecast {
  private done = 0;
  /** A stack of task groups, from the run's initial tasks down to the most recently returned group. */
  private readonly groups: Siblings[];
  private estimates: number[] = new Array(SAMPLED_BATCHES).fill(0);
  private previous = { done: 0, elapsedMs: 0 };

  constructor(
    count: number,
    private readonly expectedMs = 0,
  ) {
    this.groups = [{ count, begun: 0, doneBefore: 0 }];
  }

  /** Records that one task has finished and returned `count` further tasks. */
  add(count: number): void {
    let group = this.groups.at(-1) as Siblings;
    for (; group.begun === group.count; group = this.groups.at(-1) as Siblings) this.groups.pop();
    group.begun++;
    this.done++;
    if (count > 0) this.groups.push({ count, begun: 0, doneBefore: this.done });
  }

  /**
   * Returns the estimated milliseconds of remaining work. Each call adds an estimate to the recent ones, so call it at
   * most once per batch of tasks.
   *
   * The result is never less than `expectedMs`. In case the estimates are too low, it is also never less than half of
   * `elapsedMs`.
   */
  workMs(elapsedMs: number): number {
    const { done, previous, expectedMs } = this;
    if (done === 0) return expectedMs;
    let waiting = 0;
    for (const { count, begun, doneBefore } of this.groups)
      waiting += (count - begun) * (begun > 0 ? (done - doneBefore) / begun : 1);
    const msPerTask = (elapsedMs - previous.elapsedMs) / (done - previous.done);
    this.previous = { done, elapsedMs };
    this.estimates = [...this.estimates.slice(1), waiting * msPerTask];
    // Do not correct for V8's warm-up if the job declared a large `expectedMs`. Those jobs spend their time in
    // WebAssembly or system calls, which run at full speed from the start.
    const slowdown = expectedMs >= MS_PER_WORKER ? 1 : 1 + COLD_START_MS / Math.max(COLD_START_MS, elapsedMs);
    return Math.max(expectedMs, Math.min(...this.estimates) / slowdown, elapsedMs / 2);
  }
}
