import type { ByteString } from '../bytes/byte-string.ts';
import type { Platform } from '../path/parts.ts';
import { comparablePath, patternVariants } from '../path/patterns.ts';
import { type WildcardOptions, wildcard } from './wildcard.ts';

/** Compiles a shell wildcard that is matched against a whole path. On Windows, `/` and `\` match each other. */
export function pathWildcard(
  pattern: ByteString,
  options: WildcardOptions,
  platform: Platform,
): (path: ByteString) => boolean {
  const variants = patternVariants(pattern, platform).map((variant) => wildcard(variant, options));
  return (path) => variants.some((matches) => matches(comparablePath(path, platform)));
}
