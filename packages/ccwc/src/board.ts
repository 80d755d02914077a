import { COUNT_FIELDS, emptyTally, type Tally } from '@tools/core/count';

const [OPEN, COUNTED, DECLINED] = [0, 1, 2];
const SLOTS = COUNT_FIELDS.length + 2;

/** Shared memory through which threads claim tasks and hand in tallies, with no need for an event loop. */
export class Board {
  private readonly tallies: Float64Array;
  private readonly states: Int32Array;
  private readonly nextTask: Int32Array;

  constructor(
    private readonly taskCount: number,
    readonly memory: SharedArrayBuffer = new SharedArrayBuffer(taskCount * (SLOTS * 8 + 4) + 4),
  ) {
    this.tallies = new Float64Array(memory, 0, taskCount * SLOTS);
    this.states = new Int32Array(memory, this.tallies.byteLength, taskCount);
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

  handIn(index: number, tally: Tally | undefined): void {
    if (tally) {
      const edges = [tally.startsInParagraph, tally.endsInParagraph].map(Number);
      this.tallies.set([...COUNT_FIELDS.map((field) => tally[field]), ...edges], index * SLOTS);
    }
    Atomics.store(this.states, index, tally ? COUNTED : DECLINED);
    Atomics.notify(this.states, index);
  }

  isOpen(index: number): boolean {
    return Atomics.load(this.states, index) === OPEN;
  }

  /** Undefined if the task was declined, or is not handed in within the time. */
  tallyOf(index: number, patienceMs: number): Tally | undefined {
    Atomics.wait(this.states, index, OPEN, patienceMs);
    if (Atomics.load(this.states, index) !== COUNTED) return undefined;
    const slot = (offset: number): number => this.tallies[index * SLOTS + offset] ?? 0;
    const tally = emptyTally();
    for (const [offset, field] of COUNT_FIELDS.entries()) tally[field] = slot(offset);
    tally.startsInParagraph = slot(SLOTS - 2) === 1;
    tally.endsInParagraph = slot(SLOTS - 1) === 1;
    return tally;
  }
}
