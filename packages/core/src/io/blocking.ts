import { errorCode } from './errors.ts';

const MIN_DELAY_MS = 0.05;
const MAX_DELAY_MS = 20;

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs a read or a write as if its descriptor blocked. An inherited one may not, and Node has no `poll`. */
export function blocking(transfer: () => number): number {
  for (let pause = MIN_DELAY_MS; ; pause = Math.min(pause * 2, MAX_DELAY_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      // Another thread acts on a signal, and needs the time to do so before this one blocks again.
      sleep(errorCode(error) === 'EINTR' ? MAX_DELAY_MS : pause);
    }
  }
}
