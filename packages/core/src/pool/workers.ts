import type { Context } from '../cli/context.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { sharedInteger } from '../thread/protocol.ts';
import { WorkerThread } from '../thread/worker-thread.ts';
import { describeFailure, type RecordedBatch } from './batch.ts';
import { MS_PER_WORKER, maxWorkers } from './limits.ts';

/** The batches that a worker may have at a time: enough to keep it busy while the main thread runs one. */
const QUEUE_LENGTH = 8;
/** Only the event loop, which is blocked, would tell that a worker has crashed as it loaded. So a silence is reported. */
const MAX_START_MS = 2000;

export interface BatchRequest {
  readonly job: string;
  readonly stack: unknown[];
}

/** A batch that has been sent to a worker. */
export interface Assignment {
  /** Null if the worker failed, and the batch has to be run again. */
  result?: RecordedBatch<unknown> | null;
  /** False if the worker has already started on the batch. */
  cancel(): boolean;
}

/** The pool's workers, as the main thread sees them. After a failure that is not one task's, they get no more work. */
export class Workers {
  private readonly threads: WorkerThread<BatchRequest, RecordedBatch<unknown>>[] = [];
  private readonly replyCount = sharedInteger();
  private repliesSeen = 0;
  private readonly maxSize: number;
  /** The time at which to report that no worker has replied yet. */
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

  /** Starts as many workers as so many milliseconds of work repay. */
  growFor(workMs: number): void {
    const options = { setup: this.settings, replyCount: this.replyCount };
    try {
      while (!this.hasFailed && this.size < Math.min(this.maxSize, Math.floor(workMs / MS_PER_WORKER)))
        this.threads.push(new WorkerThread(`${__dirname}/worker.cjs`, options));
    } catch (error) {
      // Runtimes and their permission models refuse a thread in many ways, and none of them need stop the tool.
      this.fail(`could not be started: ${describeFailure(error)}`);
    }
  }

  /** Undefined if no worker has room for the batch. */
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

  /** Puts the results that have arrived on their assignments. */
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

  /** Sleeps until there is a reply to collect. False if none comes in time. */
  awaitReply(timeoutMs: number): boolean {
    return Atomics.wait(this.replyCount, 0, this.repliesSeen, timeoutMs) !== 'timed-out';
  }

  debug(what: string): void {
    if (this.settings.debug) this.context.warn(`a worker thread ${what}; the main thread does its work`);
  }

  private fail(what: string): void {
    if (!this.hasFailed) this.debug(what);
    this.hasFailed = true;
  }
}
