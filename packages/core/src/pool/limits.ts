/** Limits on when the pool starts worker threads, and on how many it starts. */

import { b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';

/**
 * The maximum number of threads when `--jobs` is not given. Each thread uses about 15 MiB, and beyond this many the
 * bottleneck is memory bandwidth or the main thread.
 */
const DEFAULT_MAX_THREADS = 6;
/** The number of file descriptors to reserve for the main thread (Node and the tool), and for each worker. */
const [MAIN_DESCRIPTORS, WORKER_DESCRIPTORS] = [32, 8];

/**
 * The milliseconds of expected work that justify one worker thread: 100 ms of work justifies 4. A worker takes about
 * twice this long to start, but it starts on another core while the main thread keeps working.
 */
export const MS_PER_WORKER = 25;
/** V8's optimising compiler keeps one core busy for about this many milliseconds after each thread starts. */
const WARM_UP_MS = 300;

/**
 * Returns how many milliseconds of expected work justify starting the first worker.
 *
 * With only one or two cores, a worker would compete with V8's compiler, so more work is needed. This does not apply if
 * the user chose the number of threads with `--jobs`.
 */
export function minMsForFirstWorker(maxThreads: number | undefined): number {
  return maxThreads === undefined && cores() <= 2 ? WARM_UP_MS : MS_PER_WORKER;
}

/**
 * Returns how many workers may be started, given `--jobs` (or the number of cores) and the process's resource limits.
 */
export function maxWorkers(maxThreads: number | undefined): number {
  const limits = attempt(() => readFile(b`/proc/self/limits`)) ?? '';
  // Under `ulimit -v` or `-d`, V8 may fail to reserve a thread's memory, and then it aborts the whole process.
  if (/^Max (?:address space|data size) +\d/m.test(limits)) return 0;
  const descriptors = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? Number.POSITIVE_INFINITY);
  const threads = maxThreads ?? Math.min(cores(), DEFAULT_MAX_THREADS);
  return Math.min(threads - 1, Math.floor((descriptors - MAIN_DESCRIPTORS) / WORKER_DESCRIPTORS));
}

function cores(): number {
  return process.getBuiltinModule('node:os').availableParallelism();
}
