/**
 * Splits and joins paths without normalising them. `a/../b` is not the same as `b` when `a` is a symbolic link, and
 * users expect paths to be printed as typed. `node:path` is unsuitable because it normalises, and because it parses
 * `\\?\UNC\` paths incorrectly.
 */
import { type ByteString, b, toBytes, toText } from '../bytes/byte-string.ts';
import { isNullDevice } from './system-name.ts';

export type Platform = NodeJS.Platform;

/**
 * Matches the root of a Windows path: an optional prefix (`\\?\UNC\server\share`, `\\?\D:`, `\\server\share` or `D:`)
 * and any separators after it.
 */
const WINDOWS_ROOT = /^(?:[\\/]{2}(?:[?.][\\/]UNC[\\/])?[^\\/]+[\\/]+[^\\/]+|[a-z]:)?[\\/]*/i;

export function isSeparator(character: string | undefined, platform: Platform): boolean {
  return character === '/' || (character === '\\' && platform === 'win32');
}

/** Returns the root of a path as typed: `/`, or on Windows a drive or network share. Returns '' if there is no root. */
export function rootOf(path: ByteString, platform: Platform): ByteString {
  return (platform === 'win32' ? WINDOWS_ROOT : /^\/*/).exec(path)?.[0] ?? '';
}

export function withoutRoot(path: ByteString, platform: Platform): ByteString {
  return path.slice(rootOf(path, platform).length);
}

/**
 * Returns true if a path does not depend on the current directory or drive. On Windows, `\top` and `D:notes` are not
 * absolute.
 */
export function isAbsolute(path: ByteString, platform: Platform): boolean {
  return platform === 'win32' ? /^(?:[a-z]:|[\\/])[\\/]/i.test(path) : path.startsWith('/');
}

export function withSlashes(path: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/**
 * Splits a path into its components, dropping `.` and empty ones: `/a/./b` gives `a`, `b`. A drive such as `D:` is
 * kept.
 */
export function pathComponents(path: ByteString, platform: Platform): ByteString[] {
  return withSlashes(path, platform)
    .split('/')
    .filter((name) => name !== '' && name !== '.');
}

/**
 * Joins a directory and a name with `/`. On Windows no separator is added after a bare `D:`, because `D:` means the
 * drive's current directory while `D:/` means its root.
 */
export function joinPath(directory: ByteString, name: ByteString, platform: Platform): ByteString {
  // On Windows a bare `nul` is the null device, so a file with that name must be written as `./nul`.
  if (directory === '' && isNullDevice(name, platform)) return b`./${name}`;
  const isPrefix =
    directory === '' ||
    isSeparator(directory.at(-1), platform) ||
    (platform === 'win32' && /^[a-z]:$/i.test(directory));
  return isPrefix ? directory.concat(name) : directory.concat('/', name);
}

/** Turns `-` into `./-`, so that a file named `-` found in a directory is not mistaken for standard input. */
export function asFileName(path: ByteString): ByteString {
  return path === '-' ? b`./-` : path;
}

/** Removes trailing separators, except those that are part of the root: `a//` gives `a`, but `/` stays `/`. */
export function withoutTrailingSeparators(path: ByteString, platform: Platform): ByteString {
  let end = path.length;
  while (isSeparator(path[end - 1], platform)) end--;
  return end === path.length ? path : path.slice(0, Math.max(end, rootOf(path, platform).length));
}

/**
 * Reduces trailing separators to one: `src//` gives `src/`. This matches GNU grep and du, which print a file in `src//`
 * as `src/a`.
 */
export function withSingleTrailingSeparator(path: ByteString, platform: Platform): ByteString {
  return path.slice(0, withoutTrailingSeparators(path, platform).length + 1);
}

/** Returns the index at which the last component starts: 2 for `a/bc/`. For a root such as `/`, returns its length. */
export function startOfName(path: ByteString, platform: Platform): number {
  const trimmed = withSlashes(withoutTrailingSeparators(path, platform), platform);
  return Math.max(trimmed.lastIndexOf('/') + 1, rootOf(path, platform).length);
}

/** Returns the last component of a path: `a/b/` gives `b`. A root such as `/` is returned unchanged. */
export function baseName(path: ByteString, platform: Platform): ByteString {
  return withoutTrailingSeparators(path, platform).slice(startOfName(path, platform)) || path;
}

/** Returns a path without its last component: `a/b` gives `a`, and `a` gives `.`. The parent of a root is the root. */
export function parentOf(path: ByteString, platform: Platform): ByteString {
  return withoutTrailingSeparators(path.slice(0, startOfName(path, platform)), platform) || '.';
}

/** Returns a path up to and including its last `..` component: `a/b/../c` gives `a/b/..`. Returns '' if it has none. */
export function throughLastDotDot(path: ByteString, platform: Platform): ByteString {
  return path.slice(0, /^(?:.*\/)?\.\.(?=\/|$)/s.exec(withSlashes(path, platform))?.[0].length ?? 0);
}

/** Returns `path` relative to `directory`, which must be a prefix of it: `a` and `a/b/c` give `b/c`. */
export function pathBelow(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  return path.slice(directory.length + Number(isSeparator(path[directory.length], platform)));
}

/**
 * Joins `path` to `directory`, or returns `path` alone if it starts with a root such as `/` or `D:`. Any `..` is kept
 * for the operating system to resolve, because its meaning depends on symbolic links.
 */
export function pathFrom(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  return rootOf(path, platform) === '' ? joinPath(directory, path, platform) : path;
}

/** Resolves `path` against `directory` to a normalised absolute path that uses the platform's own separator. */
export function resolvePath(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  const { posix, win32 } = process.getBuiltinModule('node:path');
  // On Windows, Node may insert the current directory of a drive, for a path such as `D:notes`. That directory is
  // Unicode text, so the arguments are converted from bytes to text first, and the result is converted back.
  return platform === 'win32'
    ? toBytes(win32.resolve(toText(directory), toText(path)))
    : (posix.resolve(directory, path) as ByteString);
}
