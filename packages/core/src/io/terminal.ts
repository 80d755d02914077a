import { fstatSync, statSync } from 'node:fs';
import { attempt } from './errors.ts';

/** The major number of Linux's pseudo-terminals. */
const PTY_MAJOR = 136n;

/** Loading node:tty adds a tenth to a small run, so the usual cases are told from the descriptor's own `stat`. */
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
