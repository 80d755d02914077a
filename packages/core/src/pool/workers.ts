import type { Context } from '../cli/context.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import type { OutputTraits } from '../io/output.ts';
import { sharedInteger } from '../thread/protocol.ts';
import { WorkerThread } from '../thread/worker-thread.ts';
import { describeFailure, type RecordedBatch } from './batch.ts';
import { MS_PER_WORKER, maxWorkers } from './limits.ts';

/** The batches that a worker may have at a time: enough to keep it busy while the main thread runs one. */
const QUEUE_LENGTH = 8;
/** Only the event loop, which is blocked, would tell that a worker has crashed. So this much silence is reported. */
const MAX_SILENCE_MS = 2000;

export interface WorkerSetup<Settings = ThreadSettings> {
  readonly settings: Settings;
  readonly errorStatus: number | undefined;
  /** Those of standard output. */
  readonly traits: OutputTraits;
}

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

interface Worker {
  readonly thread: WorkerThread<BatchRequest, RecordedBatch<unknown>>;
  /** When its queue was first found full since it last had room. Infinity once that has been reported. */
  fullSince?: number | undefined;
}

/** The pool's workers, as the main thread sees them. After an error that is not one task's, no more work is sent. */
export class Workers {
  private readonly workers: Worker[] = [];
  private readonly replyCount = sharedInteger();
  private repliesSeen = 0;
  private readonly maxSize: number;
  private hasFailed = false;

  constructor(
    private readonly context: Context,
    private readonly settings: ThreadSettings,
  ) {
    this.maxSize = maxWorkers(settings.jobs);
  }

  get size(): number {
    return this.hasFailed ? 0 : this.workers.length;
  }

  /** Starts as many workers as so many milliseconds of work repay. */
  growFor(workMs: number): void {
    const { settings, replyCount, context } = this;
    while (!this.hasFailed && this.size < Math.min(this.maxSize, Math.floor(workMs / MS_PER_WORKER))) {
      const setup: WorkerSetup = { settings, errorStatus: context.command.errorStatus, traits: context.stdout.traits };
      try {
        this.workers.push({ thread: new WorkerThread(`${__dirname}/worker.cjs`, { setup, replyCount }) });
      } catch (error) {
        // Runtimes and their permission models refuse a thread in many ways, and none of them need stop the tool.
        this.fail('could not be started', error);
      }
    }
  }

  /** Undefined if no worker has room for the batch. */
  send(request: BatchRequest): Assignment | undefined {
    const thread = this.leastBusy();
    if (!thread) return undefined;
    try {
      const assignment: Assignment = {
        cancel: thread.send(request, (reply) => {
          assignment.result = 'response' in reply ? reply.response : null;
          if ('error' in reply) this.fail('failed', reply.error);
          else if (reply.response.failure) this.debug(`failed: ${reply.response.failure}`);
        }),
      };
      return assignment;
    } catch (error) {
      this.fail('could not be sent a task', error);
      return undefined;
    }
  }

  /** Puts the results that have arrived on their assignments. */
  collect(): void {
    const count = Atomics.load(this.replyCount, 0);
    if (count === this.repliesSeen) return;
    this.repliesSeen = count;
    for (const { thread } of this.workers) thread.poll();
  }

  /** Sleeps until there is a reply to collect. False if none comes in time. */
  awaitReply(timeoutMs: number): boolean {
    return Atomics.wait(this.replyCount, 0, this.repliesSeen, timeoutMs) !== 'timed-out';
  }

  debug(what: string): void {
    if (this.settings.debug) this.context.warn(`a worker thread ${what}; the main thread does its work`);
  }

  private leastBusy(): Worker['thread'] | undefined {
    let best: Worker['thread'] | undefined;
    for (const worker of this.hasFailed ? [] : this.workers) {
      if (this.settings.debug) this.checkSilence(worker);
      if (worker.thread.pending < (best?.pending ?? QUEUE_LENGTH)) best = worker.thread;
    }
    return best;
  }

  private checkSilence(worker: Worker): void {
    worker.fullSince = worker.thread.pending < QUEUE_LENGTH ? undefined : (worker.fullSince ?? Date.now());
    if (worker.fullSince === undefined || Date.now() - worker.fullSince < MAX_SILENCE_MS) return;
    worker.fullSince = Number.POSITIVE_INFINITY;
    this.debug(`has been silent for ${MAX_SILENCE_MS} ms`);
  }

  private fail(what: string, error: unknown): void {
    if (!this.hasFailed) this.debug(`${what}: ${describeFailure(error)}`);
    this.hasFailed = true;
  }
}
