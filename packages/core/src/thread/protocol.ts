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
