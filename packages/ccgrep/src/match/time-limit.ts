/**
 * Limits the time that a -P pattern may spend on one line. V8 has no backtracking limit, and only the `timeout` option
 * of `node:vm` can interrupt a RegExp. Each timeout starts a watchdog thread, so many lines are searched under one
 * timeout.
 */
import type { Context, Script } from 'node:vm';
import { errorCode, ToolError } from '@tools/core/io';

/** Thrown when a pattern backtracks for longer than the time limit on one line. */
export class RunawayError extends ToolError {}

/** The search of one line. A timeout may interrupt `run` at any point; the next `run` resumes after the last match. */
export interface TimedSearch {
  readonly text: string;
  run(): void;
  /** Called after a timeout. Returns true if the search has advanced or can skip ahead, so it deserves more time. */
  makeProgress(): boolean;
}

/**
 * Runs `work` for at most `timeout` milliseconds. Returns the error if it threw or timed out, and otherwise undefined.
 */
export type Watchdog = (work: () => void, timeout: number) => unknown;

/** The time limit for a line is 1 second, plus 1 ms for every 100 characters, up to 30 seconds. */
const [BASE_MS, CHARACTERS_PER_MS, MAX_MS] = [1000, 100, 30_000];

/**
 * Runs line searches in order under a timeout, and returns how many finished, which is at least one. Throws a
 * RunawayError if the first search exceeds its time limit.
 */
export function runInTime(searches: readonly TimedSearch[], runFor: Watchdog): number {
  const first = searches[0] as TimedSearch;
  const limit = Math.min(BASE_MS + first.text.length / CHARACTERS_PER_MS, MAX_MS);
  let done = 0;
  const work = (): void => {
    for (; done < searches.length; done++) searches[done]?.run();
  };
  // Start with a tenth of the limit. A later line that times out is searched again by the next call, so starting with
  // the full limit would make the user wait twice for that line.
  for (let timeout = limit / 10; ; ) {
    const start = timeout < limit ? undefined : process.cpuUsage();
    const failure = runFor(work, Math.ceil(timeout));
    // Return if at least one search finished, even if a later one failed. The caller passes the failed search first in
    // its next call, which reports any error.
    if (done > 0) return done;
    if (errorCode(failure) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw failure;
    // The timeout measures wall-clock time, which also passes while the process is suspended or waiting for a CPU. So
    // give up only if at least half of the limit was spent as CPU time.
    const hadItsTime = start && process.cpuUsage(start).user / 1000 >= limit / 2;
    if (first.makeProgress()) timeout = limit / 10;
    else if (hadItsTime)
      throw new RunawayError('the pattern took too long to match against one line; avoid nested repeats such as (a+)+');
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
