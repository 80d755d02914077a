/**
 * What passes between the main thread and a worker. Neither has a turning event loop, so each polls its port, and sleeps
 * on a counter in shared memory. Every request is answered, in order.
 */
import type { MessagePort } from 'node:worker_threads';
import type { ByteString } from '../bytes/byte-string.ts';
import type { OutputTraits } from '../io/output.ts';
import type { Outcome } from './slices.ts';

/** The requests that a worker may have at a time: enough to keep it busy while the main thread runs a slice. */
export const QUEUE_LENGTH = 8;

export interface WorkerData {
  readonly setup: unknown;
  readonly argv: readonly ByteString[];
  readonly stdoutTraits: OutputTraits;
  readonly port: MessagePort;
  /** Counts the requests to this worker. */
  readonly requests: Int32Array;
  /** Counts the replies of all workers. */
  readonly replies: Int32Array;
  /** A flag for each place in the queue. */
  readonly unclaimed: Int32Array;
}

export interface Request {
  readonly job: string;
  readonly stack: unknown[];
  readonly place: number;
  readonly milestones: Set<string>;
}

/** Null if the main thread had taken the request back. */
export type Reply = Outcome<unknown, unknown> | null;

/** True for just one of the threads that try. */
export function claim(unclaimed: Int32Array, place: number): boolean {
  return Atomics.exchange(unclaimed, place, 0) === 1;
}

export function signal(counter: Int32Array): void {
  Atomics.add(counter, 0, 1);
  Atomics.notify(counter, 0);
}

export function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}
