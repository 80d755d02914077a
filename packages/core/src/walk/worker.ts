import { parentPort } from 'node:worker_threads';
import { Cursor } from './cursor.ts';
import type { Reply, Request } from './remote-cursor.ts';

/** Receiving a large directory in one message would hold up the event loop. */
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
