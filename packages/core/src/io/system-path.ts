import { type ByteString, isValidUtf8, toBuffer, toText } from '../bytes/byte-string.ts';
import { systemName } from '../path/system-name.ts';

const { platform } = process;
const { byteLength } = Buffer;

/** A path in the form that makes `node:fs` hand exactly these bytes to the system. */
export function systemPath(path: ByteString): string | Buffer {
  // A path has just been joined, and on such a string `isAscii` takes V8's slow way.
  if (platform !== 'win32') return byteLength(path) === path.length ? path : toBuffer(path);
  const name = systemName(path, 'win32');
  // Node 20 makes a long path usable only if it is given as text.
  return isValidUtf8(name) ? toText(name) : toBuffer(name);
}
