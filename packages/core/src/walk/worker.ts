import { parentPort } from 'node:worker_threads';
import { Cursor } from './cursor.ts';
import type { Reply, Request } from './remote-cursor.ts';

/** Few enough that receiving them holds up the event loop for no more than a millisecond or two. */
const BATCH_SIZE = 256;

parentPort?.on('message', ({ plan, port }: Request) => {
  let cursor: Cursor | undefined;
  const answer = (enters: boolean): Reply => {
    try {
      cursor ??= new Cursor(plan, BATCH_SIZE);
      return { batch: cursor.next(enters) };
    } catch (error) {
      return { error };
    }
  };
  port.on('message', (enters: boolean) => port.postMessage(answer(enters)));
});
