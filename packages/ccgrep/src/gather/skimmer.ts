import type { ByteString } from '@tools/core/bytes';
import { readSmallFile } from '@tools/core/io';
import type { SearchTools } from './search.ts';

/** Whether a file is small and holds no needle, as most in a tree do. Seeing that takes much less than a search. */
export function lacksNeedles(path: ByteString, { buffer, matcher, settings }: SearchTools): boolean {
  const { kernel, bytes } = buffer;
  const needles = kernel ? matcher.needleCount(kernel) : 0;
  if (!kernel || needles === 0) return false;
  let length = readSmallFile(path, bytes);
  if (length === undefined) return false;
  const terminator = settings.lineEnd.charCodeAt(0);
  bytes[length++] = terminator;
  return kernel.findLineWithNeedle(0, length, needles, terminator) === length;
}
