import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';
import { decodeEscapes } from '../text/escapes.ts';

export interface Mount {
  /** As `major:minor`. */
  readonly device: string;
  readonly point: ByteString;
  readonly type: ByteString;
}

/** In the order of mounting. Undefined without Linux's table of them. */
export function readMounts(): Mount[] | undefined {
  const rows = attempt(() => readFile(b`/proc/self/mountinfo`))?.matchAll(/^\d+ \d+ (\S+) [^ ]+ ([^ ]+) .*? - (\S+)/gm);
  if (!rows) return undefined;
  return Array.from(rows, ([, device = '', point = '', type = '']) => ({
    device,
    point: decodeEscapes(point, { octal: /[0-7]{3}/ }).bytes,
    type,
  }));
}
