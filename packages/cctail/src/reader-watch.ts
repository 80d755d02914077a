import { wasiBridge } from '@tools/core/io';

// From WASI's `subscription` and `event` records, in which the kind and the error are both at offset 8.
const [CLOCK_EVENT, WRITE_EVENT] = [0, 2];
const SUBSCRIPTION_SIZE = 48;

/** Makes a test of whether a pipe has lost its reader, since nothing may ever be written to it again. */
export function readerWatch(fd: number): () => boolean {
  const bridge = wasiBridge(fd);
  if (!bridge) return () => false;
  const { calls, memory } = bridge;
  const [events, eventCount] = [256, 512];
  memory.setUint8(8, WRITE_EVENT);
  // A timeout of a millisecond, in case the pipe is full.
  memory.setUint8(SUBSCRIPTION_SIZE + 8, CLOCK_EVENT);
  memory.setBigUint64(SUBSCRIPTION_SIZE + 24, 1_000_000n, true);
  return () => calls.poll_oneoff?.(0, events, 2, eventCount) === 0 && memory.getUint16(events + 8, true) !== 0;
}
