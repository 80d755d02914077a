import { closeSync, readSync } from 'node:fs';
import type { ByteString } from '../bytes/byte-string.ts';
import { showsEncoding } from './encoding-detection.ts';
import { rethrowBug } from './errors.ts';
import { openToRead } from './files.ts';

/** What is read in vain from a larger file, however much room the buffer has. */
const MAX_SIZE = 256 * 1024;

/**
 * A short cut for the many small files of a tree: reads one whole, and returns its length. Undefined if there is more to
 * it than one read with room to spare, or anything to say of it: an error, or an encoding. It is then to be read as usual.
 */
export function readSmallFile(path: ByteString, buffer: Buffer): number | undefined {
  const size = Math.min(buffer.length, MAX_SIZE);
  let fd: number | undefined;
  try {
    fd = openToRead(path);
    // By position, which a stream that poses as a file refuses. What was read from one could not be read again.
    const length = readSync(fd, buffer, 0, size, 0);
    if (length === size || showsEncoding(buffer, length)) return undefined;
    return readSync(fd, buffer, length, 1, length) === 0 ? length : undefined;
  } catch (error) {
    rethrowBug(error);
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
