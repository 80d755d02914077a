/**
 * Wrappers for `node:fs` calls that accept a path as a `ByteString`. Never pass a `ByteString` to `node:fs` directly:
 * it would be treated as text, which corrupts non-ASCII file names.
 */

import { closeSync, constants, ftruncateSync, openSync, readFileSync, statSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { systemPath } from './system-path.ts';

// Windows does not define O_NONBLOCK or O_NOFOLLOW, so they default to 0.
const { O_RDONLY, O_WRONLY, O_CREAT, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = constants;

export function readFile(path: ByteString): ByteString {
  return readFileSync(systemPath(path)).toString('latin1');
}

/**
 * Reads a whole regular file. Returns undefined if the path does not exist or is another type of file, since reading a
 * pipe or device might never end.
 */
export function readRegularFile(path: ByteString): ByteString | undefined {
  return statSync(systemPath(path), { throwIfNoEntry: false })?.isFile() ? readFile(path) : undefined;
}

export function openToRead(path: ByteString, { blocks = true, followsLink = true } = {}): number {
  return openSync(systemPath(path), O_RDONLY | (blocks ? 0 : O_NONBLOCK) | (followsLink ? 0 : O_NOFOLLOW));
}

/** Opens a file for writing and returns its descriptor. The file is created if missing, but is not truncated. */
export function openToWrite(path: ByteString, { blocks = true } = {}): number {
  return openSync(systemPath(path), O_WRONLY | O_CREAT | (blocks ? 0 : O_NONBLOCK));
}

export function closeDescriptor(fd: number): void {
  closeSync(fd);
}

export function truncateDescriptor(fd: number): void {
  ftruncateSync(fd);
}
