import type { Context } from '../cli/context.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { runAtFront } from './batch.ts';
import { Forecast } from './forecast.ts';
import type { Job, Runner, RunOptions } from './job.ts';
import { MS_PER_WORKER, minSharedMs } from './limits.ts';
import { Scheduler } from './scheduler.ts';
import { Workers } from './workers.ts';

/** A shorter run is not flushed between batches, or `head` could leave between its writes and fail it. */
const MS_BEFORE_FLUSH = 25;

/** Runs jobs on the main thread, which starts at once and never depends on the workers that may join it. */
export class Pool {
  readonly jobs: Map<string, Job<unknown, unknown>> = new Map();
  private workers: Workers | undefined;
  private finishedRunsMs = 0;
  private thresholdMs: number | undefined;

  constructor(
    private readonly context: Context,
    /** Plain data. Each worker gets a clone, from which the tool's `worker.ts` defines the same jobs. */
    private readonly settings: ThreadSettings,
  ) {}

  /** A task may run a job too, as a large file runs its ranges. */
  define<Task, Value = never>(job: Job<Task, Value>): Runner<Task, Value> {
    this.jobs.set(job.name, job);
    return (tasks, options = {}) => this.run(job, tasks.toReversed(), options);
  }

  /** Starts workers now for work that is to come, and would take one thread about so long. */
  startWorkersFor(expectedMs: number): void {
    this.workersFor(expectedMs);
  }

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

  /** Undefined while there are no workers. */
  private workersFor(expectedMs: number): Workers | undefined {
    const { jobs } = this.settings;
    const workMs = Math.max(this.finishedRunsMs, expectedMs);
    if (!this.workers && jobs !== 1 && workMs >= MS_PER_WORKER) {
      this.thresholdMs ??= minSharedMs(jobs);
      if (workMs >= this.thresholdMs) this.workers = new Workers(this.context, this.settings);
    }
    this.workers?.growFor(workMs);
    return this.workers?.size ? this.workers : undefined;
  }
}
