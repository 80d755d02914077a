import { b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';

/** Each thread takes about 15 MiB, and by this many the memory bus or the main thread is the limit. */
const DEFAULT_MAX_THREADS = 6;
/** What Node and a tool may have open, and what each worker adds. */
const [MAIN_DESCRIPTORS, WORKER_DESCRIPTORS] = [32, 8];

/** The work that repays a worker. It takes about twice as long to start, but on another core. */
export const MS_PER_WORKER = 25;
/** V8's compiler keeps a core busy for about this long, and for as long again in each worker. */
const WARM_UP_MS = 300;

/** The work that repays the first worker: more, if it would have to share a core with the compiler. */
export function minSharedMs(maxThreads: number | undefined): number {
  return maxThreads === undefined && cores() <= 2 ? WARM_UP_MS : MS_PER_WORKER;
}

/** How many workers the process can have without putting the main thread at risk. */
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
