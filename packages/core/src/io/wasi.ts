/** System calls that `node:fs` lacks and `node:wasi` exposes. */
import { IS_DENO } from './runtime.ts';

const FROM_CURRENT = 1;

interface Wasi {
  /** WASI's calls, in which the descriptor is number 0. */
  readonly calls: NodeJS.Dict<(...args: Array<number | bigint>) => number>;
  readonly memory: DataView;
}

/** `lseek`: moves a descriptor's offset by a distance. Returns where it ends up, or undefined if it cannot move. */
export function seekBy(fd: number, distance: number): number | undefined {
  const bridge = openWasi(fd);
  const error = bridge?.calls.fd_seek?.(0, BigInt(distance), FROM_CURRENT, 0);
  return error === 0 ? Number(bridge?.memory.getBigUint64(0, true)) : undefined;
}

/** Undefined without WebAssembly or `node:wasi`. */
export function openWasi(fd: number): Wasi | undefined {
  // Deno's takes no descriptor of ours, and answers as if it were closed.
  if (IS_DENO) return undefined;
  if (typeof WebAssembly === 'undefined') return undefined;
  // Node announces on stderr that WASI is experimental, which is nothing our users can act on.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    const wasi = new (process.getBuiltinModule('node:wasi').WASI)({ version: 'preview1', stdin: fd });
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    wasi.initialize({ exports: { memory } });
    return { calls: wasi.wasiImport, memory: new DataView(memory.buffer) };
  } catch {
    // Each runtime that lacks a part of it fails in a way of its own.
    return undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}
