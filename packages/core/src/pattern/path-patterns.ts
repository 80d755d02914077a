/** Patterns for whole paths. On Windows either separator matches either. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { Platform } from '../path/parts.ts';
import { comparablePath, patternVariants } from '../path/patterns.ts';
import { type WildcardOptions, wildcard } from './wildcard.ts';

export function pathWildcard(
  pattern: ByteString,
  options: WildcardOptions,
  platform: Platform,
): (path: ByteString) => boolean {
  const readings = patternVariants(pattern, platform).map((reading) => wildcard(reading, options));
  return (path) => readings.some((matches) => matches(comparablePath(path, platform)));
}
