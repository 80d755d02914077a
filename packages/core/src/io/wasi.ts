/** Two system calls that `node:fs` lacks and `node:wasi` exposes. */
import { attempt } from './errors.ts';

const FROM_CURRENT = 1;
const [CLOCK_EVENT, WRITE_EVENT] = [0, 2];
const SUBSCRIPTION_SIZE = 48;

interface Bridge {
  /** WASI's calls, in which the descriptor is number 0. */
  readonly calls: NodeJS.Dict<(...args: Array<number | bigint>) => number>;
  readonly memory: DataView;
}

/** `lseek`: moves a descriptor's offset by a distance. Returns where it ends up, or undefined if it cannot move. */
export function seekBy(fd: number, distance: number): number | undefined {
  const bridge = bridgeTo(fd);
  const error = bridge?.calls.fd_seek?.(0, BigInt(distance), FROM_CURRENT, 0);
  return error === 0 ? Number(bridge?.memory.getBigUint64(0, true)) : undefined;
}

/** `poll`: makes a test of whether a pipe has lost its reader, for tools that may never write to it again. */
export function readerWatch(fd: number): () => boolean {
  const bridge = bridgeTo(fd);
  if (!bridge) return () => false;
  const { calls, memory } = bridge;
  const [events, eventCount] = [256, 512];
  memory.setUint8(8, WRITE_EVENT);
  // A timeout of a millisecond, in case the pipe is full.
  memory.setUint8(SUBSCRIPTION_SIZE + 8, CLOCK_EVENT);
  memory.setBigUint64(SUBSCRIPTION_SIZE + 24, 1_000_000n, true);
  return () => calls.poll_oneoff?.(0, events, 2, eventCount) === 0 && memory.getUint16(events + 8, true) !== 0;
}

function bridgeTo(fd: number): Bridge | undefined {
  // Node announces on stderr that WASI is experimental, which is nothing our users can act on.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  const bridge = attempt(() => {
    const wasi = new (process.getBuiltinModule('node:wasi').WASI)({ version: 'preview1', stdin: fd });
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    wasi.initialize({ exports: { memory } });
    return { calls: wasi.wasiImport, memory: new DataView(memory.buffer) };
  });
  process.emitWarning = emitWarning;
  return bridge;
}
