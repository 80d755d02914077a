/** Handles two kinds of Windows path that Node's file functions get wrong: the `NUL` device and `\\?\` long paths. */
import { type ByteString, b } from '../bytes/byte-string.ts';

const NULL_DEVICE = /^(?:[Nn][Uu][Ll]:?|\/dev\/null)$/;
const LONG_PATH_PREFIX = /^[\\/]{2}\?[\\/](?:(?=[a-z]:[\\/])|UNC[\\/])/i;

/**
 * Returns true if `path` names the null device: `/dev/null`, or on Windows also a bare `NUL` in any letter case.
 * `./nul` does not count, so a real file named `nul` can still be opened.
 */
export function isNullDevice(path: ByteString, platform: NodeJS.Platform): boolean {
  return platform === 'win32' ? NULL_DEVICE.test(path) : path === '/dev/null';
}

/** Removes the Windows long path prefix: `\\?\D:\a` gives `D:\a`, and `\\?\UNC\server\share` gives `\\server\share`. */
export function withoutLongPathPrefix(path: ByteString, platform: NodeJS.Platform): ByteString {
  return platform === 'win32' ? path.replace(LONG_PATH_PREFIX, (prefix) => (/unc/i.test(prefix) ? b`\\\\` : '')) : path;
}

/**
 * Rewrites a path for Node's file functions, to work around two problems on Windows:
 *
 * - Node adds `\\?\` to every path, which makes `NUL` an ordinary file name. So the device is passed as `\\.\NUL`.
 * - Node cannot open `\\?\D:\`. So a `\\?\` prefix that the user typed is removed.
 */
export function systemName(path: ByteString, platform: NodeJS.Platform): ByteString {
  if (platform !== 'win32') return path;
  return isNullDevice(path, platform) ? b`\\\\.\\NUL` : withoutLongPathPrefix(path, platform);
}
