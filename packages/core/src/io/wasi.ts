/** Provides system calls that `node:fs` lacks, such as `lseek`, through Node's WebAssembly System Interface (WASI). */
import { IS_DENO } from './runtime.ts';

const FROM_CURRENT = 1;

interface Wasi {
  /** The WASI system calls, such as `fd_seek`. In these calls, the file given to `openWasi` is always descriptor 0. */
  readonly calls: NodeJS.Dict<(...args: Array<number | bigint>) => number>;
  readonly memory: DataView;
}

/**
 * Moves a descriptor's offset by `distance` bytes, like `lseek` with SEEK_CUR. Returns the new offset, or undefined if
 * the descriptor is not seekable or WASI is unavailable.
 */
export function seekBy(fd: number, distance: number): number | undefined {
  const wasi = openWasi(fd);
  const error = wasi?.calls.fd_seek?.(0, BigInt(distance), FROM_CURRENT, 0);
  return error === 0 ? Number(wasi?.memory.getBigUint64(0, true)) : undefined;
}

/** Creates a WASI instance whose standard input is `fd`. Returns undefined if WebAssembly or `node:wasi` is missing. */
export function openWasi(fd: number): Wasi | undefined {
  // Deno's `node:wasi` cannot use an existing descriptor, and reports it as closed.
  if (IS_DENO) return undefined;
  if (typeof WebAssembly === 'undefined') return undefined;
  // Suppress Node's warning on stderr that WASI is experimental, since users can do nothing about it.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    const wasi = new (process.getBuiltinModule('node:wasi').WASI)({ version: 'preview1', stdin: fd });
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    wasi.initialize({ exports: { memory } });
    return { calls: wasi.wasiImport, memory: new DataView(memory.buffer) };
  } catch {
    // Runtimes with incomplete WASI support each throw a different error, so treat any error as "unavailable".
    return undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}
