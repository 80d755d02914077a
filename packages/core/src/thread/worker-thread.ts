import type { MessagePort } from 'node:worker_threads';
import { claim, type Envelope, type Reply, sharedInteger, type WorkerData } from './protocol.ts';

interface WorkerOptions {
  readonly setup?: unknown;
  /** A counter of replies. Pass one counter to several workers to wait for any of them with one `Atomics.wait`. */
  readonly replyCount?: Int32Array;
  /** Node's command-line flags for the worker. Defaults to the flags of the current process. */
  readonly execArgv?: string[];
}

/**
 * The main thread's handle for a worker whose script calls `respond`. Replies arrive through the event loop, or through
 * `poll` if the caller is blocking the event loop. The worker keeps the process alive only while a request is pending.
 */
export class WorkerThread<Request, Response> {
  /** The uncaught error that terminated the worker, if any. It is set only when the event loop gets to run. */
  crash: unknown;
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly port: MessagePort;
  /** The callback of each request that is waiting for its reply, oldest first. */
  private readonly callbacks: Array<(reply: Reply<Response>) => void> = [];

  constructor(file: string, { setup, replyCount = sharedInteger(), execArgv }: WorkerOptions) {
    const { MessageChannel, Worker } = this.threads;
    const { port1, port2: port } = new MessageChannel();
    const worker = new Worker(file, {
      workerData: { setup, port, replyCount } satisfies WorkerData,
      transferList: [port],
      execArgv,
      // Share the environment, because in a copy the variable names would be case-sensitive on Windows.
      env: this.threads.SHARE_ENV,
      // Keep the worker's stdout and stderr separate. By default Node pipes them to the main thread's, which would
      // initialise `process.stdout` and make its descriptor non-blocking.
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
    });
    worker.unref();
    worker.on('error', (error) => {
      this.crash = error;
      while (this.pending > 0) this.receive({ error });
    });
    this.port = port1.on('message', (reply) => this.receive(reply));
    this.port.unref();
  }

  /** The number of requests that are waiting for a reply. */
  get pending(): number {
    return this.callbacks.length;
  }

  /**
   * Sends a request and returns a function that cancels it. Cancelling returns false if the worker has already started.
   */
  send(request: Request, onReply: (reply: Reply<Response>) => void): () => boolean {
    const isClaimed = sharedInteger();
    this.port.postMessage({ request, isClaimed } satisfies Envelope<Request>);
    this.port.ref();
    this.callbacks.push(onReply);
    return () => claim(isClaimed);
  }

  call(request: Request): Promise<Response> {
    return new Promise((resolve, reject) => {
      if (this.crash) reject(this.crash);
      else this.send(request, (reply) => ('error' in reply ? reject(reply.error) : resolve(reply.response)));
    });
  }

  /** Synchronously receives all replies that have arrived and calls their callbacks, without using the event loop. */
  poll(): void {
    const { port, threads } = this;
    for (let next = threads.receiveMessageOnPort(port); next; next = threads.receiveMessageOnPort(port))
      this.receive(next.message);
  }

  private receive(reply: Reply<Response> | undefined): void {
    const onReply = this.callbacks.shift();
    if (this.pending === 0) this.port.unref();
    if (reply) onReply?.(reply);
  }
}
