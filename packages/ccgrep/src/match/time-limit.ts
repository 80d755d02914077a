/** V8 counts no backtracking, and only the watchdog of `node:vm` can stop it. That starts a thread, so lines go in batches. */
import type { Context, Script } from 'node:vm';
import { errorCode, ToolError } from '@tools/core/io';

export class RunawayError extends ToolError {}

/** The search of one line. It can be cut off anywhere, and then goes on from its last match. */
export interface Task {
  readonly text: string;
  run(): void;
  /** Asked when time is up: whether the search has got further, or can now be made to. */
  makeHeadway(): boolean;
}

/** Runs work for at most so many milliseconds, and returns what was thrown. */
export type Watchdog = (work: () => void, timeout: number) => unknown;

const [BASE_MS, CHARACTERS_PER_MS, MAX_MS] = [1000, 100, 30_000];

/** Runs tasks in order, and says how many have ended in time: at least the first. */
export function runInTime(tasks: readonly Task[], runFor: Watchdog): number {
  const first = tasks[0] as Task;
  const limit = Math.min(BASE_MS + first.text.length / CHARACTERS_PER_MS, MAX_MS);
  let done = 0;
  const work = (): void => {
    for (; done < tasks.length; done++) tasks[done]?.run();
  };
  // The first try is short, or a slow line further on would use up its time twice.
  for (let timeout = limit / 10; ; ) {
    const start = timeout < limit ? undefined : process.cpuUsage();
    const failure = runFor(work, Math.ceil(timeout));
    // A line further on fails again when it is the first.
    if (done > 0) return done;
    if (errorCode(failure) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw failure;
    // The watchdog's clock also runs while the process is stopped or waits for a core.
    const hadItsTime = start && process.cpuUsage(start).user / 1000 >= limit / 2;
    if (first.makeHeadway()) timeout = limit / 10;
    else if (hadItsTime) throw new RunawayError('the pattern backtracks past the time limit for one line');
    else timeout = Math.max(2 * timeout, limit);
  }
}

export function watchdog(): Watchdog {
  let [script, context]: [Script?, Context?] = [];
  return (work, timeout) => {
    const vm = process.getBuiltinModule('node:vm');
    script ??= new vm.Script('work()');
    context ??= vm.createContext();
    context.work = work;
    try {
      return script.runInContext(context, { timeout });
    } catch (error) {
      return error;
    }
  };
}
