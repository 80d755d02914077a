/**
 * The request and reply protocol between the main thread and a worker. The main thread sends a request, and the worker
 * replies with a response or an error. The thread pool and the async form of the public `walk` both use it.
 */
import type { MessagePort } from 'node:worker_threads';

export interface WorkerData {
  readonly setup: unknown;
  readonly port: MessagePort;
  /** A shared counter that the worker increments after each reply, to wake a main thread blocked in `Atomics.wait`. */
  readonly replyCount: Int32Array;
}

export interface Envelope<Request> {
  readonly request: Request;
  /**
   * A shared flag that decides whether the request runs. The worker sets it to start the request, and the main thread
   * sets it to cancel the request. The first to set it wins.
   */
  readonly isClaimed: Int32Array;
}

/**
 * A worker's reply to a request. Each request gets exactly one message back, in order. For a cancelled request that
 * message is `undefined` instead of a `Reply`.
 */
export type Reply<Response> = { readonly response: Response } | { readonly error: unknown };

/** Atomically sets a shared flag. Returns true only for the first caller, whichever thread it is on. */
export function claim(isClaimed: Int32Array): boolean {
  return Atomics.exchange(isClaimed, 0, 1) === 0;
}

export function sharedInteger(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/**
 * Runs the worker's side of the protocol. On the first request, `start` is called with the `setup` option of the
 * `WorkerThread`, and returns the request handler. An error from `start` or the handler is sent back as the reply.
 */
export function respond<Setup, Request, Response>(
  start: (setup: Setup) => (request: Request) => Response,
  /** Returns the buffers in a response that should be transferred to the main thread instead of copied. */
  transferList: (response: Response) => ArrayBuffer[] = () => [],
): void {
  const { setup, port, replyCount } = process.getBuiltinModule('node:worker_threads').workerData as WorkerData;
  let answer: ((request: Request) => Response) | undefined;
  port.on('message', ({ request, isClaimed }: Envelope<Request>) => {
    try {
      answer ??= start(setup as Setup);
      if (claim(isClaimed)) {
        const response = answer(request);
        port.postMessage({ response }, transferList(response));
      } else port.postMessage(undefined);
    } catch (error) {
      // `postMessage` throws a DOMException if the response cannot be cloned, as when it contains a function. A
      // DOMException would reach the main thread as an empty object, so convert it to an Error.
      port.postMessage({ error: error instanceof DOMException ? new Error(error.message) : error });
    }
    Atomics.add(replyCount, 0, 1);
    Atomics.notify(replyCount, 0);
  });
}
