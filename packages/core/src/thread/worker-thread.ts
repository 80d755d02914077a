import type { MessagePort } from 'node:worker_threads';
import { claim, type Envelope, type Reply, sharedInteger, type WorkerData } from './protocol.ts';

interface WorkerOptions {
  readonly setup?: unknown;
  /** Shared by the workers that the main thread waits for together. */
  readonly replyCount?: Int32Array;
  /** Node's flags for the worker. By default, those of the process. */
  readonly execArgv?: string[];
}

/**
 * A worker that calls `respond`, as the main thread sees it. Replies arrive through the event loop or, while that is
 * blocked, through `poll`. The worker keeps the process alive only while it owes a reply.
 */
export class WorkerThread<Request, Response> {
  /** The error that ended the worker. Only the event loop tells of it. */
  crash: unknown;
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly port: MessagePort;
  /** One for each request that has no reply yet, the oldest first. */
  private readonly callbacks: Array<(reply: Reply<Response>) => void> = [];

  constructor(file: string, { setup, replyCount = sharedInteger(), execArgv }: WorkerOptions) {
    const { MessageChannel, Worker } = this.threads;
    const { port1, port2: port } = new MessageChannel();
    const worker = new Worker(file, {
      workerData: { setup, port, replyCount } satisfies WorkerData,
      transferList: [port],
      execArgv,
      // On Windows, a copy of the environment would mind the case of names.
      env: this.threads.SHARE_ENV,
      // Piping a thread's streams to ours would start process.stdout, and make the descriptor non-blocking.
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

  /** The number of requests that have no reply yet. */
  get pending(): number {
    return this.callbacks.length;
  }

  /** Returns the function that cancels the request. That gives false if the worker has already started on it. */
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

  /** Delivers the replies that have arrived. */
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
