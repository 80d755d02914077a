import type { Context } from '../cli/context.ts';
import { commitBatch, type RecordedBatch, runAtFront, runRecorded } from './batch.ts';
import type { Job, RunOptions } from './job.ts';
import type { Assignment, Workers } from './workers.ts';

interface Batch<Task> {
  readonly stack: Task[];
  /** Set for a task that could not be recorded. It waits until it is at the front. */
  readonly isPostponed?: boolean;
  assignment?: Assignment | undefined;
  recorded?: RecordedBatch<Task>;
}

/** How far threads may run ahead of the output, so that a slow reader does not make it pile up. */
const [BATCHES_AHEAD_PER_THREAD, MAX_BYTES_AHEAD] = [32, 8 * 1024 * 1024];
/** After this the main thread runs a worker's batch itself, since the worker may have died. */
const TIMEOUT_MS = 100;
/**
 * The tasks that a batch leaves are cut into 8 to 64 new batches. With fewer, one thread could get all the large subtrees.
 * More are not needed, since a batch that proves too long is cut again.
 */
const [MIN_NEW_BATCHES, MAX_NEW_BATCHES] = [8, 64];

/** One run of a job on several threads: a list of batches in order, of which the threads work on the first few. */
export class Scheduler<Task, Value> {
  private batches: Batch<Task>[] = [];

  constructor(
    private readonly job: Job<Task, Value>,
    private readonly options: RunOptions<Value>,
    private readonly workers: Workers,
    private readonly context: Context,
  ) {}

  /** `batchLength` is how many tasks fit into a batch's time. Returns whether a task stopped the run. */
  run(stack: Task[], batchLength: number): boolean {
    const start = Date.now();
    let hasStopped = false;
    this.insert(0, stack, batchLength);
    while (this.batches.length > 0 && !hasStopped) {
      this.workers.growFor(Date.now() - start);
      hasStopped = this.advance(this.handOut());
    }
    this.withdraw();
    return hasStopped;
  }

  /** Takes in results and fills the workers' queues. Returns the later batches that the main thread could start on. */
  private handOut(): Batch<Task>[] {
    const { workers, job } = this;
    const [unsent, sent]: [Batch<Task>[], Batch<Task>[]] = [[], []];
    const reach = BATCHES_AHEAD_PER_THREAD * (workers.size + 1);
    workers.collect();
    for (let index = 0, bytes = 0; index < Math.min(reach, this.batches.length) && bytes < MAX_BYTES_AHEAD; index++) {
      const batch = this.batches[index] as Batch<Task>;
      if (batch.assignment?.result) this.finish(batch, batch.assignment.result as RecordedBatch<Task>);
      if (batch.recorded?.hasStopped) break;
      bytes += batch.recorded?.size ?? 0;
      if (index === 0 || batch.recorded || batch.isPostponed) continue;
      batch.assignment ??= workers.send({ job: job.name, stack: batch.stack });
      (batch.assignment ? sent : unsent).push(batch);
    }
    return unsent.concat(sent.reverse());
  }

  /** Commits or runs the front batch or, while a worker has that, runs a later one. Returns whether the run has stopped. */
  private advance(later: readonly Batch<Task>[]): boolean {
    const { job, options, context, workers } = this;
    const front = this.batches[0] as Batch<Task>;
    if (front.recorded) {
      this.batches.shift();
      commitBatch(front.recorded, options, context);
      return front.recorded.hasStopped;
    }
    if (takeOver(front)) {
      this.batches.shift();
      const { count, hasStopped } = runAtFront(job, front.stack, options);
      this.insert(0, front.stack, count);
      context.stdout.flush();
      return hasStopped;
    }
    const batch = later.find(takeOver);
    if (batch) this.finish(batch, runRecorded(job, batch.stack, context.stdout));
    else if (!workers.awaitReply(TIMEOUT_MS)) {
      front.assignment = undefined;
      workers.debug(`did not answer within ${TIMEOUT_MS} ms`);
    }
    return false;
  }

  private finish(batch: Batch<Task>, recorded: RecordedBatch<Task>): void {
    const { rest, count, isPostponed } = recorded;
    const next = this.batches.indexOf(batch) + 1;
    const postponed = isPostponed ? [{ stack: rest.splice(-1), isPostponed }] : [];
    batch.assignment = undefined;
    batch.recorded = recorded;
    this.insert(next, rest, isPostponed ? rest.length : count);
    this.batches.splice(next, 0, ...postponed);
  }

  /** Cuts a stack into batches. */
  private insert(index: number, stack: readonly Task[], batchLength: number): void {
    if (stack.length === 0) return;
    const [shortest, longest] = [stack.length / MAX_NEW_BATCHES, stack.length / MIN_NEW_BATCHES];
    const size = Math.ceil(Math.max(shortest, Math.min(batchLength, longest)));
    const pieces: Batch<Task>[] = [];
    for (let top = stack.length; top > 0; top -= size)
      pieces.push({ stack: stack.slice(Math.max(0, top - size), top) });
    this.batches = this.batches.slice(0, index).concat(pieces, this.batches.slice(index));
  }

  /** After a stop, lets the workers finish what they have started, since they may be reading the caller's file. */
  private withdraw(): void {
    const started = this.batches.filter((batch) => !takeOver(batch));
    while (started.some(({ assignment }) => assignment?.result === undefined) && this.workers.awaitReply(TIMEOUT_MS))
      this.workers.collect();
  }
}

/** Whether a batch is free for the main thread, perhaps after taking it back from a worker's queue. */
function takeOver(batch: Batch<unknown>): boolean {
  if (batch.assignment?.result === null || batch.assignment?.cancel()) batch.assignment = undefined;
  return batch.assignment === undefined;
}
