import { WorkerThread } from '../thread/worker-thread.ts';
import type { Batch, Plan } from './cursor.ts';
import type { CursorRequest } from './worker.ts';

interface AsyncCursor {
  next(enters: boolean): Promise<Batch | undefined>;
  close(): void;
}

/** A worker takes tens of milliseconds to start, and megabytes to keep, so all walks share one. */
let shared: WorkerThread<CursorRequest, Batch | undefined> | undefined;
let walkCount = 0;

/** A `Cursor` in a worker. That is the only way to keep git, which is run synchronously, off the event loop. */
export function cursorInWorker(plan: Plan): AsyncCursor {
  // The program's own flags, such as --input-type or --import, are not meant for the worker.
  if (!shared || shared.hasCrashed) shared = new WorkerThread(`${__dirname}/walk-worker.js`, { execArgv: [] });
  const [thread, walkId] = [shared, walkCount++];
  return {
    next: (enters) =>
      new Promise((resolve, reject) => {
        if (thread.hasCrashed) throw new Error("the walk's worker has ended");
        thread.send({ walkId, plan, enters }, (reply) =>
          'error' in reply ? reject(reply.error) : resolve(reply.response),
        );
      }),
    close() {
      if (!thread.hasCrashed) thread.send({ walkId, plan }, () => {});
    },
  };
}
