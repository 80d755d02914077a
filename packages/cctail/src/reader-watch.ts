/**
 * Detects that the program reading cctail's output has exited. Normally the next write fails with EPIPE, but cctail may
 * have nothing more to write. Without this check, `cctail -f log | head -1` could run forever.
 *
 * Never poll standard output's own descriptor. Node's only `poll`, in `node:wasi`, makes the descriptor non-blocking,
 * and other programs that write to the same pipe would then lose data.
 */
import { b } from '@tools/core/bytes';
import { errorCode, type Output, openToWrite, openWasi, rethrowBug, WriteError } from '@tools/core/io';
import { statDescriptor } from '@tools/core/stat';

// Constants for WASI's `poll_oneoff`, which reads `subscription` records and fills in `event` records. The event type
// goes at byte 8 of a subscription, and the error code comes back at byte 8 of an event.
const [CLOCK_EVENT, WRITE_EVENT] = [0, 2];
const SUBSCRIPTION_SIZE = 48;

/** Returns a function that throws a `WriteError` if the output is a pipe or socket whose reader has closed it. */
export function readerWatch(output: Output, platform: NodeJS.Platform): () => void {
  const { type } = statDescriptor(output.fd);
  if (type === 'fifo' && platform === 'linux') return linuxPipeWatch(output.fd);
  // A zero-length write fails if the reader has closed a socket or, on macOS, a pipe. On a Linux pipe it always
  // succeeds.
  return type === 'fifo' || type === 'socket' ? () => output.writeNothing() : () => {};
}

/**
 * Returns a function that polls a Linux pipe, and throws if its reader has closed it. The pipe is reopened through
 * /proc, which gives a descriptor that can be made non-blocking without affecting other programs.
 */
function linuxPipeWatch(inherited: number): () => void {
  const path = b`/proc/self/fd/${inherited}`;
  let fd: number;
  try {
    fd = openToWrite(path, { blocks: false });
  } catch (error) {
    rethrowBug(error);
    // ENXIO means that a named pipe has no reader. After any other error, such as EACCES for another user's pipe, there
    // is no descriptor to poll, so the check does nothing.
    return errorCode(error) === 'ENXIO' ? readerHasLeft : () => {};
  }
  const wasi = openWasi(fd);
  if (!wasi) return () => {};
  const { calls, memory } = wasi;
  const [events, eventCount] = [256, 512];
  memory.setUint8(8, WRITE_EVENT);
  // Add a timeout of 1 ms (in nanoseconds), or the poll would block while the pipe is full.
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
