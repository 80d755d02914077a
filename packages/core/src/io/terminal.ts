import { fstatSync, statSync } from 'node:fs';
import { attempt } from './errors.ts';

/** The major device number of pseudo-terminals (/dev/pts/N) on Linux. */
const PTY_MAJOR = 136n;

/**
 * Returns whether a descriptor is a terminal. Loading `node:tty` adds about 10% to a short run, so the common cases
 * (files, pipes, /dev/null and Linux pseudo-terminals) are identified with `fstat` alone.
 */
export function isTerminal(fd: number): boolean {
  const stats = attempt(() => fstatSync(fd, { bigint: true }));
  if (stats && !stats.isCharacterDevice()) return false;
  if (stats && process.platform === 'linux' && ((stats.rdev >> 8n) & 0xfffn) === PTY_MAJOR) return true;
  if (stats && process.platform !== 'win32' && stats.rdev === nullDevice()) return false;
  return process.getBuiltinModule('node:tty').isatty(fd);
}

function nullDevice(): bigint | undefined {
  return attempt(() => statSync('/dev/null', { bigint: true }).rdev);
}
