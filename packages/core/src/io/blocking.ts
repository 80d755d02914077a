import { errorCode } from './errors.ts';

const MIN_DELAY_MS = 0.05;
const MAX_DELAY_MS = 20;

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Runs a read or write, retrying after EAGAIN or EINTR, and returns its byte count. An inherited descriptor may be
 * non-blocking and Node has no `poll`, so this sleeps between attempts, with a growing delay.
 */
export function blocking(transfer: () => number): number {
  for (let pause = MIN_DELAY_MS; ; pause = Math.min(pause * 2, MAX_DELAY_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      // EINTR means that a signal such as SIGINT arrived. Node acts on the signal on another thread, so give that
      // thread time to do so before retrying a call that may block again.
      sleep(errorCode(error) === 'EINTR' ? MAX_DELAY_MS : pause);
    }
  }
}
