/**
 * Prepares paths and wildcard patterns for matching on Windows, where a backslash usually separates directories instead
 * of escaping a character. Separators in both are rewritten as `/`, so the pattern `src\a*` becomes `src/a*`.
 *
 * A backslash before `[` is ambiguous, so one pattern can have several variants. A path matches if any variant does.
 * The pattern `app\[id]` has three:
 *
 *   app/[id]     a separator, then a wildcard: matches app/i and app/d
 *   app\[id]     an escaped bracket, as in a script written for sh: matches app[id]
 *   app/\[id]    a separator, then a literal bracket: matches app/[id]
 *
 * On other platforms, patterns and paths are left unchanged.
 */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { type Platform, withoutRoot, withSlashes } from './parts.ts';

/** Prepares a path for matching against a pattern: on Windows, each run of `\` or `/` becomes a single `/`. */
export function comparablePath(path: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? path.replace(/[\\/]+/g, '/') : path;
}

/**
 * Returns every possible meaning of a wildcard pattern, with `/` as the separator. Only Windows has more than one.
 *
 * There, the `\[` in `app\[id]` is ambiguous: the user may mean the file `app[id]`, the file `[id]` in `app`, or the
 * files `i` and `d` in `app`. Other wildcards such as `*` never need escaping, since Windows bans them in file names.
 */
export function patternVariants(pattern: ByteString, platform: Platform): ByteString[] {
  if (platform !== 'win32') return [pattern];
  const withEscapedBrackets = pattern.replace(/\\(?![[\]])/g, '/');
  // The pattern `a\[id]` may mean the wildcard `[id]` in the directory `a`, so start with that variant. Leave it out if
  // the backslash is clearly an escape, as in `a/\[id]` or `a\[id\]`, because it would match files such as `a/i`.
  const variants = /\/\\\[|\\\[.*\\\]/s.test(pattern) ? [] : [withSlashes(pattern, platform)];
  if (pattern.includes('\\[')) variants.push(withEscapedBrackets, withEscapedBrackets.replace(/(?:\\\[)+/g, b`/$&`));
  // Collapse repeated slashes, so that an escaped backslash (`a\\b`) counts as one separator.
  return variants.map((variant) => variant.replace(/\/+/g, '/'));
}

/**
 * Returns a path and each suffix that follows a separator or the root: `a/b/c` gives `a/b/c`, `b/c` and `c`. The result
 * may contain duplicates.
 */
export function pathSuffixes(path: ByteString, platform: Platform): ByteString[] {
  const parts = withSlashes(path, platform).split('/');
  return [...parts.map((_, index) => parts.slice(index).join('/')), withoutRoot(path, platform)].filter(Boolean);
}
