import { type ByteString, isValidUtf8, toBuffer, toText } from '../bytes/byte-string.ts';
import { systemName } from '../path/system-name.ts';

const { platform } = process;
const { byteLength } = Buffer;

/** Converts a path to the string or Buffer that makes `node:fs` pass exactly the path's bytes to the system. */
export function systemPath(path: ByteString): string | Buffer {
  // An ASCII path can be passed as a string, and a path is ASCII if its UTF-8 length equals its length. `isAscii` is
  // avoided because V8 runs it slowly on a newly concatenated string, which most paths are.
  if (platform !== 'win32') return byteLength(path) === path.length ? path : toBuffer(path);
  const name = systemName(path, 'win32');
  // On Windows, Node 20 supports long paths only when they are passed as strings, so use a string where possible.
  return isValidUtf8(name) ? toText(name) : toBuffer(name);
}
