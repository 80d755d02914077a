import { claim, type Envelope, type WorkerData } from './protocol.ts';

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
