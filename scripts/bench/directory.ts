/** The directories in which benchmark inputs and downloaded programs are cached between runs. */
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { SCALE } from './scale.ts';

export const BENCH_DIRECTORY: string = resolve(process.env.BENCH_DIR || join(tmpdir(), 'unix-toolbox-bench'));

/**
 * The directory for generated inputs. Each `BENCH_SCALE` value gets its own, because the inputs have the same file
 * names at every scale.
 */
export const INPUT_DIRECTORY: string = SCALE === 1 ? BENCH_DIRECTORY : join(BENCH_DIRECTORY, `scale-${SCALE}`);

/** A function that creates a file or directory at `path`. */
export type Maker = (path: string) => void;

/**
 * Calls `make` to create `<path>.part`, then renames the result to `path`. An interrupted run therefore never leaves an
 * incomplete file or directory that a later run would reuse.
 */
export function createAtomically(path: string, make: Maker): void {
  const part = `${path}.part`;
  mkdirSync(dirname(path), { recursive: true });
  rmSync(part, { recursive: true, force: true });
  make(part);
  rmSync(path, { recursive: true, force: true });
  renameSync(part, path);
}
