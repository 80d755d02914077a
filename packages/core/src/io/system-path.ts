import { type ByteString, isAscii, isValidUtf8, toBuffer, toText } from '../bytes/byte-string.ts';
import { systemName } from '../path/system-name.ts';

/** A path in the form that makes `node:fs` hand exactly these bytes to the system. */
export function systemPath(path: ByteString): string | Buffer {
  if (process.platform !== 'win32') return isAscii(path) ? path : toBuffer(path);
  const name = systemName(path, 'win32');
  // Node 20 makes a long path usable only if it is given as text.
  return isValidUtf8(name) ? toText(name) : toBuffer(name);
}
