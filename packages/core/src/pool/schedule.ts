import type { Output } from '../io/output.ts';
import type { Crew, Ticket } from './crew.ts';
import { type Job, type Outcome, type RunOptions, runAhead, runInTurn } from './slices.ts';

/** Neighbouring items, which one thread takes at a time. */
interface Batch<Item, Result> {
  readonly stack: Item[];
  readonly needsTurn?: boolean;
  ticket?: Ticket | undefined;
  outcome?: Outcome<Item, Result>;
}

/** How far threads may run ahead of the output, so that a slow reader does not make it pile up. */
const [BATCHES_AHEAD_PER_THREAD, MAX_BYTES_AHEAD] = [32, 8 * 1024 * 1024];
/** After this the main thread does a worker's batch itself, since the worker may have died. */
const TIMEOUT_MS = 100;
/**
 * How many batches are made of what is left after a slice. Any item may stand for a whole tree, so there are several. One
 * slow step says nothing of the rest, and a batch that proves too large is cut again, so there are not many.
 */
const [MIN_PIECES, MAX_PIECES] = [8, 64];

/** One run of a job on several threads: a list of batches in order, worked on near the front. */
export class Schedule<Item, Result> {
  private batches: Batch<Item, Result>[] = [];

  constructor(
    private readonly job: Job<Item, Result>,
    private readonly options: RunOptions<Result>,
    private readonly crew: Crew,
    private readonly output: Output,
  ) {}

  /** `steps` is how many fit into a slice, if that is known. */
  run(stack: Item[], steps: number): void {
    const start = Date.now();
    this.insert(0, stack, steps);
    while (this.batches.length > 0 && !this.options.isDone?.()) {
      this.crew.growFor(Date.now() - start);
      this.advance(this.handOut());
    }
    this.withdraw();
  }

  /** Takes in replies and fills the workers' queues. Returns the later batches that the main thread could begin on. */
  private handOut(): Batch<Item, Result>[] {
    const { crew, job } = this;
    const [unsent, sent]: [Batch<Item, Result>[], Batch<Item, Result>[]] = [[], []];
    const reach = BATCHES_AHEAD_PER_THREAD * (crew.size + 1);
    crew.collect();
    for (let index = 0, bytes = 0; index < Math.min(reach, this.batches.length) && bytes < MAX_BYTES_AHEAD; index++) {
      const batch = this.batches[index] as Batch<Item, Result>;
      if (batch.ticket?.reply) this.finish(batch, batch.ticket.reply as Outcome<Item, Result>);
      bytes += batch.outcome?.output.length ?? 0;
      if (index === 0 || batch.outcome || batch.needsTurn) continue;
      batch.ticket ??= crew.send(job.name, batch.stack);
      (batch.ticket ? sent : unsent).push(batch);
    }
    return unsent.concat(sent.reverse());
  }

  /** The first thing that the main thread can do, of those that bring the output on. */
  private advance(later: readonly Batch<Item, Result>[]): void {
    const { job, options, output } = this;
    const first = this.batches[0] as Batch<Item, Result>;
    if (first.outcome) {
      this.batches.shift();
      for (const result of first.outcome.results) options.onResult?.(result);
      output.writeBlock(first.outcome.output);
    } else if (takeOver(first)) {
      this.batches.shift();
      this.insert(0, first.stack, runInTurn(job, first.stack, options));
      output.flush();
    } else {
      const batch = later.find(takeOver);
      if (batch) this.finish(batch, runAhead(job, batch.stack, output));
      else if (!this.crew.awaitReply(TIMEOUT_MS)) first.ticket = undefined;
    }
  }

  private finish(batch: Batch<Item, Result>, outcome: Outcome<Item, Result>): void {
    const { rest, steps, isBlocked } = outcome;
    const next = this.batches.indexOf(batch) + 1;
    const blocked = isBlocked ? [{ stack: rest.splice(-1), needsTurn: true }] : [];
    batch.ticket = undefined;
    batch.outcome = outcome;
    this.insert(next, rest, isBlocked ? rest.length : steps);
    this.batches.splice(next, 0, ...blocked);
  }

  /** Cuts a stack into batches that should each take no more than a slice. */
  private insert(index: number, stack: readonly Item[], steps: number): void {
    if (stack.length === 0) return;
    const size = Math.ceil(Math.max(stack.length / MAX_PIECES, Math.min(steps, stack.length / MIN_PIECES)));
    const pieces: Batch<Item, Result>[] = [];
    for (let top = stack.length; top > 0; top -= size)
      pieces.push({ stack: stack.slice(Math.max(0, top - size), top) });
    this.batches = this.batches.slice(0, index).concat(pieces, this.batches.slice(index));
  }

  /** After an early end, lets the workers finish what they have begun, since they may be reading the caller's file. */
  private withdraw(): void {
    const begun = this.batches.filter((batch) => !takeOver(batch));
    while (begun.some(({ ticket }) => ticket?.reply === undefined) && this.crew.awaitReply(TIMEOUT_MS)) {
      this.crew.collect();
    }
  }
}

/** Whether a batch is free for the main thread, perhaps by taking it back from a worker's queue. */
function takeOver(batch: Batch<unknown, unknown>): boolean {
  if (batch.ticket?.takeBack()) batch.ticket = undefined;
  return batch.ticket === undefined;
}
