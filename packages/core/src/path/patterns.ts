/** On Windows a backslash in a pattern for paths is a separator, so both sides are put in terms of `/`. */
import type { ByteString } from '../io/bytes.ts';
import { type Platform, rootOf, withSlashes } from './parts.ts';

/** `\[id\]` and `/\[`, as a script written for sh has them. No other wildcard can be in a name on Windows. */
const ESCAPED_BRACKETS = /((?:\\\[)+[^\\/[\]]*(?:\\\])+|(?<=\/)\\\[)|\\/g;

/** A wildcard pattern in which only `/` separates, and a backslash only escapes. */
export function patternWithSlashes(pattern: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? pattern.replace(ESCAPED_BRACKETS, (_, escaped) => escaped ?? '/') : pattern;
}

/** A path as a pattern sees it. */
export function comparablePath(path: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? path.replace(/[\\/]+/g, '/') : path;
}

/** A pattern for `comparablePath`. A backslash that was doubled to escape it is one separator. */
export function comparablePattern(pattern: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? patternWithSlashes(pattern, platform).replace(/\/+/g, '/') : pattern;
}

/** A path whole, and from after each of its separators. */
export function pathSuffixes(path: ByteString, platform: Platform): ByteString[] {
  const parts = withSlashes(path, platform).split('/');
  const afterRoot = path.slice(rootOf(path, platform).length);
  return [...parts.map((_, index) => parts.slice(index).join('/')), afterRoot].filter(Boolean);
}
