/**
 * Running a batch: a stack of tasks, the next on top, that one thread works on for a few milliseconds. The batch at the
 * front of the output writes straight to the streams. Any other is recorded, and committed later.
 */
import { toBytes, toText } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';
import type { Output } from '../io/output.ts';
import { type Effect, MAX_RECORDED_SIZE, Postponed, Recording } from '../io/recording.ts';
import { sanitize } from '../text/sanitize.ts';
import type { Forecast } from './forecast.ts';
import type { Job, RunOptions } from './job.ts';

const BATCH_MS = 8;
const MAX_BATCH_SIZE = 256 * 1024;

interface BatchEnd {
  /** The number of tasks that were finished. */
  readonly count: number;
  readonly hasStopped: boolean;
}

export interface RecordedBatch<Task> extends BatchEnd {
  readonly output: Uint8Array<ArrayBuffer>;
  /** In bytes, of the output and the results. */
  readonly size: number;
  readonly effects: Effect[];
  readonly offsets: number[];
  /** The stack of tasks that are left. */
  readonly rest: Task[];
  /** Whether the task on top of `rest` was abandoned, and has to run at the front. */
  readonly isPostponed: boolean;
  /** What that task threw, unless it was only `Postponed`. */
  readonly failure: string | undefined;
}

/** Leaves the tasks that it has no time for on the stack. */
export function runAtFront<Task, Value>(
  job: Job<Task, Value>,
  stack: Task[],
  options: RunOptions<Value>,
  forecast?: Forecast,
): BatchEnd {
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

export function runRecorded<Task, Value>(job: Job<Task, Value>, stack: Task[], stdout: Output): RecordedBatch<Task> {
  const deadline = Date.now() + BATCH_MS;
  const recording = new Recording();
  const { effects, offsets } = recording;
  // The sizes and the number of effects are those of the finished tasks.
  let [count, outputSize, resultSize, effectCount, hasStopped, isPostponed] = [0, 0, 0, 0, false, false];
  let failure: string | undefined;
  const merges = (value: Value): boolean | undefined => {
    const last = effects.at(-1);
    return last?.[0] === 'value' && offsets.at(-1) === stdout.recordedSize && job.merge?.(last[1] as Value, value);
  };
  try {
    stdout.record(recording, () => {
      do {
        const result = job.run(stack.at(-1) as Task);
        if ((result?.size ?? 0) > MAX_RECORDED_SIZE) throw new Postponed();
        stack.pop();
        if (result?.value !== undefined && !merges(result.value)) stdout.recordEffect('value', result.value);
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

/** Writes a batch's output, and carries out each effect at its place in it. */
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

/** An error on one line, without control characters. */
export function describeFailure(error: unknown): string {
  return toText(sanitize(toBytes(String(error)), 'mask', true));
}

function pushInOrder<Task>(stack: Task[], tasks: readonly Task[]): void {
  for (let index = tasks.length - 1; index >= 0; index--) stack.push(tasks[index] as Task);
}
