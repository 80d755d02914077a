import type { Worker } from 'node:worker_threads';
import { b } from '@tools/core/bytes';
import type { ChunkCounter, CountOptions, RangeCounts } from '@tools/core/count';
import { attempt, readFile } from '@tools/core/io';
import type { Progress } from '../print/progress.ts';
import type { Job } from '../worker.ts';
import { runTask, type Task } from './task.ts';
import { TaskQueue } from './task-queue.ts';

/** The bytes that the main thread counts in about the time that another takes to start. */
export const BYTES_PER_THREAD = 128 * 1024 * 1024;
/** Opening and closing a file takes as long as counting this many bytes. */
const FILE_OVERHEAD_BYTES = 32 * 1024;
/** Each thread takes about 10 MiB, and by this many the memory bus is the limit. */
const DEFAULT_MAX_THREADS = 6;
const TIMEOUT_MS = 100;

export interface SharedWork {
  /** A task's counts. Undefined means that the caller must count it, so a failed thread costs time and nothing else. */
  take(index: number): RangeCounts | undefined;
  close(): void;
}

/** Threads that join the main one, which starts at once and never depends on them. */
export class Pool {
  private readonly workers: Worker[] = [];
  private workSoFar = 0;

  constructor(
    private readonly maxThreads: number | undefined,
    private readonly counting: CountOptions,
    private readonly chunkCounter: ChunkCounter,
    private readonly progress: Progress,
  ) {}

  /** Offers tasks to the threads. Undefined if there is too little work for them to pay. */
  share(tasks: readonly Task[]): SharedWork | undefined {
    if (tasks.length < 2) return undefined;
    this.workSoFar += tasks.reduce((sum, { size }) => sum + size + FILE_OVERHEAD_BYTES, 0);
    this.spawnWorkers(Math.floor(this.workSoFar / BYTES_PER_THREAD));
    if (this.workers.length === 0) return undefined;

    const queue = new TaskQueue(tasks.length);
    for (const worker of this.workers) worker.postMessage({ tasks, memory: queue.memory } satisfies Job);
    const ownTasks = new Set<number>();
    return {
      take: (wanted) => {
        while (queue.isOpen(wanted)) {
          const index = queue.claim();
          if (index === undefined) break;
          ownTasks.add(index);
          queue.complete(
            index,
            runTask(tasks[index] as Task, this.chunkCounter, (source) => this.progress.watch(source)),
          );
        }
        const counts = queue.resultOf(wanted, TIMEOUT_MS);
        if (counts && !ownTasks.delete(wanted)) this.progress.advance(counts.bytes);
        return counts;
      },
      close: () => queue.close(),
    };
  }

  private spawnWorkers(worthwhile: number): void {
    if (worthwhile <= this.workers.length) return;
    const cores = process.getBuiltinModule('node:os').availableParallelism();
    const wanted = Math.min(worthwhile, (this.maxThreads ?? Math.min(cores, DEFAULT_MAX_THREADS)) - 1);
    if (wanted > this.workers.length && isMemoryCapped()) return;
    while (this.workers.length < wanted) {
      const { Worker } = process.getBuiltinModule('node:worker_threads');
      // Piping a thread's streams to ours would start process.stdout, and make the descriptor non-blocking.
      const options = { workerData: this.counting, stdout: true, stderr: true };
      const worker = attempt(() => new Worker(`${__dirname}/worker.cjs`, options));
      if (!worker) return;
      worker.on('error', () => {}).unref();
      this.workers.push(worker);
    }
  }
}

/** Under `ulimit -v` or `-d`, V8 may fail to reserve a thread's memory, and then it aborts the whole process. */
function isMemoryCapped(): boolean {
  return /^Max (?:address space|data size) +\d/m.test(attempt(() => readFile(b`/proc/self/limits`)) ?? '');
}
