/**
 * The one protocol between threads: a request goes to a worker, and a response or an error comes back. The pool and the
 * async form of the public `walk` are built on it.
 */
import type { MessagePort } from 'node:worker_threads';

export interface WorkerData {
  readonly setup: unknown;
  readonly port: MessagePort;
  /** The worker adds 1 after each reply, to wake a main thread that is blocked in `Atomics.wait`. */
  readonly replyCount: Int32Array;
}

export interface Envelope<Request> {
  readonly request: Request;
  /** Set by whichever comes first: the worker starting on the request, or the main thread cancelling it. */
  readonly isClaimed: Int32Array;
}

/** Every request gets one reply, in order. The reply to a cancelled request is undefined. */
export type Reply<Response> = { readonly response: Response } | { readonly error: unknown };

/** True for only the first of the threads that call it. */
export function claim(isClaimed: Int32Array): boolean {
  return Atomics.exchange(isClaimed, 0, 1) === 0;
}

export function sharedInteger(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/**
 * A worker's side of the protocol. `start` gets the setup that the main thread gave the `WorkerThread`, and returns the
 * function that answers requests. Whatever either of them throws goes back as the reply.
 */
export function respond<Setup, Request, Response>(
  start: (setup: Setup) => (request: Request) => Response,
  /** The buffers of a response that are moved to the main thread rather than copied. */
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
      // A DOMException, as `postMessage` throws for a function, arrives as an empty object.
      port.postMessage({ error: error instanceof DOMException ? new Error(error.message) : error });
    }
    Atomics.add(replyCount, 0, 1);
    Atomics.notify(replyCount, 0);
  });
}
