import { parentPort, workerData } from 'node:worker_threads';
import { ChunkCounter } from '@tools/core/count';
import { runTask, type Task } from './threads/task.ts';
import { TaskQueue } from './threads/task-queue.ts';

export interface Job {
  readonly tasks: readonly Task[];
  readonly memory: SharedArrayBuffer;
}

const chunkCounter = ChunkCounter.for(workerData);

parentPort?.on('message', ({ tasks, memory }: Job) => {
  const queue = new TaskQueue(tasks.length, memory);
  for (let index = queue.claim(); index !== undefined; index = queue.claim()) {
    queue.complete(
      index,
      runTask(tasks[index] as Task, chunkCounter, (source) => source),
    );
  }
});
