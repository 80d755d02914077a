/** On Windows a backslash in a pattern for paths is a separator, so both sides are put in terms of `/`. */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { type Platform, withoutRoot, withSlashes } from './parts.ts';

/** A path as a pattern sees it. */
export function comparablePath(path: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? path.replace(/[\\/]+/g, '/') : path;
}

/**
 * What a pattern can mean, for `comparablePath`. Brackets are the only wildcards that a name can hold on Windows, so only
 * `\[` is in doubt: it may be a separator, an escape as in a script for sh, or both, as in `app\[id]`.
 */
export function patternVariants(pattern: ByteString, platform: Platform): ByteString[] {
  if (platform !== 'win32') return [pattern];
  const escaping = pattern.replace(/\\(?![[\]])/g, '/');
  // After a slash, or closed by `\]`, it is surely no bracket of wildcards, which would take in the neighbours.
  const readings = /\/\\\[|\\\[.*\\\]/s.test(pattern) ? [] : [withSlashes(pattern, platform)];
  if (pattern.includes('\\[')) readings.push(escaping, escaping.replace(/(?:\\\[)+/g, b`/$&`));
  // A backslash that was doubled to escape it is one separator.
  return readings.map((reading) => reading.replace(/\/+/g, '/'));
}

/** A path whole, and from after each of its separators. */
export function pathSuffixes(path: ByteString, platform: Platform): ByteString[] {
  const parts = withSlashes(path, platform).split('/');
  return [...parts.map((_, index) => parts.slice(index).join('/')), withoutRoot(path, platform)].filter(Boolean);
}
