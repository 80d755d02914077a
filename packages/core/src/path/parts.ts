/**
 * Taking paths apart and putting them together. Nothing is normalised: `a/../b` is not `b` when `a` is a link, and users
 * expect them back as typed. `node:path` normalises, and misreads `\\?\UNC\`.
 */
import { type ByteString, b, toBytes, toText } from '../bytes/byte-string.ts';
import { isNullDevice } from './system-name.ts';

export type Platform = NodeJS.Platform;

/** `\\?\UNC\server\share`, `\\?\D:` or `\\server\share`, or else `D:` or nothing; then the separators that follow. */
const WINDOWS_ROOT = /^(?:[\\/]{2}(?:[?.][\\/]UNC[\\/])?[^\\/]+[\\/]+[^\\/]+|[a-z]:)?[\\/]*/i;

export function isSeparator(character: string | undefined, platform: Platform): boolean {
  return character === '/' || (character === '\\' && platform === 'win32');
}

/** What a path starts from, as typed: `/`, or on Windows a drive or a share. Empty for the current directory. */
export function rootOf(path: ByteString, platform: Platform): ByteString {
  return (platform === 'win32' ? WINDOWS_ROOT : /^\/*/).exec(path)?.[0] ?? '';
}

export function withoutRoot(path: ByteString, platform: Platform): ByteString {
  return path.slice(rootOf(path, platform).length);
}

/** Whether a path means the same from everywhere. On Windows `\top` and `D:notes` do not. */
export function isAbsolute(path: ByteString, platform: Platform): boolean {
  return platform === 'win32' ? /^(?:[a-z]:|[\\/])[\\/]/i.test(path) : path.startsWith('/');
}

export function withSlashes(path: ByteString, platform: Platform): ByteString {
  return platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

/** The names in a path, from first to last, without `.`. A drive is a name; the root `/` is none. */
export function pathComponents(path: ByteString, platform: Platform): ByteString[] {
  return withSlashes(path, platform)
    .split('/')
    .filter((name) => name !== '' && name !== '.');
}

/** Joins with `/`. `D:` takes no separator, since it is that drive's current directory and `D:/` is its root. */
export function joinPath(directory: ByteString, name: ByteString, platform: Platform): ByteString {
  if (directory === '' && isNullDevice(name, platform)) return b`./${name}`;
  const isPrefix =
    directory === '' ||
    isSeparator(directory.at(-1), platform) ||
    (platform === 'win32' && /^[a-z]:$/i.test(directory));
  return isPrefix ? directory.concat(name) : directory.concat('/', name);
}

/** A path that was found, not typed: a file named `-` is not standard input. */
export function asFileName(path: ByteString): ByteString {
  return path === '-' ? b`./-` : path;
}

/** A root keeps its own. */
export function withoutTrailingSeparators(path: ByteString, platform: Platform): ByteString {
  let end = path.length;
  while (isSeparator(path[end - 1], platform)) end--;
  return end === path.length ? path : path.slice(0, Math.max(end, rootOf(path, platform).length));
}

/** `src//` as `src/`, which is how GNU's tools show what is in it. */
export function withSingleTrailingSeparator(path: ByteString, platform: Platform): ByteString {
  return path.slice(0, withoutTrailingSeparators(path, platform).length + 1);
}

/** Where the last name starts. A root has none, so for that it is the end. */
export function startOfName(path: ByteString, platform: Platform): number {
  const trimmed = withSlashes(withoutTrailingSeparators(path, platform), platform);
  return Math.max(trimmed.lastIndexOf('/') + 1, rootOf(path, platform).length);
}

/** The last name or, for a root, the root. */
export function baseName(path: ByteString, platform: Platform): ByteString {
  return withoutTrailingSeparators(path, platform).slice(startOfName(path, platform)) || path;
}

/** All but the last name. A root is its own parent. */
export function parentOf(path: ByteString, platform: Platform): ByteString {
  return withoutTrailingSeparators(path.slice(0, startOfName(path, platform)), platform) || '.';
}

/** A path up to and including its last `..`. Empty if it has none. */
export function throughLastDotDot(path: ByteString, platform: Platform): ByteString {
  return path.slice(0, /^(?:.*\/)?\.\.(?=\/|$)/s.exec(withSlashes(path, platform))?.[0].length ?? 0);
}

/** What follows a directory in a path that starts with it. */
export function pathBelow(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  return path.slice(directory.length + Number(isSeparator(path[directory.length], platform)));
}

/** Where a path leads from a directory. `..` is left to the system, which knows about links. */
export function pathFrom(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  return rootOf(path, platform) === '' ? joinPath(directory, path, platform) : path;
}

/** Like `pathFrom`, but normalised and with the platform's own separator. */
export function resolvePath(directory: ByteString, path: ByteString, platform: Platform): ByteString {
  const { posix, win32 } = process.getBuiltinModule('node:path');
  // For `D:notes` Node adds that drive's current directory, as text.
  return platform === 'win32'
    ? toBytes(win32.resolve(toText(directory), toText(path)))
    : (posix.resolve(directory, path) as ByteString);
}
