/**
 * Runs a batch: a group of consecutive tasks that one thread works on for a few milliseconds. The tasks are kept on a
 * stack, with the next task on top.
 *
 * A batch is "at the front" when the output of all earlier tasks has been written. `runAtFront` runs that batch on the
 * main thread and writes directly to the streams. Any later batch runs in `runRecorded`, which captures its output in
 * memory, and `commitBatch` writes that output once the batch reaches the front. scheduler.ts has an example.
 */
import { toBytes, toText } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import type { Output } from '../io/output.ts';
import { type Effect, MAX_RECORDED_SIZE, Postponed, Recording } from '../io/recording.ts';
import { sanitize } from '../text/sanitize.ts';
import type { Forecast } from './forecast.ts';
import type { Job, RunOptions } from './job.ts';

/** A batch starts no further task after running for this many milliseconds. */
const BATCH_MS = 8;
/** A batch whose output is held in memory starts no further task once its output and results reach this many bytes. */
const MAX_BATCH_SIZE = 256 * 1024;

/** How far a thread got through a batch of tasks. */
interface BatchOutcome {
  /** The number of tasks that finished. */
  readonly count: number;
  /** True if a task returned `stop`, which ends the whole run. */
  readonly hasStopped: boolean;
}

/** The captured output and side effects of a batch that ran ahead of earlier tasks. Workers reply with this. */
export interface RecordedBatch<Task> extends BatchOutcome {
  readonly output: Uint8Array<ArrayBuffer>;
  /** The size in bytes of `output` plus the sizes that the tasks reported for their results. */
  readonly size: number;
  readonly effects: Effect[];
  readonly offsets: number[];
  /** The tasks that have not finished, as a stack with the next task last. */
  readonly rest: Task[];
  /** True if the next task in `rest` threw. The main thread must rerun it once all earlier tasks have finished. */
  readonly isPostponed: boolean;
  /** If a task threw an error other than `Postponed`, a description of that error for `--debug`. */
  readonly failure: string | undefined;
}

/**
 * Runs tasks from the top of the stack for up to `BATCH_MS`, writing their output directly. Call it only on the main
 * thread, after all earlier output has been written. Tasks that were not started remain on the stack.
 */
export function runAtFront<Task, Value>(
  job: Job<Task, Value>,
  stack: Task[],
  options: RunOptions<Value>,
  forecast?: Forecast,
): BatchOutcome {
  const deadline = Date.now() + BATCH_MS;
  let count = 0;
  do {
    const result = job.run(stack.pop() as Task);
    count++;
    forecast?.add(result?.tasks?.length ?? 0);
    if (result?.value !== undefined) options.commit?.(result.value);
    if (result?.stop) return { count, hasStopped: true };
    if (result?.tasks) pushInOrder(stack, result.tasks);
  } while (stack.length > 0 && Date.now() < deadline);
  return { count, hasStopped: false };
}

/**
 * Runs tasks from the top of the stack until the batch's time or size limit, and returns their captured output. If a
 * task throws, its partial output is discarded and the task stays on the stack, to be rerun by the main thread.
 */
export function runRecorded<Task, Value>(job: Job<Task, Value>, stack: Task[], stdout: Output): RecordedBatch<Task> {
  const deadline = Date.now() + BATCH_MS;
  const recording = new Recording();
  const { effects, offsets } = recording;
  // These counters are updated only when a task finishes, so they exclude the partial output of a task that throws.
  let [count, outputSize, resultSize, effectCount, hasStopped, isPostponed] = [0, 0, 0, 0, false, false];
  let failure: string | undefined;
  // Tries to merge a task's value into the previous task's value. Merging is allowed only if nothing, such as output or
  // a warning, came between the two.
  const tryMerge = (value: Value): boolean | undefined => {
    const last = effects.at(-1);
    return last?.[0] === 'value' && offsets.at(-1) === stdout.recordedSize && job.merge?.(last[1] as Value, value);
  };
  try {
    stdout.record(recording, () => {
      do {
        const result = job.run(stack.at(-1) as Task);
        if ((result?.size ?? 0) > MAX_RECORDED_SIZE) throw new Postponed();
        stack.pop();
        if (result?.value !== undefined && !tryMerge(result.value)) stdout.recordEffect('value', result.value);
        if (result?.tasks) pushInOrder(stack, result.tasks);
        hasStopped = result?.stop === true;
        count++;
        outputSize = stdout.recordedSize;
        resultSize += result?.size ?? 0;
        effectCount = effects.length;
      } while (stack.length > 0 && !hasStopped && outputSize + resultSize < MAX_BATCH_SIZE && Date.now() < deadline);
    });
  } catch (error) {
    isPostponed = true;
    if (!(error instanceof Postponed)) failure = describeFailure(error);
  }
  effects.length = effectCount;
  const output = Buffer.concat(recording.blocks, outputSize);
  const size = outputSize + resultSize;
  return { output, size, effects, offsets, rest: stack, count, hasStopped, isPostponed, failure };
}

/**
 * Writes the output of a recorded batch, and performs each side effect (such as a warning) at its recorded position.
 */
export function commitBatch<Value>(batch: RecordedBatch<unknown>, options: RunOptions<Value>, context: Context): void {
  const output = Buffer.from(batch.output.buffer, batch.output.byteOffset, batch.output.length);
  let written = 0;
  batch.effects.forEach((effect, index) => {
    const offset = batch.offsets[index] as number;
    if (offset > written) context.stdout.writeBuffer(output.subarray(written, offset));
    written = offset;
    if (effect[0] === 'value') options.commit?.(effect[1] as Value);
    else if (effect[0] === 'writeOnce') context.stdout.writeOnce(effect[1], effect[2], effect[3]);
    else if (effect[0] === 'warnOnce') context.warnOnce(effect[1], effect[2], effect[3]);
    else if (effect[0] === 'warn') context.warn(effect[1]);
    else context.raiseStatus(effect[1]);
  });
  context.stdout.writeBlock(output.subarray(written));
}

/** Formats an error as a single line, with control characters masked so that it is safe to print. */
export function describeFailure(error: unknown): string {
  return toText(sanitize(toBytes(String(error)), 'mask', true));
}

function pushInOrder<Task>(stack: Task[], tasks: readonly Task[]): void {
  for (let index = tasks.length - 1; index >= 0; index--) stack.push(tasks[index] as Task);
}
