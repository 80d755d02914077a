/**
 * Notices that the reader of standard output has left while there is nothing to write, as in `cctail -f log | head -1`.
 * The inherited descriptor is never polled: Node's only `poll`, in `node:wasi`, makes it non-blocking, and other programs
 * that write to the same pipe would then lose data.
 */
import { b } from '@tools/core/bytes';
import { errorCode, type Output, openToWrite, openWasi, rethrowBug, WriteError } from '@tools/core/io';
import { statDescriptor } from '@tools/core/stat';

// From WASI's `subscription` and `event` records, in which the kind and the error are both at offset 8.
const [CLOCK_EVENT, WRITE_EVENT] = [0, 2];
const SUBSCRIPTION_SIZE = 48;

/** Makes a function that throws a `WriteError` once the output has lost its reader. */
export function readerWatch(output: Output, platform: NodeJS.Platform): () => void {
  const { type } = statDescriptor(output.fd);
  if (type === 'fifo' && platform === 'linux') return linuxPipeWatch(output.fd);
  // An empty write fails on a socket without a reader, and on macOS on a pipe too. Linux's pipes accept it.
  return type === 'fifo' || type === 'socket' ? () => output.writeNothing() : () => {};
}

/** Opening the pipe again through /proc gives a descriptor with a mode of its own, which is safe to poll. */
function linuxPipeWatch(inherited: number): () => void {
  const path = b`/proc/self/fd/${inherited}`;
  let fd: number;
  try {
    fd = openToWrite(path, { blocks: false });
  } catch (error) {
    rethrowBug(error);
    // ENXIO is a named pipe that has no reader. Any other error, as for another user's pipe, leaves nothing to poll.
    return errorCode(error) === 'ENXIO' ? readerHasLeft : () => {};
  }
  const bridge = openWasi(fd);
  if (!bridge) return () => {};
  const { calls, memory } = bridge;
  const [events, eventCount] = [256, 512];
  memory.setUint8(8, WRITE_EVENT);
  // A timeout of a millisecond, in case the pipe is full.
  memory.setUint8(SUBSCRIPTION_SIZE + 8, CLOCK_EVENT);
  memory.setBigUint64(SUBSCRIPTION_SIZE + 24, 1_000_000n, true);
  return () => {
    if (calls.poll_oneoff?.(0, events, 2, eventCount) === 0 && memory.getUint16(events + 8, true) !== 0)
      readerHasLeft();
  };
}

function readerHasLeft(): never {
  throw new WriteError({ code: 'EPIPE' });
}
