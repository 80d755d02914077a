import type { ByteString } from '@tools/core/bytes';
import { readSmallFile } from '@tools/core/io';
import type { SearchComponents } from './search.ts';

/**
 * Returns true if a file is small and contains none of the literals (needles) that a match requires, so it cannot
 * match. Returns false if the file needs a full search. This check is much cheaper than a search, and rules out most
 * files in a tree.
 */
export function lacksNeedles(path: ByteString, { buffer, matcher, settings }: SearchComponents): boolean {
  const { kernel, bytes } = buffer;
  const needles = kernel ? matcher.needleCount(kernel) : 0;
  if (!kernel || needles === 0) return false;
  let length = readSmallFile(path, bytes);
  if (length === undefined) return false;
  const terminator = settings.lineEnd.charCodeAt(0);
  bytes[length++] = terminator;
  return kernel.findLineWithNeedle(0, length, needles, terminator) === length;
}
