import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';
import { decodeEscapes } from '../text/escapes.ts';

export interface Mount {
  /** The device number of the file system, as `major:minor`. */
  readonly device: string;
  readonly point: ByteString;
  readonly type: ByteString;
}

/** Returns the mounted file systems in mount order, or undefined if Linux's /proc/self/mountinfo cannot be read. */
export function readMounts(): Mount[] | undefined {
  const rows = attempt(() => readFile(b`/proc/self/mountinfo`))?.matchAll(/^\d+ \d+ (\S+) [^ ]+ ([^ ]+) .*? - (\S+)/gm);
  if (!rows) return undefined;
  return Array.from(rows, ([, device = '', point = '', type = '']) => ({
    device,
    point: decodeEscapes(point, { octal: /[0-7]{3}/ }).bytes,
    type,
  }));
}
