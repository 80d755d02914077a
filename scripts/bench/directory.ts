/** Where inputs and rivals are kept from one run to the next. */
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { SCALE } from './scale.ts';

export const BENCH_DIRECTORY: string = resolve(process.env.BENCH_DIR || join(tmpdir(), 'unix-toolbox-bench'));

/** Inputs have the same names at every scale, so each scale needs its own directory. */
export const INPUT_DIRECTORY: string = SCALE === 1 ? BENCH_DIRECTORY : join(BENCH_DIRECTORY, `scale-${SCALE}`);

export type Maker = (path: string) => void;

/** Under another name until it is whole, so that a stopped run leaves nothing that looks finished. */
export function makeWhole(path: string, make: Maker): void {
  const part = `${path}.part`;
  mkdirSync(dirname(path), { recursive: true });
  rmSync(part, { recursive: true, force: true });
  make(part);
  rmSync(path, { recursive: true, force: true });
  renameSync(part, path);
}
