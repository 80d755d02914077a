import { attempt } from './errors.ts';

const FROM_CURRENT = 1;

/**
 * Moves a descriptor's offset by a distance and returns where it ends up, or undefined if it cannot be moved.
 * `node:fs` has no `lseek`, but `node:wasi` exposes the real one.
 */
export function seekBy(fd: number, distance: number): number | undefined {
  return attempt(() => {
    const wasi = withoutWarnings(() => {
      const { WASI } = process.getBuiltinModule('node:wasi');
      return new WASI({ version: 'preview1', stdin: fd });
    });
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    wasi.initialize({ exports: { memory } });
    const failed = wasi.wasiImport.fd_seek(0, BigInt(distance), FROM_CURRENT, 0);
    return failed ? undefined : Number(new DataView(memory.buffer).getBigUint64(0, true));
  });
}

/** Node announces on stderr that WASI is experimental, which is nothing our users can act on. */
function withoutWarnings<Result>(action: () => Result): Result {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return action();
  } finally {
    process.emitWarning = emitWarning;
  }
}
