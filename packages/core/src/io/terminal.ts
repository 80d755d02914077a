import { fstatSync } from 'node:fs';
import { attempt } from './errors.ts';

export function isTerminal(fd: number): boolean {
  // Loading node:tty takes milliseconds, so pipes and files are ruled out first.
  const isDevice = attempt(() => fstatSync(fd, { bigint: true }).isCharacterDevice()) ?? true;
  return isDevice && process.getBuiltinModule('node:tty').isatty(fd);
}
