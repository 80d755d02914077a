/**
 * Spreads the tasks of one run over several threads, while keeping their output in task order.
 *
 * The tasks are grouped into an ordered list of batches. Four terms describe what happens to a batch:
 *
 * - Front: the first batch in the list. All earlier output has been written, so the main thread can run this batch and
 *   write directly to stdout.
 * - Record: run a later batch, on any thread, and capture its output and warnings in memory.
 * - Commit: write a recorded batch's output, on the main thread, once that batch has reached the front.
 * - Postpone: abandon a task that cannot be recorded, and rerun it on the main thread when it reaches the front.
 *
 * For example, a job prints the line counts of `a`, `b`, `pipe` and `c`, with one task in each batch and one worker:
 *
 *   step   main thread                                worker
 *   1      sends b, pipe and c to the worker
 *   2      runs a at the front, writes "10 a"         records "20 b"
 *   3      commits b, writes "20 b"                   postpones pipe, since a pipe cannot be read twice
 *   4      runs pipe at the front, writes "30 pipe"   records "40 c"
 *   5      commits c, writes "40 c"
 *
 * The main thread avoids waiting. If the front batch is still in a worker's queue, the main thread takes it back and
 * runs it. If the worker has already started on it, the main thread records a later batch in the meantime.
 */

import type { Context } from '../cli/context.ts';
import { commitBatch, type RecordedBatch, runAtFront, runRecorded } from './batch.ts';
import type { Job, RunOptions } from './job.ts';
import type { Assignment, Workers } from './workers.ts';

/**
 * An entry in the scheduler's list: a batch of tasks. It is either waiting, sent to a worker (`assignment`), or
 * finished with its output held in memory (`recorded`).
 */
interface ScheduledBatch<Task> {
  readonly stack: Task[];
  /**
   * True if the batch is a single task that cannot run ahead of earlier tasks, such as one that reads a pipe. It waits
   * until it is first in the list.
   */
  readonly isPostponed?: boolean;
  assignment?: Assignment | undefined;
  recorded?: RecordedBatch<Task>;
}

/**
 * Limits on how far threads may work ahead of the output that has been written, in batches per thread and in bytes.
 * They keep finished output from piling up in memory when the reader of stdout is slow.
 */
const [BATCHES_AHEAD_PER_THREAD, MAX_BYTES_AHEAD] = [32, 8 * 1024 * 1024];
/** How long the main thread waits for a worker's reply before it runs the batch itself, in case the worker has died. */
const TIMEOUT_MS = 100;
/**
 * When a batch runs out of time, its remaining tasks are split into about 8 to 64 new batches. With fewer, one thread
 * could get all the large subtrees of a directory. More are unnecessary, because a new batch can be split again.
 */
const [MIN_NEW_BATCHES, MAX_NEW_BATCHES] = [8, 64];

/** Runs one job's tasks on several threads. It keeps an ordered list of batches, and threads work on the first few. */
export class Scheduler<Task, Value> {
  private batches: ScheduledBatch<Task>[] = [];

  constructor(
    private readonly job: Job<Task, Value>,
    private readonly options: RunOptions<Value>,
    private readonly workers: Workers,
    private readonly context: Context,
  ) {}

  /**
   * Runs all the tasks on the stack, and returns true if one of them stopped the run. `batchLength` is an estimate of
   * how many tasks one thread can finish within a batch's time limit.
   */
  run(stack: Task[], batchLength: number): boolean {
    const start = Date.now();
    let hasStopped = false;
    this.insert(0, stack, batchLength);
    while (this.batches.length > 0 && !hasStopped) {
      this.workers.growFor(Date.now() - start);
      hasStopped = this.advance(this.dispatch());
    }
    this.cancelRemaining();
    return hasStopped;
  }

  /**
   * Collects the workers' results and sends them more batches.
   *
   * Returns the batches that the main thread could run while a worker is busy with the first one, best choice first.
   * Unsent batches are best. Sent batches follow in reverse order, because the last one sent is the least likely to
   * have been started.
   */
  private dispatch(): ScheduledBatch<Task>[] {
    const { workers, job } = this;
    const [unsent, sent]: [ScheduledBatch<Task>[], ScheduledBatch<Task>[]] = [[], []];
    const maxAhead = BATCHES_AHEAD_PER_THREAD * (workers.size + 1);
    workers.collect();
    for (
      let index = 0, bytes = 0;
      index < Math.min(maxAhead, this.batches.length) && bytes < MAX_BYTES_AHEAD;
      index++
    ) {
      const batch = this.batches[index] as ScheduledBatch<Task>;
      if (batch.assignment?.result) this.storeRecorded(batch, batch.assignment.result as RecordedBatch<Task>);
      if (batch.recorded?.hasStopped) break;
      bytes += batch.recorded?.size ?? 0;
      if (index === 0 || batch.recorded || batch.isPostponed) continue;
      batch.assignment ??= workers.send({ job: job.name, stack: batch.stack });
      (batch.assignment ? sent : unsent).push(batch);
    }
    return unsent.concat(sent.reverse());
  }

  /**
   * Does the main thread's next piece of work, and returns true if a task stopped the run. The work depends on the
   * first batch in the list:
   *
   *   - If it has already run, its saved output is written.
   *   - If no worker has started on it, the main thread runs it.
   *   - If a worker is busy with it, the main thread runs one of the `later` batches, or else waits for a reply.
   */
  private advance(later: readonly ScheduledBatch<Task>[]): boolean {
    const { job, options, context, workers } = this;
    const front = this.batches[0] as ScheduledBatch<Task>;
    if (front.recorded) {
      this.batches.shift();
      commitBatch(front.recorded, options, context);
      return front.recorded.hasStopped;
    }
    if (claimForMainThread(front)) {
      this.batches.shift();
      const { count, hasStopped } = runAtFront(job, front.stack, options);
      this.insert(0, front.stack, count);
      context.stdout.flush();
      return hasStopped;
    }
    const batch = later.find(claimForMainThread);
    if (batch) this.storeRecorded(batch, runRecorded(job, batch.stack, context.stdout));
    else if (!workers.awaitReply(TIMEOUT_MS)) {
      front.assignment = undefined;
      workers.debug(`did not answer within ${TIMEOUT_MS} ms`);
    }
    return false;
  }

  /** Saves the output of a batch that ran early, and inserts its unfinished tasks into the list directly after it. */
  private storeRecorded(batch: ScheduledBatch<Task>, recorded: RecordedBatch<Task>): void {
    const { rest, count, isPostponed } = recorded;
    const next = this.batches.indexOf(batch) + 1;
    const postponed = isPostponed ? [{ stack: rest.splice(-1), isPostponed }] : [];
    batch.assignment = undefined;
    batch.recorded = recorded;
    this.insert(next, rest, isPostponed ? rest.length : count);
    this.batches.splice(next, 0, ...postponed);
  }

  /** Splits a stack of tasks into batches of about `batchLength` tasks, and inserts them into the list at `index`. */
  private insert(index: number, stack: readonly Task[], batchLength: number): void {
    if (stack.length === 0) return;
    const [shortest, longest] = [stack.length / MAX_NEW_BATCHES, stack.length / MIN_NEW_BATCHES];
    const size = Math.ceil(Math.max(shortest, Math.min(batchLength, longest)));
    const pieces: ScheduledBatch<Task>[] = [];
    for (let top = stack.length; top > 0; top -= size)
      pieces.push({ stack: stack.slice(Math.max(0, top - size), top) });
    this.batches = this.batches.slice(0, index).concat(pieces, this.batches.slice(index));
  }

  /**
   * Cancels the batches that remain after a task has stopped the run. Waits for any batch that a worker has already
   * started, because the worker may be reading a file that the caller is about to close.
   */
  private cancelRemaining(): void {
    const started = this.batches.filter((batch) => !claimForMainThread(batch));
    while (started.some(({ assignment }) => assignment?.result === undefined) && this.workers.awaitReply(TIMEOUT_MS))
      this.workers.collect();
  }
}

/**
 * Takes a batch back from its worker, if the worker failed or has not started on it. Returns true if no worker has the
 * batch any more, so that the main thread may run it.
 */
function claimForMainThread(batch: ScheduledBatch<unknown>): boolean {
  if (batch.assignment?.result === null || batch.assignment?.cancel()) batch.assignment = undefined;
  return batch.assignment === undefined;
}
