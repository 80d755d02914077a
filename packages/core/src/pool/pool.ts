import type { Context } from '../cli/context.ts';
import { Crew } from './crew.ts';
import { Forecast } from './forecast.ts';
import { MS_PER_WORKER, minSharedMs } from './limits.ts';
import { Schedule } from './schedule.ts';
import { type Job, type RunOptions, runInTurn, SLICE_MS } from './slices.ts';

/** A shorter run is not flushed between slices, or `head` could leave between its writes and fail it. */
const MS_BEFORE_FLUSH = 25;

export type Runner<Item, Result = never> = (items: readonly Item[], options?: RunOptions<Result>) => void;

/** Runs jobs on the main thread, which starts at once and never depends on the workers that may join it. */
export class Pool {
  readonly jobs: Map<string, Job<unknown, unknown>> = new Map();
  private crew: Crew | undefined;
  private workedMs = 0;
  private thresholdMs: number | undefined;

  constructor(
    private readonly context: Context,
    /** By default it goes by the cores. */
    private readonly maxThreads: number | undefined,
    /** Plain data, from which the tool's `worker.ts` defines the same jobs again. */
    private readonly setup?: unknown,
  ) {}

  /** A step may run a job too, as a large file runs its ranges. */
  define<Item, Result = never>(job: Job<Item, Result>): Runner<Item, Result> {
    this.jobs.set(job.name, job as Job<unknown, unknown>);
    return (items, options = {}) => this.run(job, items.toReversed(), options);
  }

  /** Starts workers now for work that is to come, and would take one thread about so long. */
  expect(expectedMs: number): void {
    this.crewFor(expectedMs);
  }

  private run<Item, Result>(job: Job<Item, Result>, stack: Item[], options: RunOptions<Result>): void {
    const { stdout } = this.context;
    const forecast = new Forecast<Item>();
    let steps = Number.POSITIVE_INFINITY;
    while (stack.length > 0 && !options.isDone?.()) {
      const crew =
        !job.isSerial &&
        stack.length > 1 &&
        stdout.isInTurn &&
        this.crewFor(Math.max(options.expectedMs ?? 0, forecast.remainingMs(stack)));
      if (crew) {
        new Schedule(job, options, crew, stdout).run(stack, steps);
        return;
      }
      // A lone item is a slice by itself, so that the forecast sees how it branches.
      steps = this.timed(() => runInTurn(job, stack, options, stack.length > 1 ? SLICE_MS : 0));
      if (stack.length > 0 && this.workedMs >= MS_BEFORE_FLUSH) stdout.flush();
    }
  }

  private timed(slice: () => number): number {
    const [workedBefore, start] = [this.workedMs, Date.now()];
    const steps = slice();
    this.workedMs = workedBefore + Date.now() - start;
    return steps;
  }

  /** Undefined while there are no workers. */
  private crewFor(expectedMs: number): Crew | undefined {
    const workMs = Math.max(this.workedMs, expectedMs);
    if (!this.crew && this.maxThreads !== 1 && workMs >= MS_PER_WORKER) {
      this.thresholdMs ??= minSharedMs(this.maxThreads);
      if (workMs >= this.thresholdMs) this.crew = new Crew(this.context, this.maxThreads, this.setup);
    }
    this.crew?.growFor(workMs);
    return this.crew?.size ? this.crew : undefined;
  }
}
