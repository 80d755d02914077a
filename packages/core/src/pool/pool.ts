import type { Context } from '../cli/context.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { runAtFront } from './batch.ts';
import { Forecast } from './forecast.ts';
import type { Job, Runner, RunOptions } from './job.ts';
import { MS_PER_WORKER, minMsForFirstWorker } from './limits.ts';
import { Scheduler } from './scheduler.ts';
import { Workers } from './workers.ts';

/**
 * Output is flushed between batches only after the pool has worked for this many milliseconds. If a short run wrote its
 * output in pieces, a reader such as `head` could exit after the first piece and make the next write fail.
 */
const MS_BEFORE_FLUSH = 25;

/**
 * Runs jobs, and starts worker threads when there is enough work. The main thread begins on the tasks immediately, and
 * can finish them alone if workers are slow to start or fail.
 */
export class Pool {
  readonly jobs: Map<string, Job<unknown, unknown>> = new Map();
  private workers: Workers | undefined;
  private finishedRunsMs = 0;
  private thresholdMs: number | undefined;

  constructor(
    private readonly context: Context,
    /** The tool's settings, which must be plain data. Each worker receives a clone and uses it to define its jobs. */
    private readonly settings: ThreadSettings,
  ) {}

  /**
   * Registers a job and returns the function that runs it. That function may also be called from inside another task,
   * as when the task for a large file splits the file into ranges.
   */
  define<Task, Value = never>(job: Job<Task, Value>): Runner<Task, Value> {
    this.jobs.set(job.name, job);
    return (tasks, options = {}) => this.run(job, tasks.toReversed(), options);
  }

  /** Starts workers ahead of time for upcoming work that would take one thread about `expectedMs` milliseconds. */
  startWorkersFor(expectedMs: number): void {
    this.workersFor(expectedMs);
  }

  /**
   * Runs batches on the main thread alone until there are workers, then passes the remaining tasks to a `Scheduler`.
   */
  private run<Task, Value>(job: Job<Task, Value>, stack: Task[], options: RunOptions<Value>): boolean {
    const { context } = this;
    postponeIfRecording();
    const forecast = new Forecast(stack.length, options.expectedMs);
    const [workedBefore, start] = [this.finishedRunsMs, Date.now()];
    let batchLength = Number.POSITIVE_INFINITY;
    while (stack.length > 0) {
      const isShareable = !job.isSequential && stack.length > 1;
      const workers = isShareable && this.workersFor(forecast.workMs(Date.now() - start));
      if (workers) return new Scheduler(job, options, workers, context).run(stack, batchLength);

      const { count, hasStopped } = runAtFront(job, stack, options, forecast);
      if (hasStopped) return true;
      batchLength = count;
      if (stack.length > 0 && workedBefore + Date.now() - start >= MS_BEFORE_FLUSH) context.stdout.flush();
    }
    this.finishedRunsMs = workedBefore + Date.now() - start;
    return false;
  }

  /** Starts as many workers as the expected work justifies, and returns them. Returns undefined if there are none. */
  private workersFor(expectedMs: number): Workers | undefined {
    const { jobs } = this.settings;
    const workMs = Math.max(this.finishedRunsMs, expectedMs);
    if (!this.workers && jobs !== 1 && workMs >= MS_PER_WORKER) {
      this.thresholdMs ??= minMsForFirstWorker(jobs);
      if (workMs >= this.thresholdMs) this.workers = new Workers(this.context, this.settings);
    }
    this.workers?.growFor(workMs);
    return this.workers?.size ? this.workers : undefined;
  }
}
