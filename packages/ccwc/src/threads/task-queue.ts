import { COUNT_FIELDS, type RangeCounts, zeroCounts } from '@tools/core/count';

const [OPEN, COUNTED, DECLINED] = [0, 1, 2];
const SLOTS = COUNT_FIELDS.length + 2;

/** Shared memory through which threads claim tasks and store their results, with no need for an event loop. */
export class TaskQueue {
  private readonly results: Float64Array;
  private readonly states: Int32Array;
  private readonly nextTask: Int32Array;

  constructor(
    private readonly taskCount: number,
    readonly memory: SharedArrayBuffer = new SharedArrayBuffer(taskCount * (SLOTS * 8 + 4) + 4),
  ) {
    this.results = new Float64Array(memory, 0, taskCount * SLOTS);
    this.states = new Int32Array(memory, this.results.byteLength, taskCount);
    this.nextTask = new Int32Array(memory, memory.byteLength - 4);
  }

  /** A task that no other thread has, if any is left. */
  claim(): number | undefined {
    const index = Atomics.add(this.nextTask, 0, 1);
    return index < this.taskCount ? index : undefined;
  }

  /** Leaves no task to claim. */
  close(): void {
    Atomics.store(this.nextTask, 0, this.taskCount);
  }

  complete(index: number, counts: RangeCounts | undefined): void {
    if (counts) {
      const edges = [counts.startsInParagraph, counts.endsInParagraph].map(Number);
      this.results.set([...COUNT_FIELDS.map((field) => counts[field]), ...edges], index * SLOTS);
    }
    Atomics.store(this.states, index, counts ? COUNTED : DECLINED);
    Atomics.notify(this.states, index);
  }

  isOpen(index: number): boolean {
    return Atomics.load(this.states, index) === OPEN;
  }

  /** Undefined if the task was declined, or is not completed within the time. */
  resultOf(index: number, timeoutMs: number): RangeCounts | undefined {
    Atomics.wait(this.states, index, OPEN, timeoutMs);
    if (Atomics.load(this.states, index) !== COUNTED) return undefined;
    const slot = (offset: number): number => this.results[index * SLOTS + offset] ?? 0;
    const counts = zeroCounts();
    for (const [offset, field] of COUNT_FIELDS.entries()) counts[field] = slot(offset);
    counts.startsInParagraph = slot(SLOTS - 2) === 1;
    counts.endsInParagraph = slot(SLOTS - 1) === 1;
    return counts;
  }
}
