/** V8 counts no backtracking, and only the watchdog of `node:vm` can stop it. That starts a thread, so lines go in batches. */
import type { Context, Script } from 'node:vm';
import { errorCode, ToolError } from '@tools/core/io';

export class RunawayError extends ToolError {}

/** Searches lines in order, and returns the results of as many as end in time: at least the first, which has `length`. */
export type TimeLimit = <Line, Result>(
  lines: readonly Line[],
  search: (line: Line) => Result,
  length: number,
) => Result[];

const [BASE_MS, CHARACTERS_PER_MS, MAX_MS] = [1000, 100, 30_000];

export function timeLimit(): TimeLimit {
  const run = watchdog();
  return <Line, Result>(lines: readonly Line[], search: (line: Line) => Result, length: number): Result[] => {
    const limit = Math.ceil(Math.min(BASE_MS + length / CHARACTERS_PER_MS, MAX_MS));
    const results: Result[] = [];
    const work = (): void => {
      for (const line of lines) results.push(search(line));
    };
    // The first try is short, or a slow line further on would use up its time twice.
    for (let timeout = BASE_MS / 10; ; timeout = Math.max(2 * timeout, limit)) {
      const start = timeout < limit ? undefined : process.cpuUsage();
      const failure = run(work, timeout);
      // A line further on fails again when it is the first.
      if (results.length > 0) return results;
      if (errorCode(failure) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw failure;
      // The watchdog's clock also runs while the process is stopped or waits for a core.
      if (start && process.cpuUsage(start).user / 1000 >= limit / 2)
        throw new RunawayError('the pattern backtracks past the time limit for one line');
    }
  };
}

/** Makes the function that runs work for at most so long, and returns what was thrown. */
function watchdog(): (work: () => void, timeout: number) => unknown {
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
