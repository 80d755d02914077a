/** The names that Windows takes, but Node does not pass on as they were meant. */
import { type ByteString, b } from '../bytes/byte-string.ts';

const NULL_DEVICE = /^(?:[Nn][Uu][Ll]:?|\/dev\/null)$/;
const LONG_PATH_PREFIX = /^[\\/]{2}\?[\\/](?:(?=[a-z]:[\\/])|UNC[\\/])/i;

/** Only the bare name is: `./nul` is how to reach a file that some program has left under that name. */
export function isNullDevice(path: ByteString, platform: NodeJS.Platform): boolean {
  return platform === 'win32' ? NULL_DEVICE.test(path) : path === '/dev/null';
}

/** `\\?\D:\a` as `D:\a`, and `\\?\UNC\server\share` as `\\server\share`. */
export function withoutLongPathPrefix(path: ByteString, platform: NodeJS.Platform): ByteString {
  return platform === 'win32' ? path.replace(LONG_PATH_PREFIX, (prefix) => (/unc/i.test(prefix) ? b`\\\\` : '')) : path;
}

/** What to hand to Node. It puts `\\?\` before every path, which makes `NUL` a file, and cannot open `\\?\D:\`. */
export function systemName(path: ByteString, platform: NodeJS.Platform): ByteString {
  if (platform !== 'win32') return path;
  return isNullDevice(path, platform) ? b`\\\\.\\NUL` : withoutLongPathPrefix(path, platform);
}
