import type { Context } from '../cli/context.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { sharedInteger } from '../thread/protocol.ts';
import { WorkerThread } from '../thread/worker-thread.ts';
import { describeFailure, type RecordedBatch } from './batch.ts';
import { MS_PER_WORKER, maxWorkers } from './limits.ts';

/**
 * The maximum number of batches queued for one worker. It is enough to keep the worker busy while the main thread is
 * running a batch and cannot send more.
 */
const QUEUE_LENGTH = 8;
/**
 * If no worker has replied after this many milliseconds, `--debug` prints a warning. This is the only way to notice a
 * worker that crashed while loading: Node reports crashes through the event loop, which the main thread is blocking.
 */
const MAX_START_MS = 2000;

/** The message that asks a worker to run a batch: the name of the job, and its tasks with the next task last. */
export interface BatchRequest {
  readonly job: string;
  readonly stack: unknown[];
}

/** The main thread's handle for a batch that it has sent to a worker. */
export interface Assignment {
  /** The worker's result. It is undefined until the reply arrives, and null if the worker failed to run the batch. */
  result?: RecordedBatch<unknown> | null;
  /** Tries to cancel the batch. Returns false if the worker has already started on it. */
  cancel(): boolean;
}

/**
 * Manages the pool's worker threads from the main thread. If a worker fails for any reason other than a task throwing
 * (for example, it cannot be started), no more work is sent to any worker.
 */
export class Workers {
  private readonly threads: WorkerThread<BatchRequest, RecordedBatch<unknown>>[] = [];
  private readonly replyCount = sharedInteger();
  private repliesSeen = 0;
  private readonly maxSize: number;
  /** The time, as from `Date.now()`, after which `--debug` warns if no worker has replied yet. */
  private startDeadline: number | undefined;
  private hasFailed = false;

  constructor(
    private readonly context: Context,
    private readonly settings: ThreadSettings,
  ) {
    this.maxSize = maxWorkers(settings.jobs);
  }

  get size(): number {
    return this.hasFailed ? 0 : this.threads.length;
  }

  /** Starts workers until there is one for every `MS_PER_WORKER` milliseconds of `workMs`, up to the maximum. */
  growFor(workMs: number): void {
    const options = { setup: this.settings, replyCount: this.replyCount };
    try {
      while (!this.hasFailed && this.size < Math.min(this.maxSize, Math.floor(workMs / MS_PER_WORKER)))
        this.threads.push(new WorkerThread(`${__dirname}/worker.cjs`, options));
    } catch (error) {
      // A runtime or its permission settings can refuse to start a thread with many different errors. None is fatal,
      // because the main thread can do all the work.
      this.fail(`could not be started: ${describeFailure(error)}`);
    }
  }

  /**
   * Sends a batch to the worker with the shortest queue. Returns undefined if all queues are full or a worker failed.
   */
  send(request: BatchRequest): Assignment | undefined {
    const thread = this.threads.reduce((best, each) => (each.pending < best.pending ? each : best));
    if (this.hasFailed || thread.pending === QUEUE_LENGTH) return undefined;
    try {
      const assignment: Assignment = {
        cancel: thread.send(request, (reply) => {
          assignment.result = 'response' in reply ? reply.response : null;
          if ('error' in reply) this.fail(`failed: ${describeFailure(reply.error)}`);
          else if (reply.response.failure) this.debug(`failed: ${reply.response.failure}`);
        }),
      };
      return assignment;
    } catch (error) {
      this.fail(`could not be sent a task: ${describeFailure(error)}`);
      return undefined;
    }
  }

  /** Receives the replies that have arrived from workers, and stores each in the `result` of its `Assignment`. */
  collect(): void {
    const count = Atomics.load(this.replyCount, 0);
    if (count !== this.repliesSeen) for (const thread of this.threads) thread.poll();
    this.repliesSeen = count;
    this.startDeadline ??= Date.now() + MAX_START_MS;
    if (count === 0 && Date.now() > this.startDeadline) {
      this.startDeadline = Number.POSITIVE_INFINITY;
      this.debug(`has not started within ${MAX_START_MS} ms`);
    }
  }

  /** Blocks until a worker sends a reply that `collect` has not yet seen. Returns false on timeout. */
  awaitReply(timeoutMs: number): boolean {
    return Atomics.wait(this.replyCount, 0, this.repliesSeen, timeoutMs) !== 'timed-out';
  }

  debug(what: string): void {
    if (this.settings.debug) this.context.warn(`a worker thread ${what}; the main thread will do the work instead`);
  }

  private fail(what: string): void {
    if (!this.hasFailed) this.debug(what);
    this.hasFailed = true;
  }
}
