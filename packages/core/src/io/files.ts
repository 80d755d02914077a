/** Calls on paths. Tools reach `node:fs` only through core, so that a name's bytes are never taken for text. */

import { closeSync, constants, ftruncateSync, openSync, readFileSync, statSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { systemPath } from './system-path.ts';

// Windows has neither of the last two.
const { O_RDONLY, O_WRONLY, O_CREAT, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = constants;

export function readFile(path: ByteString): ByteString {
  return readFileSync(systemPath(path)).toString('latin1');
}

/** Undefined for a pipe or a device, where reading might never end. */
export function readRegularFile(path: ByteString): ByteString | undefined {
  return statSync(systemPath(path), { throwIfNoEntry: false })?.isFile() ? readFile(path) : undefined;
}

export function openToRead(path: ByteString, { blocks = true, followsLink = true } = {}): number {
  return openSync(systemPath(path), O_RDONLY | (blocks ? 0 : O_NONBLOCK) | (followsLink ? 0 : O_NOFOLLOW));
}

/** Creates the file if need be, but does not empty it. */
export function openToWrite(path: ByteString, { blocks = true } = {}): number {
  return openSync(systemPath(path), O_WRONLY | O_CREAT | (blocks ? 0 : O_NONBLOCK));
}

export function closeDescriptor(fd: number): void {
  closeSync(fd);
}

export function truncateDescriptor(fd: number): void {
  ftruncateSync(fd);
}
