import { closeSync, readSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { hasDetectableEncoding } from './encoding-detection.ts';
import { rethrowBug } from './errors.ts';
import { openToRead } from './files.ts';

/** The most bytes that `readSmallFile` reads, even into a larger buffer. It limits the work wasted on a large file. */
const MAX_SIZE = 256 * 1024;

/**
 * Reads a whole small file into `buffer` and returns its length. This is a fast path for walking a tree of many files.
 *
 * Returns undefined if the caller must read the file through `Input` instead. That happens if the file:
 *
 *   - fills the buffer, reaches `MAX_SIZE`, or does not arrive in a single read;
 *   - has a byte order mark, or looks like UTF-16 or UTF-32;
 *   - cannot be read.
 */
export function readSmallFile(path: ByteString, buffer: Buffer): number | undefined {
  const size = Math.min(buffer.length, MAX_SIZE);
  let fd: number | undefined;
  try {
    fd = openToRead(path);
    // The path may be a stream, even if it is listed as a regular file, and a stream can be read only once. Reading at
    // an explicit offset fails on a stream without consuming anything, so the caller can still read all of it.
    const length = readSync(fd, buffer, 0, size, 0);
    if (length === size || hasDetectableEncoding(buffer, length)) return undefined;
    return readSync(fd, buffer, length, 1, length) === 0 ? length : undefined;
  } catch (error) {
    rethrowBug(error);
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
