import { MessageChannel, type MessagePort, SHARE_ENV, Worker } from 'node:worker_threads';
import type { Batch, Plan } from './cursor.ts';

/** What starts a walk. Each message on its port is then an argument for `next`, and gets a reply. */
export interface Request {
  readonly plan: Plan;
  readonly port: MessagePort;
}

export type Reply = { readonly batch: Batch | undefined } | { readonly error: unknown };

type Listener = (reply: Reply) => void;

interface Thread {
  readonly worker: Worker;
  /** The cursors that wait for a reply. The worker keeps the process alive only for them. */
  readonly waiting: Set<Listener>;
}

/** A worker takes tens of milliseconds to start, and megabytes to keep, so all walks share one. */
let shared: Thread | undefined;

/** A `Cursor` in a worker. That is the only way to keep git's rules, which are read synchronously, off the event loop. */
export class RemoteCursor {
  private readonly thread: Thread;
  private readonly port: MessagePort;

  constructor(plan: Plan) {
    shared ??= startThread();
    const { port1, port2: port } = new MessageChannel();
    shared.worker.postMessage({ plan, port } satisfies Request, [port]);
    this.thread = shared;
    this.port = port1;
  }

  async next(enters: boolean): Promise<Batch | undefined> {
    const { port, thread } = this;
    if (thread !== shared) throw new Error("the walk's worker has ended");
    const reply = await new Promise<Reply>((resolve) => {
      const listener: Listener = (reply) => {
        thread.waiting.delete(listener);
        port.off('message', listener);
        resolve(reply);
      };
      thread.waiting.add(listener);
      port.on('message', listener).postMessage(enters);
    });
    if ('error' in reply) throw reply.error;
    return reply.batch;
  }

  close(): void {
    this.port.close();
  }
}

function startThread(): Thread {
  // The program's own flags, such as --input-type or --import, are not meant for this file.
  const worker = new Worker(new URL('./walk-worker.js', import.meta.url), { env: SHARE_ENV, execArgv: [] });
  const waiting = new Set<Listener>();
  worker.on('error', (error) => {
    shared = undefined;
    for (const listener of waiting) listener({ error });
  });
  worker.unref();
  return { worker, waiting };
}
