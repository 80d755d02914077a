import { parentPort, workerData } from 'node:worker_threads';
import { Tallier } from '@tools/core/count';
import { Board } from './board.ts';
import { perform, type Task } from './task.ts';

export interface Job {
  readonly tasks: readonly Task[];
  readonly memory: SharedArrayBuffer;
}

const tallier = Tallier.for(workerData);

parentPort?.on('message', ({ tasks, memory }: Job) => {
  const board = new Board(tasks.length, memory);
  for (let index = board.claim(); index !== undefined; index = board.claim()) {
    board.handIn(
      index,
      perform(tasks[index] as Task, tallier, (source) => source),
    );
  }
});
