/** Work is done in slices of a few milliseconds, between which the main thread hands out more. */
import { Draft } from '../io/draft.ts';
import type { Output } from '../io/output.ts';

/**
 * Handles an item, and returns those that come right after it. Items and results pass between threads, so they are plain
 * data. It may be given up half way and run again, so it changes nothing that lasts unless it has called `requireTurn`.
 */
export type Step<Item, Result> = (item: Item, emit: (result: Result) => void) => readonly Item[] | undefined;

export interface Job<Item, Result = never> {
  readonly name: string;
  readonly step: Step<Item, Result>;
  /** Keeps it on the main thread, for steps that build on one another. The jobs that they run may still be shared. */
  readonly isSerial?: boolean;
  /** Joins neighbouring results, so that fewer pass between threads. It may change the first. */
  readonly merge?: (first: Result, second: Result) => Result;
}

export interface RunOptions<Result> {
  /** Gets the results in order, on the main thread, each before the output of its item. */
  onResult?(result: Result): void;
  /** True ends the run. An item that makes it so has to call `requireTurn`, unless no item after it has output. */
  isDone?(): boolean;
  /** How long one thread is likely to take. With this, workers start without waiting for the run to prove long. */
  readonly expectedMs?: number | undefined;
}

/** What came of a slice that was run ahead of its turn. */
export interface Outcome<Item, Result> {
  readonly output: Uint8Array<ArrayBuffer>;
  readonly results: Result[];
  readonly steps: number;
  /** A stack of what is left. */
  readonly rest: Item[];
  /** Whether the item on top of it has to wait for its turn. */
  readonly isBlocked: boolean;
}

export const SLICE_MS = 8;
const MAX_SLICE_OUTPUT = 256 * 1024;

/** Works on a stack of items, the next on top, for one slice. Returns how many steps that was. */
export function runInTurn<Item, Result>(
  { step }: Job<Item, Result>,
  stack: Item[],
  { onResult = ignore, isDone }: RunOptions<Result>,
  sliceMs: number = SLICE_MS,
): number {
  const deadline = Date.now() + sliceMs;
  let steps = 0;
  while (stack.length > 0 && !isDone?.()) {
    pushInOrder(stack, step(stack.pop() as Item, onResult));
    steps++;
    if (stack.length > 0 && Date.now() >= deadline) break;
  }
  return steps;
}

export function runAhead<Item, Result>(
  { step, merge }: Job<Item, Result>,
  stack: Item[],
  output: Output,
): Outcome<Item, Result> {
  const deadline = Date.now() + SLICE_MS;
  const draft = new Draft();
  const results: Result[] = [];
  const emit = (result: Result): unknown => results.push(result);
  let [steps, keptBytes, keptResults, isBlocked] = [0, 0, 0, false];
  try {
    output.drafting(draft, () => {
      do {
        const next = step(stack.at(-1) as Item, emit);
        stack.pop();
        pushInOrder(stack, next);
        steps++;
        keptBytes = output.drafted;
        keptResults = results.length;
      } while (stack.length > 0 && keptBytes < MAX_SLICE_OUTPUT && Date.now() < deadline);
    });
  } catch {
    // Whatever it was, it happens again in its turn, and is dealt with there.
    isBlocked = true;
  }
  results.length = keptResults;
  const merged = merge && keptResults > 1 ? [results.reduce(merge)] : results;
  return { output: draft.first(keptBytes), results: merged, steps, rest: stack, isBlocked };
}

function pushInOrder<Item>(stack: Item[], items: readonly Item[] | undefined): void {
  if (items) for (let index = items.length - 1; index >= 0; index--) stack.push(items[index] as Item);
}

function ignore(): void {}
